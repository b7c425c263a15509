// The type of `flatten`. groups.ts defines *group*, *leaf* and `Kept`. `Dot` is the delimiter.
//
//                                       { id: 1; db: { port: 80 } | null }
// 1. List the entries, level by level.  id, db, db.port
// 2. Keep the leaves of each.           id is 1, db may be null, db.port may be 80
// 3. Collect them.                      { id: 1; db?: null; "db.port"?: 80 }

import type { IsWide } from "../../../data/types/certainty.js";
import type { IsJson, JsonContents } from "../../../data/types/json.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { IsOpenType } from "../../../data/types/unknown.js";
import type { CollectEntries, EntriesIn, FlatEntry } from "./entries.js";
import type { GroupsAmong, LeavesAmong } from "./groups.js";
import type { DeepPaths, DeepUnionPaths, RunawayPaths } from "./runaway-paths.js";

// 1. List the entries, level by level.

type AnyOrUnknown<Value> = 0 extends 1 & Value ? Value : unknown;

/** What lies below a type that names no keys: `object` → `unknown`, `Json` → `Json`, and `{ a: 1 }` → `never` */
type Unnamed<Value, Objects = Extract<Value, object>> =
  IsOpenType<Value> extends true ? AnyOrUnknown<Value> : IsJson<Objects> extends true ? JsonContents<Objects> : never;

type MayBeLeaf<Value, Kept> = [LeavesAmong<Value, Kept>] extends [never] ? false : true;
type MayBeGroup<Value, Kept> = [GroupsAmong<Value, Kept>] extends [never] ? IsOpenType<Value> : true;

type ParentsAmong<Level, Kept> = Level extends FlatEntry
  ? MayBeGroup<Level["value"], Kept> extends true
    ? Level
    : never
  : never;

/** The level below `Parents`, but for what is below the paths in `Cut`. */
type LevelBelow<Parents, Dot extends string, Kept, Cut> =
  Parents extends FlatEntry<infer Path extends string, infer Value, infer Optional>
    ? [Unnamed<Value> | Extract<Path, Cut>] extends [never]
      ? EntriesIn<GroupsAmong<Value, Kept>, `${Path}${Dot}`, Optional | MayBeLeaf<Value, Kept>>
      : never
    : never;

/** A type of up to 10 levels is never cut. A deeper one is cut at level 10, or where more than five entries go deep. */
type Reach<Kept> = { levels: 9; kept: Kept; padding: Twenty };
type Twenty = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;

/** The leaves of `Level` and of all below it. Going breadth-first makes the recursion a tail call. */
type AllLeaves<
  Level,
  Dot extends string,
  Kept,
  Found = never,
  Depth extends 0[] = [0],
  Parents = ParentsAmong<Level, Kept>,
  Cut = Depth["length"] extends 10 ? DeepPaths<Parents, Reach<Kept>> : RunawayPaths<Parents, Reach<Kept>>,
> = [Level] extends [never]
  ? Exclude<Found, { value: never }>
  : AllLeaves<LevelBelow<Parents, Dot, Kept, Cut>, Dot, Kept, Found | LeavesOf<Level, Dot, Kept, Cut>, [...Depth, 0]>;

// 2. Keep the leaves of each.

/** A template for all that is below `Path`. One that ends in `${string}` is that template already. */
type AllBelow<Path extends string, Dot extends string> = `${Path}${string}` extends Path
  ? Path
  : `${Path}${Dot}${string}`;

/** The leaf that each entry may hold, and one template for whatever is not followed below it. */
type LeavesOf<Level, Dot extends string, Kept, Cut> =
  Level extends FlatEntry<infer Path extends string, infer Value>
    ? MayBeGroup<Value, Kept> extends false
      ? Level
      :
          | FlatEntry<Path, [Unnamed<Value>] extends [never] ? LeavesAmong<Value, Kept> : Value, true>
          | FlatEntry<AllBelow<Path, Dot>, Unnamed<Value> | (Path extends Cut ? unknown : never), true>
    : never;

// 3. Collect them.

type TemplatesAmong<Leaf> = Leaf extends FlatEntry ? (IsWide<Leaf["path"]> extends true ? Leaf : never) : never;

/** The named keys after the last wide one: `` `a.${number}.b.c` `` → `"b.c"`, and `` `a.${number}` `` → `never` */
type Ending<Path extends string, Dot extends string> =
  IsWide<Path> extends false ? Path : Path extends `${string}${Dot}${infer Rest}` ? Ending<Rest, Dot> : never;

/** `"b.c"` → `"b.c" | "c"` */
type Suffixes<End, Dot extends string> = End extends `${string}${Dot}${infer Rest}` ? End | Suffixes<Rest, Dot> : End;

/**
 * `a.${string}` also matches `a.x.b`, and `a.${number}` takes `a.0.1` for a fraction, so each gets those values too.
 * To save time, a template with an {@link Ending} is compared only with those that end in it.
 */
type WithOverlaps<
  Templates extends FlatEntry,
  Dot extends string,
  All = Templates,
  BySuffix = Simplify<{ [One in Templates as Suffixes<Ending<One["path"], Dot>, Dot> & string]: One }>,
> = Templates extends unknown ? FlatEntry<Templates["path"], Matched<Templates["path"], Dot, All, BySuffix>> : never;

/** Only values: as an entry, it would carry all the others along. See "Records in unions" in docs/internals.md. */
type Matched<Path extends string, Dot extends string, All, BySuffix, End = Ending<Path, Dot>> = Extract<
  [End] extends [never] ? All : BySuffix[End & keyof BySuffix],
  FlatEntry<Path | `${Path}.${number}`>
>["value"];

/** All three steps, for the members of `Groups` as one object. */
type FlattenAsOne<Groups, Dot extends string, Kept> =
  AllLeaves<EntriesIn<Groups, "", false>, Dot, Kept> extends infer Leaves extends FlatEntry
    ? CollectEntries<Leaves | WithOverlaps<TemplatesAmong<Leaves>, Dot>, Pick<Groups, keyof Groups & symbol>>
    : never;

/** A result for each member of a union, unless they are many and go deep, as an API's events do. */
export type FlattenObjects<Objects, Dot extends string, Kept, Whole = Objects> = Objects extends unknown
  ? FlattenAsOne<"" extends DeepUnionPaths<FlatEntry<"", Whole>, Reach<Kept>> ? Whole : Objects, Dot, Kept>
  : never;
