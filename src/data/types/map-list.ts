import type { Method } from "./plain.js";

/** A function on types. An interface extends it, and states `output` in terms of `this["input"]`. */
export interface TypeFunction {
  input: unknown;
  output: unknown;
}

type Apply<Step extends TypeFunction, Input> = (Step & { input: Input })["output"];

/**
 * An array or tuple with `Step` applied to each element. The compiler maps a list at once, which never ends on a
 * recursive type, but it puts off the elements of one that is written out. Hence the branches that look alike.
 */
export type MapList<List extends readonly unknown[], Step extends TypeFunction> = List[number][] extends List
  ? MapArray<List, Step>
  : { [Index in keyof List]: 0 } extends readonly unknown[]
    ? true extends Recurs<List[number], List>
      ? List extends unknown[]
        ? MapRecursiveTuple<List, Step>
        : MapRecursiveReadonlyTuple<List, Step>
      : { [Index in keyof List]: Apply<Step, List[Index]> }
    : // What is left extends an array. With methods of its own it is an instance; otherwise only the elements are copied.
      [Extract<List[Exclude<keyof List, keyof unknown[] | `${number}`>], Method>] extends [never]
      ? MapArray<List, Step>
      : List;

type MapArray<List extends readonly unknown[], Step extends TypeFunction> = List extends unknown[]
  ? Apply<Step, List[number]>[]
  : readonly Apply<Step, List[number]>[];

/** Whether a tuple leads back to one of `Outer` through tuples alone. */
type Recurs<Item, Outer> = unknown extends Item
  ? never
  : Item extends readonly unknown[]
    ? Item[number][] extends Item
      ? never
      : true extends IsOneOf<Item, Outer>
        ? true
        : Recurs<Item[number], Outer | Item>
    : never;

type IsOneOf<Item, Outer> = Outer extends unknown ? ([Item, Outer] extends [Outer, Item] ? true : never) : never;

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
