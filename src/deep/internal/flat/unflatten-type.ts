// The type of `unflatten`. `Dot` is the delimiter.
//
//                                               { id: 1; "a.0": 2; "a.1": 3 }
// 1. Sort the entries by their first key.       id: id    a: a.0, a.1
// 2. Give each key its leaf, or nest the rest.  { id: 1; a: { 0: 2; 1: 3 } }
// 3. Under "index", make arrays of groups.      { id: 1; a: [2, 3] }

import type { HasWideKey, IsWide } from "../../../data/types/certainty.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { EntriesIn, FlatEntry, MayLack } from "./entries.js";

// 1. Sort the entries by their first key.

/** A wide key that is no number may hold delimiters anywhere, so it could start with any key. */
type OrAnyKey<Key extends string> = [IsWide<Key>, Key] extends [false, string] | [true, `${number}`] ? Key : string;

type FirstKey<Path, Dot extends string> = Path extends `${infer First}${Dot}${string}` ? First : Path & string;

/** `a.b | a.c.d | a` → `b | c.d` */
type WithoutFirstKey<Entries, Dot extends string> =
  Entries extends FlatEntry<`${string}${Dot}${infer Rest}`, infer Value, infer Optional>
    ? FlatEntry<Rest, Value, Optional>
    : never;

// 2. Give each key its leaf, or nest the rest.

/** What keys that are not known may build of `Leaf`, to any depth. */
type AnyNesting<Leaf, Arrays> =
  Leaf | { [key: string]: AnyNesting<Leaf, Arrays> } | (Arrays extends "index" ? AnyNesting<Leaf, Arrays>[] : never);

/** What the entries of one first key give: `a | a.b` → `A | { b: B }` */
type LeafOrGroup<Bucket, Dot extends string, Arrays> =
  WithoutFirstKey<Bucket, Dot> extends infer Below extends FlatEntry
    ?
        | Exclude<Extract<Bucket, FlatEntry>, { path: `${string}${Dot}${string}` }>["value"]
        | ([Below] extends [never] ? never : GroupOrArray<NestEntries<Below, Dot, Arrays>, Arrays>)
    : never;

/** A template makes an index signature, which cannot be optional. */
type IsCertainKey<Key, Bucket> = Bucket extends { optional: false } ? true : HasWideKey<Key>;

/** The entries of the template `${number}`, if it matches `Key`. */
type AnyIndexBucket<Buckets, Key> = [Key, `${number}`] extends [`${number}`, keyof Buckets]
  ? Buckets[`${number}` & keyof Buckets]
  : never;

/** One level, with the properties of `Rest`. What a signature holds may also stand under a key that is not certain. */
type NestEntries<
  Entries extends FlatEntry,
  Dot extends string,
  Arrays,
  Rest = unknown,
  Buckets = Simplify<{ [Entry in Entries as OrAnyKey<FirstKey<Entry["path"], Dot>>]: Entry }>,
  UnderAnyKey = string extends keyof Buckets ? AnyNesting<Entries["value"], Arrays> : never,
> = Simplify<
  {
    [Key in keyof Buckets as true extends IsCertainKey<Key, Buckets[Key]> ? Key : never]: string extends Key
      ? UnderAnyKey
      : LeafOrGroup<Buckets[Key], Dot, Arrays>;
  } & {
    [Key in keyof Buckets as true extends IsCertainKey<Key, Buckets[Key]> ? never : Key]?:
      | LeafOrGroup<Buckets[Key] | AnyIndexBucket<Buckets, Key>, Dot, Arrays>
      | UnderAnyKey;
  } & Rest
>;

// 3. Under "index", make arrays of groups.

/** `{ 0: A; 1: B }` → `[A, B]`, while `{ 0: A; 2: B }` stays. The compiler could not build a much longer tuple. */
type TupleIfIndexed<Group, Items extends unknown[] = [], Next = `${Items["length"]}`> = Next extends keyof Group
  ? Items["length"] extends 500
    ? Group | Group[keyof Group][]
    : TupleIfIndexed<Group, [...Items, Group[Next]]>
  : keyof Group extends keyof Items & `${number}`
    ? Items
    : Group;

/** The keys that are sure to be there: `{ a: 1; b?: 2 }` → `"a"` */
type CertainKeys<Group> = keyof { [Key in keyof Group as MayLack<Group, Key> extends true ? never : Key]: 0 };

type GroupOrArray<Group, Arrays> = [Arrays, "0"] extends ["index", keyof Group]
  ? keyof Group extends CertainKeys<Group>
    ? TupleIfIndexed<Group>
    : CertainKeys<Group> extends `${number}`
      ? Group | Required<Group>[keyof Group & (`${number}` | number)][] // It depends on which keys are there.
      : Group
  : Group;

/** All three steps, for each member of `Flat`. The root is never an array. */
export type UnflattenObjects<Flat, Dot extends string, Arrays> = Flat extends unknown
  ? NestEntries<Extract<EntriesIn<Flat, "", false>, FlatEntry>, Dot, Arrays, Pick<Flat, keyof Flat & symbol>>
  : never;
