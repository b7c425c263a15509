// Maps the elements of an array or a tuple, even a recursive one. See "MapList" in docs/internals.md.

import type { NamedKeys } from "./certainty.js";
import type { IsKnownTrue } from "./known.js";
import type { Method, Methods } from "./plain.js";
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
      ? MapTuple<List, Step>
      : MapSubtype<List, Step>;

type MapTuple<List extends readonly unknown[], Step extends TypeFunction> =
  IsKnownTrue<List, true extends IsRecursive<List[number], List> ? true : false> extends true
    ? List extends unknown[]
      ? MapRecursiveTuple<List, Step>
      : MapRecursiveReadonlyTuple<List, Step>
    : { [Index in keyof List]: Apply<Step, List[Index]> };

/**
 * The same for a type that extends an array or a tuple, of which only the elements are copied. With methods of its own
 * it is an instance, unless one of them gives plain data: observable and ORM arrays have such a method.
 */
type MapSubtype<List extends readonly unknown[], Step extends TypeFunction> =
  true extends IsCopied<List>
    ? "0" extends keyof List
      ? MapTuple<BareTuple<List>, Step>
      : MapArray<List, Step>
    : List;

type IsCopied<List, Added extends keyof List = Exclude<keyof List, keyof unknown[] | `${number}`>> = List extends
  | Methods<"toJSON">
  | Methods<"toObject">
  ? true
  : [Extract<List[Added], Method>] extends [never]
    ? true
    : false;

/** `[1, 2?] & Brand` → `[1, 2?]`. Neither a mapped type nor a spread sees the tuple in an intersection. */
export type BareTuple<List extends readonly unknown[]> =
  Elements<List> extends infer Tuple extends unknown[] ? (List extends unknown[] ? Tuple : Readonly<Tuple>) : never;

type Elements<
  List extends readonly unknown[],
  Done extends unknown[] = [],
  Count extends 0[] = [],
  Index = `${Count["length"]}`,
> = Index extends NamedKeys<List> & keyof List
  ? Elements<
      List,
      List extends Record<Index, unknown> ? [...Done, List[Index]] : [...Done, List[Index]?],
      [...Count, 0]
    >
  : number extends List["length"]
    ? [...Done, ...List[number][]]
    : Done;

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
