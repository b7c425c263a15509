// Nests variables by their names, when there is no schema. nest.ts takes the same steps with values.
//
//                                           DB_HOST, DB_PORT, LOG_LEVEL
// 1. Sort them into buckets by first word.  DB: DB_HOST, DB_PORT    LOG: LOG_LEVEL
// 2. Make a group of each bucket that can.  the group DB of HOST and PORT, and LOG_LEVEL as it was
// 3. Give each group or variable its key.   db, logLevel
// 4. Build the object, nesting each group.  { db: { host, port }, logLevel }
//
// A list of variables is a union of `VariableEntry`s: see "Records in unions" in docs/internals.md. In the examples, a
// bare `DB_HOST` stands for the entry of that name.

import type { CamelCase } from "../../../case/camel-case.js";
import type { IsWide } from "../../../data/types/certainty.js";
import type { IsUnion } from "../../../data/types/compare.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { DistinctKey, SplitName } from "../names.js";
import type { VariableEntry } from "../variables-type.js";
import type { GuessValue, OriginalValue } from "./guess.js";

/** The options that nesting needs. `InferConfig` has filled in the defaults, and split a union into its members. */
export interface NestOptions {
  delimiter: string;
  /** The words that never become a group, in upper case. */
  nonNestingWords: string;
  /**
   * What a variable's string becomes.
   *
   * - `"text"`: it stays a string, as under `coerce: false`.
   * - `"guessed"`: whatever `objectify` may make of it, by {@link GuessValue}.
   * - `"original"`: what `envy` was given, by {@link OriginalValue}.
   */
  values: "text" | "guessed" | "original";
}

// 1. Sort the variables into buckets by their first word.

/** `"DB_POOL_MAX"` → `"DB"`, and `"PORT"` → `"PORT"` */
type FirstWord<Name, Options extends NestOptions> = SplitName<Name, Options["delimiter"]>[0];

/**
 * `DB_HOST | DB_PORT | PORT` → `{ DB: DB_HOST | DB_PORT; PORT: PORT }`
 *
 * Entries that `as` sends to one key end up there as a union, so this sorts them all in one pass. `Simplify` saves
 * time: without it, each `keyof` would go through the `as` of every key again.
 */
export type BucketsByWord<Variables extends VariableEntry, Options extends NestOptions> = Simplify<{
  [Variable in Variables as FirstWord<Variable["name"], Options> & string]: Variable;
}>;

// 2. Make a group of each bucket that qualifies, unless one of its variables is the word alone.

/** A group that is still to be nested. It is optional if all its members are. */
export interface GroupEntry<Name = string, Members = VariableEntry, Optional = boolean> {
  name: Name;
  members: Members;
  optional: Optional;
}

/** What becomes one property of the object. */
export type PropertyEntry = VariableEntry | GroupEntry;

/**
 * Whether the variables that start with `Word` call for a group.
 *
 * `DB_HOST | DB_PORT` → `true`, while `DB_HOST` alone → `false`, as does `MAX_AGE | MAX_SIZE` for its non-nesting word
 */
export type QualifiesAsGroup<
  Word,
  Bucket extends VariableEntry,
  Options extends NestOptions,
> = Options["delimiter"] extends "__"
  ? true // A double underscore always nests.
  : IsWide<Bucket["name"]> extends true
    ? true // A template stands for any number of variables.
    : Word extends Options["nonNestingWords"]
      ? false
      : IsUnion<Bucket>; // It takes two or more.

/**
 * The variable whose name is the bucket's word alone. It takes the key that a group would need, so the bucket cannot
 * become one.
 *
 * `TERM | TERM_ID` → `TERM`, and `DB_HOST | DB_PORT` → `never`
 */
export type OneWordVariable<Bucket extends VariableEntry, Options extends NestOptions> = Bucket extends unknown
  ? SplitName<Bucket["name"], Options["delimiter"]> extends [first: string]
    ? Bucket
    : never
  : never;

/** `DB_HOST | DB_POOL_MAX` → `HOST | POOL_MAX` */
type WithoutFirstWord<Bucket extends VariableEntry, Options extends NestOptions> = Bucket extends unknown
  ? SplitName<Bucket["name"], Options["delimiter"]> extends [first: string, rest: infer Rest]
    ? VariableEntry<Rest, Bucket["text"], Bucket["optional"]>
    : never
  : never;

