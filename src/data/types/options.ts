import type { KeysOfEach, NamedKeys } from "./certainty.js";
import type { CompileError } from "./compile-error.js";

/** The default of every `Options` parameter. */
// biome-ignore lint/complexity/noBannedTypes: it reads best in a hover
export type NoOptions = {};

/**
 * What `Options` may hold under `Name`, with `Default` in the place of `undefined`.
 *
 * `{ depth?: 2 }, "depth", -1` → `2 | -1`
 */
export type OptionValue<Options, Name extends string, Default> = Options extends unknown
  ? Name extends keyof Options
    ? Exclude<Options[Name], undefined> | (undefined extends Options[Name] ? Default : never)
    : Default
  : never;

/**
 * What an `options` argument must fit besides the `Options` that were inferred from it. An option that is not `Known`
 * is refused by name. And a caller who writes one type argument leaves `Options` empty, so that the result's type would
 * ignore the options: the argument must then fit `IfNotInferred`.
 *
 * A conditional type would refuse every generic argument. So this indexes a table by a verdict. A verdict that waits
 * for a type parameter counts as `string` and finds the index signature, so a wrapper can pass its options on.
 */
export type OptionsCheck<Options, Known, IfNotInferred = unknown> = OptionsChecks<
  Exclude<NamedKeys<Options>, keyof Known | symbol>,
  IfNotInferred
>[OptionsVerdict<Options, keyof Known> extends infer Verdict extends string ? Verdict : never];

/** What the argument must fit, for each {@link OptionsVerdict}. `"valid"` finds the index signature. */
type OptionsChecks<UnknownName extends PropertyKey, IfNotInferred> = {
  [verdict: string]: unknown;
  empty: IfNotInferred;
  unknown: { [Name in UnknownName]?: CompileError<`Unknown option '${Name & string}'`> };
};

/** With the known name `"depth"`: `{}` → `"empty"`, `{ depth: 1 }` → `"valid"`, and `{ dept: 1 }` → `"unknown"` */
type OptionsVerdict<Options, KnownName> = [KeysOfEach<Options>] extends [never]
  ? "empty"
  : [NamedKeys<Options>] extends [KnownName | symbol]
    ? "valid"
    : "unknown";
