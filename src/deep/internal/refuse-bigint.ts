// The compile error of `jsonify` for a value that holds a `bigint`. The search goes down a level at a time, and never
// compares two of the user's types, which is what stalls the compiler on a large API.

import type { NamedKeys } from "../../data/types/certainty.js";
import type { CompileError } from "../../data/types/compile-error.js";
import type { Search, SearchResult, Unexpanded } from "../../data/types/defer.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";
import type { ByVerdict } from "../../data/types/verdict.js";
import type { AfterToJSON, JsonPrimitive, WithoutJson } from "./jsonify-steps.js";

/** How many levels of objects and arrays are searched, so that recursive types end. */
type SearchDepth = 10;

// Step 1: the objects and the `bigint`s in one union.

/** `{ a: 1 } | Date | 1n | null` → `{ a: 1 } | bigint` */
type WorthSearching<Held> = Held extends JsonPrimitive | undefined
  ? never
  : WorthSearchingAfterToJSON<AfterToJSON<Held>>;

type WorthSearchingAfterToJSON<Written> =
  IsUnknownOrAny<Written> extends true
    ? never
    : Written extends JsonPrimitive | WithoutJson
      ? never
      : // biome-ignore lint/complexity/noBannedTypes: it covers the primitive and its box
        Written extends BigInt
        ? bigint
        : Written;

/**
 * The objects that are held at `Place`, and the place itself if a `bigint` is. One beside `number` is let through:
 * generated clients write that for integers that are numbers unless they are too large, as GitHub's does for each id.
 *
 * `bigint | { a: 1 }, "'id'"` → `"'id'" | { a: 1 }`, and `bigint | number, "'id'"` → `never`
 */
type Findings<Held, Place, Member = WorthSearching<Held>> = Member extends bigint
  ? number extends Held
    ? never
    : Place
  : Member;

// Step 2: one level down. Each object has a type of its own here, so that the compiler caches its findings.

/** `{ id: bigint; user: { a: 1 } } | bigint[]` → `"'id'" | { a: 1 } | "An item"` */
type FindingsBelow<Objects> = Objects extends unknown ? FindingsIn<Objects> : never;

type FindingsIn<Holder> = Holder extends readonly unknown[]
  ? { [Index in keyof Holder]-?: Findings<Holder[Index], "An item"> }[number]
  : string extends keyof Holder
    ? FindingsUnderEach<Holder, string | number> | FindingsUnderEach<Holder, NamedKeys<Holder>>
    : FindingsInAll<Holder, Holder[keyof Holder & (string | number)]>;

/** It takes all the properties at once, unless one is a `bigint`, or an `unknown` that would swallow the others. */
type FindingsInAll<Holder, Held, Member = WorthSearching<Held>> = unknown extends Held
  ? FindingsUnderEach<Holder, keyof Holder>
  : [Extract<Member, bigint>] extends [never]
    ? Member
    : FindingsUnderEach<Holder, keyof Holder>;

type FindingsUnderEach<Holder, Key> = Key extends keyof Holder & (string | number)
  ? Findings<Holder[Key], string extends Key ? "A property" : number extends Key ? "An item" : `'${Key}'`>
  : never;

// Step 3: every level, up to the first with a `bigint`.

type BigIntPlaces<Found, Levels extends 0[] = []> = [Found] extends [never]
  ? never
  : [Extract<Found, string>] extends [never]
    ? Levels["length"] extends SearchDepth
      ? never
      : BigIntPlaces<FindingsBelow<Found>, [...Levels, 0]>
    : Extract<Found, string>;

interface BigIntSearch<Value> extends Search {
  found: Unexpanded<BigIntPlaces<Findings<Value, "The value">>>;
}

/** What the argument of `jsonify` must also fit. Generic code passes unchecked. */
export type RefuseBigInt<Value, Place = SearchResult<BigIntSearch<Value>>> = ByVerdict<
  [Place] extends [never] ? "passed" : "refused",
  {
    refused: CompileError<`${Place & string} is a bigint, on which JSON.stringify throws. Convert it first, as with replace()`>;
  }
>;
