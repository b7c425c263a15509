import { type Check, check, checkOptions } from "../data/check.js";
import type { CompileError } from "../data/types/compile-error.js";
import type { WaitFor, WholeIfKnown } from "../data/types/defer.js";
import type { Defined, HasUndefined } from "../data/types/objects.js";
import type { NoOptions, OptionsCheck, OptionValue } from "../data/types/options.js";
import type { AreBothLarge, AsOneObject } from "./internal/merge/large-unions.js";
import { isMergeableObject } from "./internal/merge/mergeable.js";
import { type OverrideObject, overrideObject } from "./internal/merge/override-object.js";

/**
 * The options of {@link override} and {@link Override}, which say how arrays are merged.
 *
 * @example
 * ```ts
 * const options = { arrayMergeStrategy: "concat" } satisfies OverrideOptions;
 * override({ tags: ["a"] }, { tags: ["b"] }, options); // => { tags: ["a", "b"] }
 * ```
 */
export interface OverrideOptions {
  /**
   * What becomes of an array that both sides have. `"replace"`, the default, takes the config's. `"concat"` appends the
   * config's items to those of the defaults, and `"concat-unique"` then drops repeats.
   */
  readonly arrayMergeStrategy?: "replace" | "concat" | "concat-unique" | undefined;
}

const anObjectToMerge: Check = [isMergeableObject, "a plain object"];

const aStrategy: Check = [
  (value) => value === "replace" || value === "concat" || value === "concat-unique",
  '"replace", "concat" or "concat-unique"',
];

/**
 * A config that may be `undefined` merges like one whose properties all may be absent.
 *
 * `{ a: 1 } | undefined` → `{ a?: 1 }`, and `undefined` → `{}`
 */
type AsObject<Config> =
  HasUndefined<Config> extends true
    ? [Defined<Config>] extends [never]
      ? Record<never, never>
      : Partial<Defined<Config>>
    : Config;

/** {@link OverrideObject} for each pair of members of two unions. */
type OverrideEachMember<Defaults, Config, Strategy> = Defaults extends unknown
  ? Config extends unknown
    ? 0 extends 1 & (Defaults | Config)
      ? Defaults | Config // One of them is `any`.
      : OverrideObject<Defaults, Config, Strategy>
    : never
  : never;

/** The same, unless there are too many pairs. */
type OverrideUnions<Defaults, Config, Strategy> =
  AreBothLarge<Defaults, Defined<Config>> extends true
    ? OverrideEachMember<AsOneObject<Defaults>, AsOneObject<AsObject<Config>>, Strategy>
    : OverrideEachMember<Defaults, AsObject<Config>, Strategy>;

/**
 * The same, with a type parameter read as its constraint, so that generic code can use the result's properties. The
 * compiler does that only for a type that distributes over the parameter, so each side gets one.
 */
type OverrideByConstraints<Defaults, Config, Strategy, Whole = Defaults> = Defaults extends unknown
  ? OverrideByConfigConstraint<WholeIfKnown<Defaults, Whole>, Config, Strategy>
  : never;

type OverrideByConfigConstraint<Defaults, Config, Strategy, Whole = Config> = Config extends unknown
  ? OverrideUnions<Defaults, WholeIfKnown<Config, Whole>, Strategy>
  : never;

/**
 * The type of `Defaults` with `Config` merged over it, deeply. A property that is optional in `Config` may keep its
 * default, so it gets both types. Twin of {@link override}.
 *
 * @typeParam Defaults The object whose values are used where `Config` has none.
 * @typeParam Config The object whose values win. It may be `undefined`.
 * @typeParam Options See {@link OverrideOptions}.
 * @see {@link MergeEnv} to merge environment variables.
 *
 * @example
 * ```ts
 * type Merged = Override<{ log: { level: "info"; path: string } }, { log: { level?: "debug" }; port: number }>;
 * // => { log: { level: "info" | "debug"; path: string }; port: number }
 * ```
 */
export type Override<Defaults, Config, Options extends OverrideOptions = NoOptions> =
  unknown extends WaitFor<Defaults | Config | Options[keyof Options], unknown>
    ? OverrideByConstraints<Defaults, Config, OptionValue<Options, "arrayMergeStrategy", "replace">>
    : never;

/**
 * The options that a call may pass if it writes two type arguments, and so leaves `Options` empty: those for which the
 * type without options still holds the result.
 */
type OverrideOptionsIfNotInferred<Defaults, Config> = {
  readonly arrayMergeStrategy?:
    | "replace"
    | undefined
    | ([Override<Defaults, Config, OverrideOptions>] extends [Override<Defaults, Config>]
        ? string
        : CompileError<"This option changes the result's type. Leave out the type arguments, or pass Options as the third">);
};

/**
 * Merges `config` over `defaults`, deeply, and returns a new object. `undefined` overrides nothing, while `null` does.
 * Plain data is copied, and an instance or a JSX element is kept by reference. Twin of {@link Override}.
 *
 * @param defaults The values to use where `config` has none.
 * @param config The values that win, or `undefined` for none.
 * @param options `arrayMergeStrategy`. Without it, an array in `config` replaces the default array whole.
 * @see {@link mergeEnv} to merge environment variables into an object.
 *
 * @example
 * ```ts
 * override({ port: 3000, log: { level: "info", path: "a.log" } }, { log: { level: "debug" } });
 * // => { port: 3000, log: { level: "debug", path: "a.log" } }
 * ```
 */
export function override<
  Defaults extends object,
  Config extends object | undefined,
  const Options extends OverrideOptions = NoOptions,
>(
  ...args: [defaults: Defaults, config: Config, options?: Options | undefined] &
    [
      defaults: unknown,
      config: unknown,
      options?: OptionsCheck<Options, OverrideOptions, OverrideOptionsIfNotInferred<Defaults, Config>> | undefined,
    ]
): Override<Defaults, Config, Options>;
export function override(defaults: object, config: object = {}, options?: OverrideOptions): object {
  check("defaults", defaults, anObjectToMerge);
  check("config", config, anObjectToMerge);
  checkOptions(options, { arrayMergeStrategy: aStrategy });
  const strategy = options?.arrayMergeStrategy ?? "replace";
  return overrideObject(defaults, config, strategy);
}
