// Nesting without a schema. nest.ts has the same steps, in the same order and under the same names.

import type { CamelCase } from "../../../case/camel-case.js";
import type { IsWide } from "../../../data/types/certainty.js";
import type { IsUnion } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { ExactKey, SplitName } from "../names.js";
import type { VariableEntry } from "../variables-type.js";
import type { Guess, Unwrite } from "./guess.js";

/** The options that nesting needs, each with one value. */
export interface NestRules {
  delimiter: string;
  flatWords: string;
  values: "keep" | "guess" | "unwrite";
}

type FirstWord<Name, Rules extends NestRules> = SplitName<Name, Rules["delimiter"]>[0];

/**
 * Entries that `as` sends to one key end up there as a union, so this sorts them all in one pass. `Simplify`
 * matters: `keyof` goes through the `as` of every key again each time it is asked.
 */
type Buckets<Entries extends VariableEntry, Rules extends NestRules> = Simplify<{
  [One in Entries as FirstWord<One[0], Rules> & string]: One;
}>;

/** A pattern stands for any number of variables. */
type IsEnough<Word, Bucket extends VariableEntry, Rules extends NestRules> = Rules["delimiter"] extends "__"
  ? true
  : IsWide<Bucket[0]> extends true
    ? true
    : Word extends Rules["flatWords"]
      ? false
      : IsUnion<Bucket>;

type Members<Bucket, Rules extends NestRules> = Bucket extends [infer Name, infer Text, infer Optional]
  ? SplitName<Name, Rules["delimiter"]> extends [string, infer Rest]
    ? [Rest, Text, Optional]
    : never
  : never;

/** The variable that is the bucket's word and no more. */
type WholeWord<Bucket, Rules extends NestRules> = Bucket extends [infer Name, ...unknown[]]
  ? SplitName<Name, Rules["delimiter"]> extends [string]
    ? Bucket
    : never
  : never;

/** A property to be. It holds a text, or the entries of a group. */
type Slot = [name: string, content: string | VariableEntry, optional: boolean];

type BucketSlots<Word, Bucket extends VariableEntry, Rules extends NestRules> = [
  IsEnough<Word, Bucket, Rules>,
  WholeWord<Bucket, Rules>,
] extends [true, never]
  ? EagerTuple<[Word, Members<Bucket, Rules>, false extends Bucket[2] ? false : true]>
  : Bucket;

type EachBucket<One, ByWord, Rules extends NestRules> = One extends VariableEntry
  ? FirstWord<One[0], Rules> extends infer Word extends keyof ByWord
    ? ByWord[Word] extends infer Bucket
      ? [Bucket] extends [VariableEntry]
        ? BucketSlots<Word, Bucket, Rules>
        : never
      : never
    : never
  : never;

type Slots<Entries extends VariableEntry, Rules extends NestRules> = Extract<
  EachBucket<Entries, Buckets<Entries, Rules>, Rules>,
  Slot
>;

type ByKey<All extends Slot> = Simplify<{ [One in All as CamelCase<One[0]>]: One[0] }>;

type Clashes<Name extends string, Names, Key = CamelCase<Name>> = Key extends keyof Names ? IsUnion<Names[Key]> : false;

type KeyFor<Name extends string, Names> = Name extends unknown
  ? Clashes<Name, Names> extends true
    ? ExactKey<Name>
    : CamelCase<Name>
  : never;

type Content<Held, Rules extends NestRules> = [Held] extends [string]
  ? { keep: Held; guess: Guess<Held>; unwrite: Unwrite<Held> }[Rules["values"]]
  : Nest<Extract<Held, VariableEntry>, Rules>;

type Fill<All extends Slot, Rules extends NestRules, Names = ByKey<All>> = Simplify<
  { [One in All as One[2] extends false ? KeyFor<One[0], Names> : never]: Content<One[1], Rules> } & {
    [One in All as One[2] extends true ? KeyFor<One[0], Names> : never]?: Content<One[1], Rules>;
  }
>;

/** The config that `Entries` give when every one of them is set. Twin of `nest`. */
export type Nest<Entries extends VariableEntry, Rules extends NestRules> = Fill<Slots<Entries, Rules>, Rules>;

type Sure<Entries> = Extract<Entries, [string, string, false]>;

/** Whether a bucket is a group when some of its optional variables are set, and flat when others are. */
type BucketWavers<Word, Bucket extends VariableEntry, Rules extends NestRules, Whole = WholeWord<Bucket, Rules>> = [
  Sure<Whole>,
  Exclude<Bucket, Whole>,
] extends [never, infer Rest extends VariableEntry]
  ? [Rest] extends [never]
    ? false
    : IsEnough<Word, Rest, Rules> extends false
      ? false
      : [IsEnough<Word, Sure<Rest>, Rules>, Whole] extends [true, never]
        ? false
        : true
  : false;

type BucketsWaver<ByWord, Rules extends NestRules> = {
  [Word in keyof ByWord]: BucketWavers<Word, Extract<ByWord[Word], VariableEntry>, Rules>;
}[keyof ByWord];

type SlotsWaver<One extends Slot, Rules extends NestRules, Names = ByKey<One>> = One extends unknown
  ? [One[2], Clashes<One[0], Names>] extends [true, true]
    ? true
    : Wavers<Extract<One[1], VariableEntry>, Rules>
  : never;

/** Holds `true` if some key or group depends on whether an optional variable is set. */
export type Wavers<Entries extends VariableEntry, Rules extends NestRules> = true extends Entries[2]
  ? BucketsWaver<Buckets<Entries, Rules>, Rules> | SlotsWaver<Slots<Entries, Rules>, Rules>
  : false;
