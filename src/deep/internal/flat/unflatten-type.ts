// The type of `unflatten`.
//
//                                                { id: 1; "a.0": 2; "a.1": 3 }
// 1. Sort the entries by their first key.        id: id    a: a.0, a.1
// 2. Give each key its leaf, or nest the rest.   { id: 1; a: { 0: 2; 1: 3 } }
// 3. Under "index", make arrays of groups.       { id: 1; a: [2, 3] }

import type { HasWideKey, IsWide, KeysBesideSignature, RuntimeKey } from "../../../data/types/certainty.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { FlatEntry, MayLack, TextKeys } from "./entries.js";

// 1. Sort the entries by their first key.

type EntriesOfFlat<Flat, Key> = Key extends keyof Flat & (string | number)
  ? FlatEntry<RuntimeKey<Key>, Required<Flat>[Key], MayLack<Flat, Key>>
  : never;

/** `"a.b.c"` → `"a"`. A wide key that is no number may hold delimiters anywhere, and gives `string`. */
type FirstKey<Path, Delimiter extends string> = (
  Path extends `${infer First}${Delimiter}${string}`
    ? First
    : Path
) extends infer Key extends string
  ? [IsWide<Key>, Key] extends [false, string] | [true, `${number}`]
    ? Key
    : string
  : never;

/** `a.b | a.c.d | a` → `b | c.d` */
type WithoutFirstKey<Entries, Delimiter extends string> =
  Entries extends FlatEntry<`${string}${Delimiter}${infer Rest}`, infer Value, infer Optional>
    ? FlatEntry<Rest, Value, Optional>
    : never;

// 2. Give each key its leaf, or nest the rest.

/** What keys that are not known may build of `Leaf`, to any depth. */
type AnyNesting<Leaf, Arrays> =
  Leaf | { [key: string]: AnyNesting<Leaf, Arrays> } | (Arrays extends "index" ? AnyNesting<Leaf, Arrays>[] : never);

/** What the entries of one first key give: `a | a.b` → `A | { b: B }` */
type LeafOrGroup<Bucket, Delimiter extends string, Arrays> =
  WithoutFirstKey<Bucket, Delimiter> extends infer Below extends FlatEntry
    ?
        | Exclude<Extract<Bucket, FlatEntry>, { path: `${string}${Delimiter}${string}` }>["value"]
        | ([Below] extends [never] ? never : GroupOrArray<NestEntries<Below, Delimiter, Arrays>, Arrays>)
    : never;

/** A pattern makes an index signature, which cannot be optional. */
type IsCertainKey<Key, Bucket> = Bucket extends { optional: false } ? true : HasWideKey<Key>;

/** The entries of the pattern `${number}`, if it matches `Key`. */
type AnyIndexBucket<Buckets, Key> = [Key, `${number}`] extends [`${number}`, keyof Buckets]
  ? Buckets[`${number}` & keyof Buckets]
  : never;

/**
 * One level of the result, with the properties of `Rest`. `Unknown` is what its string signature holds, if it has one.
 * That may also stand under any key that is not certain.
 */
type NestEntries<
  Entries extends FlatEntry,
  Delimiter extends string,
  Arrays,
  Rest = unknown,
  Buckets = Simplify<{ [Entry in Entries as FirstKey<Entry["path"], Delimiter>]: Entry }>,
  Unknown = string extends keyof Buckets ? AnyNesting<Entries["value"], Arrays> : never,
> = Simplify<
  {
    [Key in keyof Buckets as true extends IsCertainKey<Key, Buckets[Key]> ? Key : never]: string extends Key
      ? Unknown
      : LeafOrGroup<Buckets[Key], Delimiter, Arrays>;
  } & {
    [Key in keyof Buckets as true extends IsCertainKey<Key, Buckets[Key]> ? never : Key]?:
      | LeafOrGroup<Buckets[Key] | AnyIndexBucket<Buckets, Key>, Delimiter, Arrays>
      | Unknown;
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

/** Whether each key of `Group` may be missing, as a union of the keys for which the answer is `Answer`. */
type KeysThatMayLack<Group, Answer, Key = keyof Group> = Key extends string
  ? MayLack<Group, Key> extends Answer
    ? Key
    : never
  : never;

type GroupOrArray<Group, Arrays> = [Arrays, "0"] extends ["index", keyof Group]
  ? [KeysThatMayLack<Group, true>] extends [never]
    ? TupleIfIndexed<Group>
    : KeysThatMayLack<Group, false> extends `${number}`
      ? Group | Required<Group>[keyof Group & (string extends keyof Group ? string : `${number}`)][] // It depends on which keys are there.
      : Group
  : Group;

/** All three steps, for each member of `Flat`. The root is never an array. */
export type UnflattenObjects<Flat, Delimiter extends string, Arrays> = Flat extends unknown
  ? NestEntries<
      Extract<EntriesOfFlat<Flat, TextKeys<Flat>> | EntriesOfFlat<Flat, KeysBesideSignature<Flat>>, FlatEntry>,
      Delimiter,
      Arrays,
      Pick<Flat, keyof Flat & symbol>
    >
  : never;