/** `DB_HOST | DB_PORT` → `GroupEntry<"DB", HOST | PORT>`, and `TERM | TERM_ID` → `TERM | TERM_ID` */
type BucketProperties<Word, Bucket extends VariableEntry, Options extends NestOptions> = [
  QualifiesAsGroup<Word, Bucket, Options>,
  OneWordVariable<Bucket, Options>,
] extends [true, never]
  ? // It qualifies, and no variable is the word alone.
    WithoutFirstWord<Bucket, Options> extends infer Members
    ? GroupEntry<Word, Members, false extends Bucket["optional"] ? false : true>
    : never
  : Bucket; // No group: each variable is a property of its own.

/**
 * Steps 1 and 2: the properties that `Variables` give. It looks up the bucket of each variable, and the union drops
 * the repeats. Going over `keyof Buckets` would lose words: `string | "DB"` is just `string`.
 *
 * `DB_HOST | DB_PORT | LOG_LEVEL` → `GroupEntry<"DB", HOST | PORT> | LOG_LEVEL`
 */
export type PropertyEntries<
  Variables extends VariableEntry,
  Options extends NestOptions,
  Buckets = BucketsByWord<Variables, Options>,
> = Extract<
  Variables extends unknown
    ? FirstWord<Variables["name"], Options> extends infer Word extends keyof Buckets
      ? [Buckets[Word]] extends [infer Bucket extends VariableEntry]
        ? BucketProperties<Word, Bucket, Options>
        : never
      : never
    : never,
  PropertyEntry
>;

// 3. Give each property its key. Twin of `toCamelKeys`.

/** `DB1 | DB_1 | PORT` → `{ db1: "DB1" | "DB_1"; port: "PORT" }` */
export type NamesByCamelKey<Properties extends PropertyEntry> = Simplify<{
  [Property in Properties as CamelCase<Property["name"]>]: Property["name"];
}>;

/** `"DB_1", { db1: "DB1" | "DB_1" }` → `true`. `NamesByKey` is a {@link NamesByCamelKey}. */
export type SharesCamelKey<Name extends string, NamesByKey, Key = CamelCase<Name>> = Key extends keyof NamesByKey
  ? IsUnion<NamesByKey[Key]>
  : false;

/** `"DB_1"` → `"db1"`, or `"db_1"` if there is a `DB1` too */
type KeyForName<Name extends string, NamesByKey> = Name extends unknown
  ? SharesCamelKey<Name, NamesByKey> extends true
    ? DistinctKey<Name>
    : CamelCase<Name>
  : never;

// 4. Build the object, nesting each group in turn.

/** `"80"` → `80`, or `"80"` if `values` is `"text"` */
type VariableValue<Text extends string, Options extends NestOptions> = {
  text: Text;
  guessed: GuessValue<Text>;
  original: OriginalValue<Text>;
}[Options["values"]];

/** What a property holds: the value of its variable, or the nested object of its group. */
type PropertyValue<Property extends PropertyEntry, Options extends NestOptions> = Property extends VariableEntry
  ? VariableValue<Property["text"], Options>
  : Property extends GroupEntry
    ? Nest<Property["members"], Options>
    : never;

/** `GroupEntry<"DB", HOST | PORT> | LOG_LEVEL` → `{ db: { host: …; port: … }; logLevel: … }` */
type BuildObject<
  Properties extends PropertyEntry,
  Options extends NestOptions,
  NamesByKey = NamesByCamelKey<Properties>,
> = Simplify<
  {
    [Property in Properties as Property["optional"] extends false
      ? KeyForName<Property["name"], NamesByKey>
      : never]: PropertyValue<Property, Options>;
  } & {
    [Property in Properties as Property["optional"] extends true
      ? KeyForName<Property["name"], NamesByKey>
      : never]?: PropertyValue<Property, Options>;
  }
>;

/**
 * The config that `Variables` give, by all four steps. Twin of `nest`.
 *
 * An optional variable gives an optional property, but groups and keys are chosen as if every variable were set.
 * unstable-shape.ts finds the cases where that matters.
 */
export type Nest<Variables extends VariableEntry, Options extends NestOptions> = BuildObject<
  PropertyEntries<Variables, Options>,
  Options
>;
