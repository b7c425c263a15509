// Maps the elements of an array or a tuple, even a recursive one. See "MapList" in docs/internals.md.

import type { IsKnownTrue } from "./known.js";
import type { Method } from "./plain.js";
import type { IsUnknownOrAny } from "./unknown.js";

/** A function on types. An interface extends it, and states `output` in terms of `this["input"]`. */
export interface TypeFunction {
  input: unknown;
  output: unknown;
}

/** Calls a {@link TypeFunction}. */
export type Apply<Step extends TypeFunction, Input> = (Step & { input: Input })["output"];

/**
 * An array or tuple with `Step` applied to each element.
 *
 * `readonly [A, B?]` → `readonly [Step<A>, Step<B>?]`, and `A[]` → `Step<A>[]`
 */
export type MapList<List extends readonly unknown[], Step extends TypeFunction> =
  true extends IsArray<List>
    ? MapArray<List, Step>
    : { [Index in keyof List]: 0 } extends readonly unknown[]
      ? // A tuple.
        IsKnownTrue<List, true extends IsRecursive<List[number], List> ? true : false> extends true
        ? List extends unknown[]
          ? MapRecursiveTuple<List, Step>
          : MapRecursiveReadonlyTuple<List, Step>
        : { [Index in keyof List]: Apply<Step, List[Index]> }
      : // It extends an array. With methods of its own it is an instance; otherwise only the elements are copied.
        [Extract<List[Exclude<keyof List, keyof unknown[] | `${number}`>], Method>] extends [never]
        ? MapArray<List, Step>
        : List;

/** The tuples that `keyof` cannot tell from an array, as they may have no key `"0"`: `[]` and `[...A[], B]`. */
type EmptyOrFixedAtEnd = readonly [] | readonly [...unknown[], unknown];

/** Whether any array of its elements would do for `List`: `string[]` → `true`, and `[string]` → `false` */
type IsArray<List extends readonly unknown[]> = List extends EmptyOrFixedAtEnd
  ? false
  : keyof List extends keyof unknown[]
    ? true // Asked first, since the test below compares `A[] & B[]` method by method.
    : List[number][] extends List
      ? true
      : false;

/** `readonly A[]` → `readonly Step<A>[]`. Written as an array type, so that the compiler defers the element. */
type MapArray<List extends readonly unknown[], Step extends TypeFunction> = List extends unknown[]
  ? Apply<Step, List[number]>[]
  : readonly Apply<Step, List[number]>[];

/**
 * Includes `true` if `Item` leads back to one of the tuples in `Outer` through tuples alone.
 *
 * `type Sum = number | ["add", Sum, Sum]` does, and `[{ next: Chain }]` does not
 */
type IsRecursive<Item, Outer> =
  IsUnknownOrAny<Item> extends true
    ? never
    : Item extends readonly unknown[]
      ? IsArray<Item> extends true
        ? never // `MapArray` defers its elements, which ends the recursion.
        : true extends IsOneOf<Item, Outer>
          ? true
          : IsRecursive<Item[number], Outer | Item>
      : never;

/** Includes `true` if `Item` and some member of `Outer` are assignable to each other. */
type IsOneOf<Item, Outer> = Outer extends unknown ? ([Item, Outer] extends [Outer, Item] ? true : never) : never;

// A mapped type works out a tuple's elements at once, which never ends on a recursive tuple. The compiler defers only
// the elements of a tuple that is written out, so the common lengths are written out here.

type MapRecursiveTuple<List extends unknown[], Step extends TypeFunction> = List extends { length: 1 }
  ? [Apply<Step, List[0]>]
  : List extends { length: 2 }
    ? [Apply<Step, List[0]>, Apply<Step, List[1]>]
    : List extends { length: 3 }
      ? [Apply<Step, List[0]>, Apply<Step, List[1]>, Apply<Step, List[2]>]
      : List extends [infer First, ...infer Rest]
        ? [Apply<Step, First>, ...Apply<Step, Rest[number]>[]]
        : MapArray<List, Step>;

type MapRecursiveReadonlyTuple<List extends readonly unknown[], Step extends TypeFunction> = List extends { length: 1 }
  ? readonly [Apply<Step, List[0]>]
  : List extends { length: 2 }
    ? readonly [Apply<Step, List[0]>, Apply<Step, List[1]>]
    : List extends { length: 3 }
      ? readonly [Apply<Step, List[0]>, Apply<Step, List[1]>, Apply<Step, List[2]>]
      : List extends readonly [infer First, ...infer Rest]
        ? readonly [Apply<Step, First>, ...Apply<Step, Rest[number]>[]]
        : MapArray<List, Step>;
