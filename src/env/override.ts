import { aPlainObject, type Check, check, checkOptions } from "../data/check.js";
import { getOwn } from "../data/entries.js";
import { setOwn } from "../data/own.js";
import { isPlain, type Primitive } from "../data/plain.js";
import type { IsEqual } from "../data/types/compare.js";
import type { MayBeAbsent, PlainObjectsIn, PresentValue, Simplify } from "../data/types/objects.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import { walk } from "../data/walk.js";
import { type Holder, mergeInto } from "./internal/merge/merge-into.js";
import type { Unmerged } from "./internal/merge/unmerged.js";

/**
 * The options of {@link override}.
 *
 * @example
 * ```ts
 * const options = { arrayMergeStrategy: "concat" } satisfies OverrideOptions;
 * override({ tags: ["a"] }, { tags: ["b"] }, options); // => { tags: ["a", "b"] }
 * ```
 */
export interface OverrideOptions {
  /** What becomes of an array that both sides have. The defaults' items come first. Default `"replace"`. */
  readonly arrayMergeStrategy?: "replace" | "concat" | "concat-unique" | undefined;
}

const aStrategy: Check = [
  (value) => value === "replace" || value === "concat" || value === "concat-unique",
  '"replace", "concat" or "concat-unique"',
];

type JoinLists<Base extends readonly unknown[], Top extends readonly unknown[], Strategy> = Strategy extends "replace"
  ? Top
  : [Strategy, number extends Base["length"] | Top["length"] ? 0 : 1] extends ["concat", 1]
    ? [...Base, ...Top]
    : (Base[number] | Top[number])[];

/** `MayStay` says that `Top` may be missing. An object that may be missing merges like one whose properties may be. */
type Combine<Base, Top, MayStay, Strategy> = Base extends unknown
  ?
      | (Top extends unknown
          ? [Base, Top] extends [PlainObjectsIn<Base>, PlainObjectsIn<Top>]
            ? OverrideObject<Base, MayStay extends true ? Partial<Top> : Top, Strategy>
            : [Base, Top] extends [readonly unknown[], readonly unknown[]]
              ? JoinLists<Extract<Base, readonly unknown[]>, Extract<Top, readonly unknown[]>, Strategy>
              : Top
          : never)
      | (MayStay extends true ? Unmerged<Base, Top> : never)
  : never;

type OverrideProperty<Base, Top, BaseMayLack, TopMayLack, Strategy> = unknown extends Top
  ? Top
  :
      | (BaseMayLack extends true ? Top : never)
      | (unknown extends Base
          ? [Top, TopMayLack] extends [Exclude<Primitive, undefined>, false]
            ? Top
            : Base
          : // A type merged over itself is that type. Saying so keeps its name, and its union from doubling.
            [IsEqual<Base, Exclude<Top, undefined>>, Strategy] extends [true, "replace"]
            ? Base
            : Combine<Base, Exclude<Top, undefined>, undefined extends Top ? true : TopMayLack, Strategy>);

type Outline<Holder> = { -readonly [Key in keyof Holder]: 0 };

type OverrideObject<Base, Top, Strategy, Keys = Outline<Base> & Outline<Top>> = Simplify<{
  [Key in keyof Keys]: OverrideProperty<
    PresentValue<Base, Key>,
    PresentValue<Top, Key>,
    MayBeAbsent<Base, Key>,
    MayBeAbsent<Top, Key>,
    Strategy
  >;
}>;

type OverrideEach<Defaults, Config, Strategy> = Defaults extends unknown
  ? Config extends unknown
    ? 0 extends 1 & (Defaults | Config)
      ? Defaults | Config
      : OverrideObject<Defaults, Config, Strategy>
    : never
  : never;

/**
 * `Defaults` with `Config` merged over it. Twin of {@link override}.
 *
 * @example
 * ```ts
 * type Merged = Override<{ log: { level: "info"; path: string } }, { log: { level?: "debug" }; port: number }>;
 * // => { log: { level: "info" | "debug"; path: string }; port: number }
 * ```
 */
export type Override<Defaults, Config, Options extends OverrideOptions = NoOptions> =
  | Defaults
  | Config
  | Options[keyof Options] extends unknown
  ? OverrideEach<Defaults, Config, OptionValue<Options, "arrayMergeStrategy", "replace">>
  : never;

/** Drops repeats. Arrays and plain objects are compared by their contents, in order, and the rest by identity. */
function unique(items: unknown[]): unknown[] {
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): unknown => ids.get(value) ?? ids.set(value, ids.size).size - 1;
  const seen = new Set<unknown>();
  return items.filter((item) => {
    let print = item;
    try {
      // The value is taken from its holder, because the one that is passed in has been through `toJSON`.
      print = JSON.stringify(item, function (this: Holder, key) {
        return isPlain(this[key]) ? this[key] : idOf(this[key]);
      });
    } catch {
      // An item on a cycle has no finite contents, and is compared as it is.
    }
    return seen.size < seen.add(print).size;
  });
}

/**
 * Merges `config` over `defaults`, deeply, into a new object. `undefined` overrides nothing. Twin of {@link Override}.
 *
 * @example
 * ```ts
 * override({ port: 3000, log: { level: "info", path: "a.log" } }, { log: { level: "debug" } });
 * // => { port: 3000, log: { level: "debug", path: "a.log" } }
 * ```
 */
export function override<
  Defaults extends object,
  Config extends object,
  const Options extends OverrideOptions = NoOptions,
>(defaults: Defaults, config: Config, options?: Options): Override<Defaults, Config, Options> {
  check("defaults", defaults, aPlainObject);
  check("config", config, aPlainObject);
  checkOptions(options, { arrayMergeStrategy: aStrategy });
  const strategy = options?.arrayMergeStrategy ?? "replace";
  const result = walk(defaults) as object;
  mergeInto(result, config, (target, key, value, path, copy) => {
    const held = getOwn(target, key);
    let merged = value === undefined ? held : copy(value, held, [...path, String(key)]);
    if (strategy !== "replace" && Array.isArray(held) && Array.isArray(value)) {
      merged = strategy === "concat" ? held.concat(merged) : unique(held.concat(merged));
    }
    setOwn(target, key, merged);
  });
  return result as Override<Defaults, Config, Options>;
}
