import { expectType } from "tsd";
import { type ReplaceValues, replaceValues } from "typetwin";
import type { UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Fancy = { fancy: string };
declare const fancy: Fancy;
expectType<readonly [{ readonly foo: Fancy; readonly baz: { readonly test: Fancy }; readonly foop: 123 }]>(
  replaceValues([{ foo: "bar", baz: { test: "bar" }, qux: 123 }], { bar: fancy, qux: "foop" }),
);
exact<ReplaceValues<{ a?: "x" | "y"; b: "constructor" }, { x: 1; a: "c" }>, { c?: 1 | "y"; b: "constructor" }>();
exact<ReplaceValues<["1", 1], { 1: true }>, [true, 1]>();

declare enum Unit {
  kilo = "kg",
}
exact<ReplaceValues<Unit, { kg: 1000 }>, 1000>();

// What may or may not match gives both outcomes.
exact<ReplaceValues<{ a: string }, { bar: 1 }>, { a: string | 1 }>();
exact<ReplaceValues<`b${string}`, { bar: 1; foo: 2 }>, `b${string}` | 1>();
exact<ReplaceValues<UserId, { bar: 1 }>, UserId | 1>();
exact<ReplaceValues<"a", { a?: 1 }>, "a" | 1>();
exact<ReplaceValues<{ k: "a" }, Record<string, 1>>, { k: "a" | 1 }>();
exact<ReplaceValues<{ a: 1; b: 2 }, { a: "x" | 0 }>, { a?: 1; x?: 1; b: 2 }>();
exact<ReplaceValues<{ a: 1 }, { a: string }>, { [key: string]: 1 }>();
exact<ReplaceValues<{ a: "a"; b: "b" }, Map<"a", "x">>, { a: "a" | "x"; b: "b" }>();
exact<ReplaceValues<{ a: "a" }, ReadonlyMap<string, 1>>, { a: "a" | 1 }>();

// A key of unknown name may land on any other.
exact<ReplaceValues<{ a: 1; b: 2 }, { a: string }>, { [key: string]: 1 | 2; b: 1 | 2 }>();

// A table's values come into the result as they are.
exact<ReplaceValues<{ tags: "none" }, { none: { list: 1[] } }>, { tags: { list: 1[] } }>();
