import { expectType } from "tsd";
import { type DeepOmit, type DeepReplace, deepOmit, deepReplace, type KeyPattern } from "typetwin";
import type { Json } from "../data/fixtures.js";
import { exact } from "../exact.js";

declare function some<Value>(): Value;
declare const tag: unique symbol;

// Each test, and all that are given together.
type Keys = { aba: 1; ab: 2; ba: 3; cabac: 4; ABA: 5 };
type Left<Pattern extends KeyPattern> = keyof DeepOmit<Keys, Pattern>;
exact<Left<{ equals: "aba" }>, "ab" | "ba" | "cabac" | "ABA">();
exact<Left<{ startsWith: "ab" }>, "ba" | "cabac" | "ABA">();
exact<Left<{ endsWith: "ba" }>, "ab" | "cabac" | "ABA">();
exact<Left<{ contains: "aba" }>, "ab" | "ba" | "ABA">();
exact<Left<{ startsWith: "ab"; endsWith: "ba" }>, "ab" | "ba" | "cabac" | "ABA">();
exact<Left<{ equals: "aBa"; ignoreCase: true }>, "ab" | "ba" | "cabac">();
exact<DeepOmit<{ 404: 1; 200: 2; [tag]: 3 }, { startsWith: "4" }>, { 200: 2; [tag]: 3 }>();
exact<DeepOmit<{ "": 1; [tag]: 3 }, { contains: "" }>, { [tag]: 3 }>();
expectType<{ ab: 2 }>(deepOmit(some<{ "a*": 1; ab: 2 }>(), "a*"));

// With keys, at any depth.
type Order = { id: 1; placed_at: string; items: { shipped_at?: string | null; _rev: 2 }[] };
expectType<{ items: {}[] }>(deepOmit(some<Order>(), ["id", { endsWith: "_at" }, { startsWith: "_" }]));
exact<DeepOmit<Order, "id" | { contains: "_" }>, { items: {}[] }>();
exact<
  DeepReplace<Order, { endsWith: "_at" }, Date>,
  { id: 1; placed_at: Date; items: { shipped_at?: Date; _rev: 2 }[] }
>();
deepReplace(some<Order>(), { endsWith: "_at" }, (found) => expectType<string | null | undefined>(found));
deepReplace(some<{ a_x: { b_x: 1 } }>(), { endsWith: "_x" }, (found) => expectType<{ b_x: 1 }>(found));

// Index signatures.
exact<DeepReplace<Record<string, 1>, { endsWith: "_at" }, 0>, { [key: string]: 0 | 1 }>();
exact<DeepReplace<Record<`${string}_at`, 1>, { endsWith: "_at" }, 0>, { [key: `${string}_at`]: 0 }>();
exact<DeepOmit<{ data: Json }, { endsWith: "_at" }>, { data: Json }>();

// A pattern that is no literal widens.
declare const pair: { a: 1; b: 2 };
expectType<{ a?: 1; b?: 2 }>(deepOmit(pair, some<KeyPattern>()));
expectType<{ a?: 1; b?: 2 }>(deepOmit(pair, { equals: some<string>() }));
expectType<{ a?: 1; b?: 2 }>(deepOmit(pair, some<{ equals: "a" } | { equals: "b" }>()));
expectType<{ a?: 1; b: 2 }>(deepOmit(pair, some<{ equals: "a" }[]>()));
expectType<{ a?: 1; b: 2 }>(deepOmit(pair, { equals: "A", ignoreCase: some<boolean>() }));
expectType<{ b: 2 }>(deepOmit(pair, { equals: "a", ignoreCase: some<boolean>() }));
expectType<{ b?: 2 }>(deepOmit(pair, ["a", { equals: some<string>() }]));
expectType<{ a: 1 | null; b: 2 | null }>(deepReplace(pair, some<KeyPattern[]>(), () => null));

// Generic code.
const withoutPrivate = <Row>(rows: Row[]) => deepOmit(rows, { startsWith: "_" });
expectType<{ a: 1 }[]>(withoutPrivate(some<{ a: 1; _b: 2 }[]>()));
const without = <End extends string>(endsWith: End) => deepOmit(pair, { endsWith });
expectType<{ b: 2 }>(without("a"));

// @ts-expect-error no type can follow a regular expression
deepOmit(pair, /a/i);
