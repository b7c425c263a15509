import type { EventEmitter } from "node:events";
import type { DeepOmit, DeepReplace, Pascalize, Replace, ReplaceValues, SelectVariant, Snakify } from "typetwin";
import { exact } from "../exact.js";
import type { Json, Money, Role, UserId } from "./fixtures.js";

interface Decimal {
  decimalPlaces: number;
  toJSON(): string;
}

declare class Point {
  xPos: number;
  moveBy(step: number): void;
}

declare module "typetwin" {
  interface OpaqueTypes {
    point: Point;
  }
}

type Kept = [
  [Date, RegExp, URL, Error, TypeError, Blob, File, Headers, Response, URLSearchParams, AbortSignal, AbortController],
  [Map<string, { aB: 1 }>, ReadonlyMap<string, 1>, Set<1>, ReadonlySet<1>, WeakMap<object, 1>, Promise<{ aB: 1 }>],
  [Uint8Array, ArrayBuffer, DataView, Buffer, ReadableStream, EventEmitter, Intl.NumberFormat, TextEncoder, Number],
  [Boolean, String],
  [(nextValue: 1) => void, { (): void; extraField: 1 }, typeof Point, Function, PromiseLike<1>, Iterable<1>],
  [Money, Decimal, Point, UserId, number & { brand: 1 }, Role, Role.Admin, symbol, bigint, null, undefined],
];
exact<Pascalize<Kept>, Kept>();

// A mapped type hides that it was made from a class.
type Frozen<List> = { [Index in keyof List]: Readonly<List[Index]> };
type BuiltIns = Frozen<[Date, RegExp, URL, File, Map<1, 1>, ReadonlySet<1>, WeakSet<object>, Promise<1>, Uint8Array]>;
exact<Pascalize<BuiltIns>, BuiltIns>();
exact<
  Snakify<{ getTime(): number; [Symbol.toStringTag]: "A" }>,
  { get_time: () => number; [Symbol.toStringTag]: "A" }
>();

// What shows no sign of being an instance is plain.
interface Failure {
  name: string;
  message: string;
  errorCode: number;
}
exact<Snakify<Failure>, { name: string; message: string; error_code: number }>();
declare class Fields {
  userName: string;
}
exact<Snakify<Fields>, { user_name: string }>();
exact<Snakify<{ toJSON(): string; userName: 1 }>, { toJSON: () => string; user_name: 1 }>();

// Every walk keeps every form of type that it has no reason to change.
type Walked<Value> = {
  keys: Snakify<Value>;
  scoped: Snakify<Value, { exclude: ["absent"]; stopPaths: ["*.absent"] }>;
  replace: Replace<Value, 0n, 1>;
  deepReplace: DeepReplace<Value, typeof absent, 1>;
  deepOmit: DeepOmit<Value, typeof absent>;
  replaceValues: ReplaceValues<Value, {}>;
};
type Unchanged<Value> = { [Walk in keyof Walked<0>]: Value };
declare const absent: unique symbol;
declare const tag: unique symbol;

type Modifiers = { readonly a: 1; b?: 2; readonly c?: { d: 3 } | null; 5: 1; [tag]: { e: 1 } };
exact<Walked<Modifiers>, Unchanged<Modifiers>>();
type Lists = [[], readonly [], [1, { a: 1 }?], readonly [1, ...{ a: 1 }[]], [...1[], { a: 1 }], readonly { a: 1 }[]];
exact<Walked<Lists>, Unchanged<Lists>>();
type Indexed = { [key: string]: { a: 1 } | 2; known: 2 } | { readonly [index: number]: { a: 1 } };
exact<Walked<Indexed>, Unchanged<Indexed>>();
type Extremes = {
  a: any;
  b: unknown;
  c: never;
  d: {};
  e: object;
  f: any[];
  g: unknown[];
  h: never[];
  i: [any, unknown];
};
exact<Walked<Extremes>, Unchanged<Extremes>>();
exact<Walked<any>, Unchanged<any>>();
exact<Walked<unknown>, Unchanged<unknown>>();
exact<Walked<never>, Unchanged<never>>();
exact<Walked<Json>["keys"], Json>();
exact<Walked<Json>["scoped"], Json>();
exact<Walked<Json>["replace"], Json>();
exact<Walked<Json>["deepReplace"], Json>();
exact<Walked<Json>["deepOmit"], Json>();
exact<Walked<Json>["replaceValues"], Json>();
exact<Walked<{ a: UserId; b: Role; c: Money }>, Unchanged<{ a: UserId; b: Role; c: Money }>>();
exact<Walked<{ a: 1 } & { b?: 2 }>, Unchanged<{ a: 1; b?: 2 }>>();
type NoLeaves = [Modifiers, Lists, Extremes, Money, UserId, Date];
exact<SelectVariant<NoLeaves, "en", "en">, NoLeaves>();

// Recursion through tuples alone.
type Sum = { leafValue: number } | ["add", Sum, Sum];
type SnakeSum = { leaf_value: number } | ["add", SnakeSum, SnakeSum];
exact<Snakify<Sum>, SnakeSum>();
type Markup = readonly [{ tagName: string }, ...Markup[]];
type SnakeMarkup = readonly [{ tag_name: string }, ...SnakeMarkup[]];
exact<Snakify<Markup>, SnakeMarkup>();

// Types that extend an array.
interface Rows extends Array<{ rowId: 1 } | Rows> {}
exact<Exclude<Snakify<Rows>[number], unknown[]>, { row_id: 1 }>();
exact<Snakify<{ rowId: 1 }[] & { brand: "Sorted" }>, { row_id: 1 }[]>();
declare class Table extends Array<{ rowId: 1 }> {
  total(): number;
}
exact<Snakify<Table>, Table>();

// An array that can give plain data is copied, whatever its other methods.
interface Observed<Item> extends Array<Item> {
  clear(): void;
  toJSON(): Item[];
}
exact<Snakify<Observed<{ rowId: 1 }>>, { row_id: 1 }[]>();

// A tuple with a brand stays a tuple.
type Brand = { __brand: "point" };
exact<Snakify<[number, { rowId: 1 }] & Brand>, [number, { row_id: 1 }]>();
exact<Snakify<readonly [1, { rowId: 1 }?] & Brand>, readonly [1, { row_id: 1 }?]>();
exact<Snakify<[1, ...1[]] & Brand>, [1, ...1[]]>();
exact<Snakify<[1, 2] & Brand, { depth: 2 }>, [1, 2]>();

// An element is kept, and data with its keys is not.
type Marked = { $$typeof: symbol; props: { tabIndex: 1 } };
type Shaped = { type: string | (() => null); props: { tabIndex: 1 }; key: string | null };
exact<Snakify<Marked | Shaped>, Marked | Shaped>();
exact<Snakify<Marked | Shaped, { depth: 3 }>, Marked | Shaped>();
exact<Snakify<{ $$typeof: string; props: { tabIndex: 1 } }>["props"], { tab_index: 1 }>();
exact<Snakify<Omit<Shaped, "type"> & { type: unknown }>["props"], { tab_index: 1 }>();
exact<Snakify<Omit<Shaped, "key"> & { key: string }>["props"], { tab_index: 1 }>();
exact<Snakify<Shaped & { label: string }>["props"], { tab_index: 1 }>();
