// The type of `flatten`. groups.ts defines *group*, *leaf* and `Kept`.
//
//                                         { id: 1; db: { port: 80 } | null }
// 1. List the properties of a group.      the leaf id, and the parent db
// 2. Open the parents, level by level.    db may be null, and db.port may be 80
// 3. Collect the leaves.                  { id: 1; db?: null; "db.port"?: 80 }

import type { IsWide, KeysBesideSignature, RuntimeKey } from "../../../data/types/certainty.js";
import type { IsJson, JsonContents } from "../../../data/types/json.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { IsOpenType } from "../../../data/types/unknown.js";
import type { FlatEntry, MayLack, TextKeys } from "./entries.js";
import type { GroupsAmong, LeavesAmong } from "./groups.js";
import type { DeepPaths, HasManyObjects, RunawayPaths } from "./runaway-paths.js";

// 1. List the properties of a group.

/** An entry that may hold a group. */
interface ParentEntry<Path, Value, Optional> extends FlatEntry<Path, Value, Optional> {
  isParent: true;
}

type MayBeGroup<Value, Kept> =
  IsOpenType<Value> extends true ? true : [GroupsAmong<Value, Kept>] extends [never] ? false : true;

type EntryOrParent<Path, Value, Optional, Kept> =
  MayBeGroup<Value, Kept> extends true ? ParentEntry<Path, Value, Optional> : FlatEntry<Path, Value, Optional>;

/** The keys of `Group` that may be `Key` at run time: `{ 0: A; x: B }, string` → `0 | "x"` */
type KeysLike<Group, Key extends string | number> = [Key, number] extends [`${number}`, keyof Group]
  ? number & keyof Group
  : keyof Group & (Key | `${Key}` | (string extends Key ? number : never));

/** What any of `Groups` holds under `Key`: `{ a?: 1 } | { [key: string]: 2 }, "a"` → `1 | 2` */
type ValuesAtKey<Groups, Key extends string | number> = Groups extends unknown
  ? Key extends keyof Groups
    ? Required<Groups>[Key]
    : [KeysLike<Groups, Key>] extends [never]
      ? never
      : Required<Groups>[KeysLike<Groups, Key>]
  : never;

type EntriesAt<Groups, Key, Prefix extends string, Optional, Kept> = Key extends string | number
  ? EntryOrParent<
      `${Prefix}${RuntimeKey<Key>}`,
      ValuesAtKey<Groups, Key>,
      true extends Optional | MayLack<Groups, Key> ? true : false,
      Kept
    >
  : never;

/** `{ a: 1 } | { a: 2; b: 3 }, "x."` → `x.a`, which holds `1 | 2`, and the optional `x.b` */
type EntriesIn<Groups, Prefix extends string, Optional, Kept> =
  | EntriesAt<Groups, TextKeys<Groups>, Prefix, Optional, Kept>
  | EntriesAt<Groups, KeysBesideSignature<Groups>, Prefix, Optional, Kept>;

// 2. Open the parents.

/** One pattern for all that is below `Path`, unless `Path` ends in `${string}` and is that pattern already. */
type AllBelow<Path extends string, Delimiter extends string, Value> = FlatEntry<
  `${Path}${string}` extends Path ? Path : `${Path}${Delimiter}${string}`,
  Value,
  true
>;

/** The leaf that each parent may be, and the level below it. The paths in `Cut` are not followed. */
type OpenParents<Parents, Delimiter extends string, Kept, Cut> =
  Parents extends FlatEntry<infer Path extends string, infer Value, infer Optional>
    ? IsOpenType<Value> extends true
      ? FlatEntry<Path, Value, true> | AllBelow<Path, Delimiter, 0 extends 1 & Value ? Value : unknown>
      : IsJson<Extract<Value, object>> extends true
        ? FlatEntry<Path, Value, true> | AllBelow<Path, Delimiter, JsonContents<Extract<Value, object>>>
        :
            | FlatEntry<Path, LeavesAmong<Value, Kept>, true>
            | (Path extends Cut
                ? AllBelow<Path, Delimiter, unknown>
                : EntriesIn<
                    GroupsAmong<Value, Kept>,
                    `${Path}${Delimiter}`,
                    [LeavesAmong<Value, Kept>] extends [never] ? Optional : true,
                    Kept
                  >)
    : never;

