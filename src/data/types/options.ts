import type { KeysOfEach, NamedKeys } from "./certainty.js";
import type { CompileError } from "./compile-error.js";
import type { ByVerdict } from "./verdict.js";

/** The default of every `Options` parameter. */
// biome-ignore lint/complexity/noBannedTypes: it reads best in a hover
export type NoOptions = {};

/**
 * What `Options` may hold under `Name`, with `Default` where it may be left out or `undefined`.
 *
 * `{ depth?: 2 }, "depth", -1` → `2 | -1`
 */
export type OptionValue<Options, Name extends string, Default> = Options extends unknown
  ? Name extends keyof Options
    ? OrDefault<Options[Name], Default> | (Options extends Record<Name, unknown> ? never : Default)
    : Default
  : never;

/** It asks each member, since without `strict` the answer to `undefined extends Value` is always yes. */
type OrDefault<Value, Default> = Value extends undefined ? Default : Value;

/**
 * What an `options` argument must fit besides the `Options` that were inferred from it. An option that is not `Known`
 * is refused by name. And a caller who writes one type argument leaves `Options` empty, so that the result's type would
 * ignore the options: the argument must then fit `IfNotInferred`.
 */
export type OptionsCheck<Options, Known, IfNotInferred = unknown> = ByVerdict<
  OptionsVerdict<Options, keyof Known>,
  OptionsChecks<Exclude<NamedKeys<Options>, keyof Known | symbol>, IfNotInferred>
>;

/** What the argument must fit for each {@link OptionsVerdict} but `"valid"`. */
type OptionsChecks<UnknownName extends PropertyKey, IfNotInferred> = {
  empty: IfNotInferred;
  unknown: { [Name in UnknownName]?: CompileError<`Unknown option '${Name & string}'`> };
};

/** With the known name `"depth"`: `{}` → `"empty"`, `{ depth: 1 }` → `"valid"`, and `{ dept: 1 }` → `"unknown"` */
type OptionsVerdict<Options, KnownName> = [KeysOfEach<Options>] extends [never]
  ? "empty"
  : [NamedKeys<Options>] extends [KnownName | symbol]
    ? "valid"
    : "unknown";
