// `Nest` takes every variable to be set. These types find where leaving an optional one unset would change the key or
// the group of another, so that no single shape is right. The run time sees what is set, and needs no twin of them.
//
// In the examples, `DB_PORT?` stands for the `VariableEntry` of an optional variable.

import type { VariableEntry } from "../variables-type.js";
import type {
  BucketsByWord,
  GroupEntry,
  NamesByCamelKey,
  NestOptions,
  OneWordVariable,
  PropertyEntries,
  PropertyEntry,
  QualifiesAsGroup,
  SharesCamelKey,
} from "./nest-type.js";

/** The variables that are always set. */
type RequiredVariables<Variables> = Extract<Variables, { optional: false }>;

/**
 * Whether a bucket is a group when some of its optional variables are set, and is not when others are.
 *
 * `DB_HOST | DB_PORT?` → `true`, and `DB_HOST | DB_PORT | DB_USER?` → `false`
 */
type IsUnstableBucket<
  Word,
  Bucket extends VariableEntry,
  Options extends NestOptions,
  OneWord = OneWordVariable<Bucket, Options>,
  Longer extends VariableEntry = Exclude<Bucket, OneWord>,
> = [RequiredVariables<OneWord>] extends [never]
  ? [Longer] extends [never]
    ? false // Never a group: it has no members.
    : QualifiesAsGroup<Word, Longer, Options> extends false
      ? false // Never a group, even with every member set.
      : [QualifiesAsGroup<Word, RequiredVariables<Longer>, Options>, OneWord] extends [true, never]
        ? false // Always a group: the required members are enough, and nothing can take its key.
        : true
  : false; // Never a group: the word alone is always set.

/** Includes `true` if one of `Buckets`, a {@link BucketsByWord}, is unstable. */
type HasUnstableBucket<Buckets, Options extends NestOptions> = {
  [Word in keyof Buckets]: IsUnstableBucket<Word, Extract<Buckets[Word], VariableEntry>, Options>;
}[keyof Buckets];

/**
 * Includes `true` if an optional property decides the key of another, or a group is unstable inside.
 *
 * `DB1? | DB_1` → `true`, as the key of `DB_1` is `db_1` only while `DB1` is set
 */
type HasUnstableProperty<
  Properties extends PropertyEntry,
  Options extends NestOptions,
  NamesByKey = NamesByCamelKey<Properties>,
> = Properties extends unknown
  ? [Properties["optional"], SharesCamelKey<Properties["name"], NamesByKey>] extends [true, true]
    ? true
    : Properties extends GroupEntry
      ? HasUnstableShape<Properties["members"], Options>
      : false
  : never;

/** Includes `true` if some key or group, at any depth, depends on whether an optional variable is set. */
export type HasUnstableShape<
  Variables extends VariableEntry,
  Options extends NestOptions,
> = true extends Variables["optional"]
  ?
      | HasUnstableBucket<BucketsByWord<Variables, Options>, Options>
      | HasUnstableProperty<PropertyEntries<Variables, Options>, Options>
  : false; // All are required.
