// Which variables are read without a schema, and under which names. variables.ts takes the same steps with values.
//
// A *spelling* is a key of the environment, such as `app_logLevel`. Its *name* is what follows the prefix, in constant
// case: `LOG_LEVEL`. Several spellings may have one name.

import type { ConstantCase } from "../../case/constant-case.js";
import type { AsciiLower, Digit, TooLong } from "../../case/internal/shared.js";
import type { IsWide } from "../../data/types/certainty.js";
import type { IsEqual, IsUnion } from "../../data/types/compare.js";
import type { MayBeAbsent, Simplify } from "../../data/types/objects.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";
import type { AsciiUpper, HasOnlyConstantCharacters } from "./names.js";

/** What the types know of one variable. See "Records in unions" in docs/internals.md. */
export interface VariableEntry<Name = string, Text = string, Optional = boolean> {
  name: Name;
  text: Text;
  /** Whether it may be unset. */
  optional: Optional;
}

// 1. Keep the scalar values, as strings.

type EnvScalar = string | number | bigint | boolean;

/** `80 | undefined` → `"80"`, `unknown` → `string`, and an object → `never` */
type VariableText<Value> =
  IsUnknownOrAny<Value> extends true
    ? string
    : Value extends null | undefined
      ? never
      : Value extends string
        ? Value
        : Value extends EnvScalar
          ? `${Value}`
          : never;

/** `{ A?: string }` and `{ A: unknown }` → `true`, and `{ A: string }` → `false` */
type MayBeUnset<Env, Spelling extends keyof Env> =
  IsUnknownOrAny<Env[Spelling]> extends true
    ? true
    : [Env[Spelling]] extends [EnvScalar]
      ? IsOptional<Env, Spelling>
      : true;

/** Without `strict`, only the key shows that. A template's value says all that is known of it. */
type IsOptional<Env, Spelling extends keyof Env> = IsWide<Spelling> extends true ? false : MayBeAbsent<Env, Spelling>;

// 2. Keep the spellings that start with the prefix, in any letter case, and strip it.

/** `"app_port", "APP_"` → `"port"`. It only counts the prefix's characters. */
type StripPrefix<Spelling, Prefix> = Spelling extends `${Prefix & string}${infer Rest}`
  ? Rest
  : [Spelling, Prefix] extends [`${infer _Dropped}${infer Rest}`, `${infer _Matched}${infer PrefixRest}`]
    ? StripPrefix<Rest, PrefixRest> // The letter case differs, so go one character at a time.
    : never;

/** `"app_logLevel", "APP_"` → `"LOG_LEVEL"`, and `"HOME", "APP_"` → `never` */
type NameOfSpelling<Spelling extends string, Prefix extends string> =
  Uppercase<Spelling> extends `${Uppercase<Prefix>}${string}`
    ? LooseName<StripPrefix<Spelling, Prefix>, Prefix>
    : never;

// 3. Put the rest in constant case.

/** `"logLevel"` → `"LOG_LEVEL"`, and `"a.b"` → `never`. Twin of `looseName`. */
type LooseName<Rest extends string, Prefix> = Rest extends ""
  ? never // The prefix alone.
  : IsWide<Rest> extends true
    ? Rest // A template.
    : [Prefix, Rest] extends ["", `${AsciiUpper | AsciiLower}${string}`] | [`${string}_`, string]
      ? HasOnlyConstantCharacters<Rest> extends true
        ? Rest // The usual case, which needs no conversion.
        : HasOnlyWordCharacters<Rest> extends true
          ? ConstantCase<Rest>
          : never
      : never; // Without a prefix, a name must start with a letter.

type HasOnlyWordCharacters<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends AsciiLower | AsciiUpper | Digit | "_"
    ? HasOnlyWordCharacters<Rest>
    : false
  : true;

/** Steps 1 to 3: `{ PORT: "1"; port: "2"; "a.b": "3" }` → `{ PORT: "PORT" | "port" }` */
type SpellingsByName<Env, Prefix extends string> = Simplify<{
  [Spelling in keyof Env as Spelling extends string | number
    ? [VariableText<Env[Spelling]>] extends [never]
      ? never
      : NameOfSpelling<`${Spelling}`, Prefix>
    : never]-?: Spelling;
}>;

// 4. Of several spellings of one name, pick one.

/**
 * `Left < Right`, for two spellings of one name. Where they first differ, it is in letter case or by an underscore, so
 * three ranks are enough: capitals and digits, then `_`, then small letters.
 *
 * `"Port", "port"` → `true`
 */
type SortsBefore<Left, Right> = [Left, Right] extends [
  `${infer LeftFirst}${infer LeftRest}`,
  `${infer RightFirst}${infer RightRest}`,
]
  ? LeftFirst extends RightFirst
    ? SortsBefore<LeftRest, RightRest>
    : LeftFirst extends Uppercase<LeftFirst>
      ? LeftFirst extends "_"
        ? RightFirst extends Uppercase<RightFirst>
          ? false
          : true // An underscore, before a small letter.
        : true // A capital or a digit.
      : false // A small letter.
  : false;

/** Whether `Spelling` is read rather than `Other`: `"PORT", "port", "PORT"` → `true` */
type IsPreferred<Spelling, Other, Canonical> = Spelling extends Other
  ? false
  : Spelling extends Canonical
    ? true
    : Other extends Canonical
      ? false
      : SortsBefore<Spelling, Other>;

/** The entry for the one of `Spellings` to which no other is preferred. */
type PreferredEntry<Env, Prefix extends string, Name, Spellings, Others = Spellings> = Spellings extends keyof Env
  ? true extends IsPreferred<Others, Spellings, `${Prefix}${Name & string}`>
    ? never
    : [VariableText<Env[Spellings]>, MayBeUnset<Env, Spellings>] extends [infer Text, infer Optional]
      ? VariableEntry<Name, Text, Optional>
      : never
  : never;

/** A {@link PreferredEntry} for each name of a {@link SpellingsByName}. */
type PreferredEntries<Env, Prefix extends string, ByName, Name = keyof ByName> = Name extends keyof ByName
  ? PreferredEntry<Env, Prefix, Name, ByName[Name]>
  : never;

/**
 * The variables of `Env` that are read, by all four steps. Twin of `readVariables`.
 *
 * `{ app_port?: "80"; HOME: "/" }, "APP_"` → `VariableEntry<"PORT", "80", true>`
 */
export type ReadVariables<Env, Prefix extends string> = PreferredEntries<Env, Prefix, SpellingsByName<Env, Prefix>>;

// What these steps cannot tell. The run time has no such questions.

/**
 * The names whose preferred spelling may be unset, so that another is read in its place.
 *
 * `{ PORT?: "1"; port: "2" }` → `"PORT"`
 */
export type AmbiguousNames<
  Env,
  Prefix extends string,
  Entries = ReadVariables<Env, Prefix>,
  ByName = SpellingsByName<Env, Prefix>,
> =
  Entries extends VariableEntry<infer Name extends keyof ByName, string, true>
    ? IsUnion<ByName[Name]> extends true
      ? Name
      : never
    : never;

/**
 * Whether the names of `Env` are all known, templates aside, and short enough to scan.
 *
 * `{ PORT: string }` → `true`, while `Record<string, string>` and `object` → `false`
 */
export type HasKnownNames<Env> = string extends keyof Env
  ? false
  : [Extract<keyof Env, TooLong>, IsEqual<Env, object>] extends [never, false]
    ? true
    : false;
