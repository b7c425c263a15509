import type { DefaultWordOptionsOr, WordOptions } from "../../case/internal/shared.js";
import type { OptionsOrIndex } from "../../data/callback.js";
import { aBoolean, aStringList, type Check, isStringList } from "../../data/check.js";
import type { KeyPattern } from "../../data/key-pattern.js";
import { isPlainObject } from "../../data/plain.js";
import type { CompileError } from "../../data/types/compile-error.js";
import type { OptionsCheck } from "../../data/types/options.js";
import type { NamesNoKey } from "./names-no-key.js";

/**
 * The options of {@link camelize} and its siblings: which keys to leave alone or rename, and how deep to go.
 *
 * A path is dotted and spelled as in the input. Arrays take no segment, `*` matches any one key, `**` any number of
 * keys, and `""` is the root. Options kept in a variable need `as const`, or the result's type widens.
 *
 * @see {@link KeyCodecOptions} for both directions at once.
 *
 * @example
 * ```ts
 * const options = { stopPaths: ["raw_json"] } as const satisfies KeyOptions;
 * camelize({ raw_json: { keep_me: 1 } }, options); // => { rawJson: { keep_me: 1 } }
 * ```
 */
export interface KeyOptions extends WordOptions {
  /** How many levels of objects to convert. Arrays are not a level, and `1` is shallow. Default: all. */
  readonly depth?: number | undefined;
  /** Keys to leave as they are, at any depth, each by name or by a {@link KeyPattern}. Their values are converted. */
  readonly exclude?: readonly (string | KeyPattern)[] | undefined;
  /** Exact spellings that beat the rule and `exclude`, at any depth. */
  readonly rename?: { readonly [key: string]: string } | undefined;
  /** Paths whose value is left wholly alone. The path's own key is converted. */
  readonly stopPaths?: readonly string[] | undefined;
  /** Paths of objects whose keys are data. The keys stay, and the values are converted. */
  readonly dictionaries?: readonly string[] | undefined;
  /** What to do when two keys get one name: let the later one win (`"last"`, the default), or throw. */
  readonly onCollision?: "last" | "throw" | undefined;
}

/** The options that steer the walk, whatever names the keys get. */
export type WalkOptions = Pick<KeyOptions, "depth" | "stopPaths" | "dictionaries" | "onCollision">;

export const aTable: Check = [
  (value) => isPlainObject(value) && isStringList(Object.values(value)),
  "an object of strings",
];

export const keyChecks: Readonly<Record<keyof KeyOptions, Check>> = {
  splitDigits: aBoolean,
  keepAcronyms: aBoolean,
  depth: [(value) => typeof value === "number" && value >= 0 && value === Math.floor(value), "a whole number"],
  exclude: [
    (value) => Array.isArray(value) && isStringList([...value].filter((rule) => !isPlainObject(rule))),
    "an array of strings and key patterns",
  ],
  rename: aTable,
  stopPaths: aStringList,
  dictionaries: aStringList,
  onCollision: [(value) => value === "last" || value === "throw", '"last" or "throw"'],
};

/** What follows the value in a call of `camelize` or a sibling. */
export type KeyArguments<Value, Options> = OptionsOrIndex<
  Options,
  OptionsCheck<Options, KeyOptions, OptionsWithoutEffect<AnyOptionIfHarmless<Value>>>
>;

/** The message has no alias of its own, or the compiler would print that in its place. */
type AnyOptionIfHarmless<Value> =
  NamesNoKey<Value> extends true
    ? KeyOptions[keyof KeyOptions]
    : CompileError<"With one type argument, the result's type would ignore the options. Use keyCodec(options).decode<Row>(value), or pass `value as Row`">;

/** The options that cannot change a result's type, which are all that a call with one type argument may pass. */
export type OptionsWithoutEffect<Otherwise> = DefaultWordOptionsOr<Otherwise> & {
  readonly depth?: Otherwise | undefined;
  readonly exclude?: readonly [] | Otherwise | undefined;
  readonly rename?: Record<string, never> | Otherwise | undefined;
  readonly stopPaths?: readonly [] | Otherwise | undefined;
  readonly dictionaries?: readonly [] | Otherwise | undefined;
  readonly onCollision?: KeyOptions["onCollision"];
};
