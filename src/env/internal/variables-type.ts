// Which variables are read. variables.ts has the same steps, in the same order and under the same names.

import type { ConstantCase } from "../../case/constant-case.js";
import type { AsciiLower, TooLong } from "../../case/internal/characters.js";
import type { IsWide } from "../../data/types/certainty.js";
import type { IsEqual, IsUnion } from "../../data/types/compare.js";
import type { EagerTuple } from "../../data/types/eager-tuple.js";
import type { Simplify } from "../../data/types/objects.js";
import type { AsciiUpper, IsConstant } from "./names.js";

/** What the types know of a variable. */
export type VariableEntry = [name: string, text: string, optional: boolean];

type Scalar = string | number | bigint | boolean;

type TextOf<Value> = unknown extends Value
  ? string
  : Value extends string
    ? Value
    : Value extends Scalar
      ? `${Value}`
      : never;

type MayBeUnset<Value> = unknown extends Value ? true : [Value] extends [Scalar] ? false : true;

/** Drops as many characters from `Text` as `Head` has. */
type Behead<Text, Head> = Text extends `${Head & string}${infer Rest}`
  ? Rest
  : [Text, Head] extends [`${infer _}${infer Rest}`, `${infer _Same}${infer Shorter}`]
    ? Behead<Rest, Shorter>
    : never;

/** Twin of `looseName`. */
type LooseName<Rest extends string, Head> = Rest extends ""
  ? never
  : IsWide<Rest> extends true
    ? Rest
    : [Head, Rest] extends ["", `${AsciiUpper | AsciiLower}${string}`] | [`${string}_`, string]
      ? IsConstant<Rest> extends true
        ? Rest
        : IsAscii<Rest> extends true
          ? ConstantCase<Rest>
          : never
      : never;

type IsAscii<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends AsciiLower
    ? IsAscii<Rest>
    : IsConstant<First> extends true
      ? IsAscii<Rest>
      : false
  : true;

type NameUnder<Spelling extends string, Head extends string> =
  Uppercase<Spelling> extends `${Uppercase<Head>}${string}` ? LooseName<Behead<Spelling, Head>, Head> : never;

/** Whether `Left` sorts before `Right`, for two spellings of one name: capitals and digits, then `_`, then the rest. */
type SortsBefore<Left, Right> = [Left, Right] extends [`${infer One}${infer Rest}`, `${infer Other}${infer OtherRest}`]
  ? One extends Other
    ? SortsBefore<Rest, OtherRest>
    : One extends Uppercase<One>
      ? One extends "_"
        ? Other extends Uppercase<Other>
          ? false
          : true
        : true
      : false
  : false;

/** Twin of `beats` in `readVariables`. */
type Beats<Spelling, Rival, Proper> = Spelling extends Rival
  ? false
  : Spelling extends Proper
    ? true
    : Rival extends Proper
      ? false
      : SortsBefore<Spelling, Rival>;

type Spellings<Env, Head extends string> = Simplify<{
  [Key in keyof Env as Key extends string | number
    ? [TextOf<Env[Key]>] extends [never]
      ? never
      : NameUnder<`${Key}`, Head>
    : never]-?: Key;
}>;

type Winners<Env, Head extends string, Name, Keys, Rivals = Keys> = Keys extends keyof Env
  ? true extends Beats<Rivals, Keys, `${Head}${Name & string}`>
    ? never
    : EagerTuple<[Name, TextOf<Env[Keys]>, MayBeUnset<Env[Keys]>]>
  : never;

type EntriesOf<Env, Head extends string, ByName, Name = keyof ByName> = Name extends keyof ByName
  ? Winners<Env, Head, Name, ByName[Name]>
  : never;

/** The variables of `Env` that are read without a schema, each an {@link VariableEntry}. Twin of `readVariables`. */
export type ReadVariables<Env, Head extends string> = EntriesOf<Env, Head, Spellings<Env, Head>>;

/** The variables that another spelling stands in for when they are unset. */
export type Understudied<Env, Head extends string> = Contested<ReadVariables<Env, Head>, Spellings<Env, Head>>;

type Contested<Entries, ByName> = Entries extends [infer Name extends keyof ByName, string, true]
  ? IsUnion<ByName[Name]> extends true
    ? Name
    : never
  : never;

/** Whether the names of `Env` are all known, patterns aside, and short enough to scan. */
export type HasKnownNames<Env> = string extends keyof Env
  ? false
  : [Extract<keyof Env, TooLong>, IsEqual<Env, object>] extends [never, false]
    ? true
    : false;