/** A type of up to 10 levels is never cut. A deeper one is cut at level 10, or where more than five entries go deep. */
interface FlattenLimits<Kept> {
  kept: Kept;
  levels: 9;
  padding: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;
}

type PathsToCut<Parents, Kept, Level> = Level extends 10
  ? DeepPaths<Parents, FlattenLimits<Kept>>
  : RunawayPaths<Parents, FlattenLimits<Kept>>;

/** The leaves among `Entries` and below them. Going breadth-first makes the recursion a tail call. */
type AllLeaves<
  Entries,
  Delimiter extends string,
  Kept,
  Found = never,
  Levels extends 0[] = [0],
  Parents = Extract<Entries, { isParent: true }>,
> = [Entries] extends [never]
  ? Found
  : AllLeaves<
      OpenParents<Parents, Delimiter, Kept, PathsToCut<Parents, Kept, Levels["length"]>>,
      Delimiter,
      Kept,
      Found | Exclude<Entries, { isParent: true } | { value: never }>,
      [...Levels, 0]
    >;

// 3. Collect the leaves.

type ByWideness<Leaves extends FlatEntry, Wide> = Leaves extends unknown
  ? IsWide<Leaves["path"]> extends Wide
    ? Leaves
    : never
  : never;

/** `"a.b"` → `"b"`, and `` `a.${number}` `` → the delimiter, which stands for any wide key */
type LastKey<Path extends string, Delimiter extends string> = Path extends `${string}${Delimiter}${infer Rest}`
  ? LastKey<Rest, Delimiter>
  : IsWide<Path> extends true
    ? Delimiter
    : Path;

/**
 * An index signature for each pattern. One such as `a.${string}` also matches the keys of `a.${string}.b`, and
 * `a.${number}` takes `a.0.1` for a fraction. So each holds the values of all that it matches. To save time, a pattern
 * that ends in a named key is compared only with those that end in the same.
 */
type PatternSignatures<
  Patterns extends FlatEntry,
  Delimiter extends string,
  ByLastKey = Simplify<{ [Pattern in Patterns as LastKey<Pattern["path"], Delimiter>]: Pattern }>,
> = {
  [Pattern in Patterns as Pattern["path"]]: MatchedValues<
    Pattern["path"],
    LastKey<Pattern["path"], Delimiter> extends Delimiter
      ? Patterns
      : ByLastKey[LastKey<Pattern["path"], Delimiter> & keyof ByLastKey]
  >;
};

type MatchedValues<Path extends string, Patterns> =
  Patterns extends FlatEntry<Path | `${Path}.${number}`> ? Patterns["value"] : never;

/** `Rest` has the properties that stay as they are. Where two leaves have one path, only one of them can be there. */
type CollectLeaves<
  Leaves extends FlatEntry,
  Delimiter extends string,
  Rest,
  Uncertain extends FlatEntry = Extract<Leaves, { optional: true }>,
  Certain extends FlatEntry = Extract<Leaves, { optional: false }>,
> = Simplify<
  { [Leaf in Certain as Leaf["path"]]: Leaf["value"] } & {
    [Leaf in ByWideness<Uncertain, false> as Exclude<Leaf["path"], Certain["path"]>]?: Leaf["value"];
  } & PatternSignatures<ByWideness<Uncertain, true>, Delimiter> &
    Rest
>;

/** All three steps, for the members of `Groups` as one object. */
type FlattenAsOne<Groups, Delimiter extends string, Kept> =
  AllLeaves<EntriesIn<Groups, "", false, Kept>, Delimiter, Kept> extends infer Leaves extends FlatEntry
    ? CollectLeaves<Leaves, Delimiter, Pick<Groups, keyof Groups & symbol>>
    : never;

/** A result for each member of a union, unless they are many and go deep, as an API's events do. */
export type FlattenObjects<Objects, Delimiter extends string, Kept> = (
  HasManyObjects<Objects, FlattenLimits<Kept>> extends true
    ? DeepPaths<FlatEntry<"", Objects>, FlattenLimits<Kept>>
    : never
) extends never
  ? Objects extends unknown
    ? FlattenAsOne<Objects, Delimiter, Kept>
    : never
  : FlattenAsOne<Objects, Delimiter, Kept>;
