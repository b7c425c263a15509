import { expectType } from "tsd";
import {
  type OmitPaths,
  omitPaths,
  type Path,
  type PickPaths,
  pickPaths,
  type ReplacePaths,
  replacePaths,
} from "typetwin";
import type { Json, Money, Role, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

interface Customer {
  name: string;
  password: string;
}
interface Order {
  readonly id: number;
  placed_at: string;
  customer: Customer;
  items: { sku: string; cost: number; shipped_at: string }[];
  extra: Record<string, unknown>;
}
declare const order: Order;
declare const tag: unique symbol;
declare function some<Value>(): Value;

// The common calls.
const omitted = omitPaths(order, ["customer.password", "items.cost"]);
expectType<{ name: string }>(omitted.customer);
expectType<{ sku: string; shipped_at: string }[]>(omitted.items);
expectType<{ readonly id: number; customer: { name: string }; items: { sku: string }[] }>(
  pickPaths(order, ["id", "items.sku", "customer.name"]),
);
const dated = replacePaths(order, ["placed_at", "items.shipped_at"], (text, path) => {
  expectType<string>(text);
  expectType<Path>(path);
  return new Date(text);
});
expectType<ReplacePaths<Order, "placed_at" | "items.shipped_at", Date>>(dated);
expectType<{ sku: string; cost: number; shipped_at: Date }[]>(dated.items);
expectType<Customer>(dated.customer);
expectType<{}>(pickPaths(order, []));
expectType<Customer>(omitPaths(order, []).customer);

// Modifiers, tuples and unions.
type Pair = { a: 1; b: 2 };
exact<OmitPaths<{ readonly x?: Pair | null }, "x.a">, { readonly x?: { b: 2 } | null }>();
exact<PickPaths<{ readonly x?: Pair | null; y: 1 }, "x.a">, { readonly x?: { a: 1 } | null }>();
exact<PickPaths<{ x: Pair | undefined }, "x.a">, { x: { a: 1 } | undefined }>();
exact<ReplacePaths<{ readonly x?: { a?: 1 } | null }, "x.a", 0>, { readonly x?: { a?: 0 } | null }>();
exact<OmitPaths<readonly [Pair, 1, Pair?, ...Pair[]], "a">, readonly [{ b: 2 }, 1, { b: 2 }?, ...{ b: 2 }[]]>();
exact<PickPaths<readonly [Pair, 1, null], "a">, readonly [{ a: 1 }, undefined, null]>();
exact<PickPaths<{ grid: Pair[][] }, "grid.a">, { grid: { a: 1 }[][] }>();
exact<OmitPaths<{ k: 1; x: Pair } | { k: 2; y: Pair }, "x.a">, { k: 1; x: { b: 2 } } | { k: 2; y: Pair }>();
exact<PickPaths<{ k: 1; x: Pair } | { k: 2; y: Pair }, "k" | "x.a">, { k: 1; x: { a: 1 } } | { k: 2 }>();
exact<PickPaths<{ a: 1 } & { b: 2; c: 3 }, "a" | "b">, Pair>();
exact<
  OmitPaths<{ id: UserId; role: Role; m: Money; x: 1 }, "*.length" | "m.currencyCode" | "x">,
  { id: UserId; role: Role; m: Money }
>();

// The allow-list.
exact<PickPaths<{ c: string | Customer | null }, "c.name">, { c?: { name: string } | null }>();
exact<PickPaths<{ c: (string | Customer)[] }, "c.name">, { c: ({ name: string } | undefined)[] }>();
exact<PickPaths<{ c: Date | Customer }, "c.name">, { c?: { name: string } }>();
exact<PickPaths<{ id: 1; opt?: 1; nil: 1 | null; c: Customer }, "*.name">, { nil?: null; c: { name: string } }>();
exact<PickPaths<{ c: Customer }, "c" | "c.name">, { c: Customer }>();
exact<PickPaths<string | Pair | null, "a">, { a: 1 } | null | undefined>();
exact<PickPaths<{ a: unknown; b: any; c: object }, "*.x">, { a?: unknown; b?: any; c?: object }>();

// Wildcards, and awkward keys.
exact<OmitPaths<{ x: Pair; y: { z: Pair }; a: 1 }, "*.a">, { x: { b: 2 }; y: { z: Pair }; a: 1 }>();
exact<OmitPaths<{ x: Pair; y: { z: Pair[] }; a: 1 }, "**.a">, { x: { b: 2 }; y: { z: { b: 2 }[] } }>();
exact<OmitPaths<{ x: Pair; y: { z: Pair } }, "y.**.a">, { x: Pair; y: { z: { b: 2 } } }>();
exact<OmitPaths<{ [tag]: Pair }, "*.a">, { [tag]: { b: 2 } }>();
expectType<{}>(omitPaths(some<Pair>(), "**"));
expectType<{ a: null; b: null }>(replacePaths(some<Pair>(), "**", () => null));
expectType<{ a: {} }>(omitPaths(some<{ "a.b": 1; a: { b: 2 } }>(), "a.b"));
expectType<{ "v1.0": { a: 1 } }>(pickPaths(some<{ "v1.0": Pair; v1: 1 }>(), "v1.0.a"));
expectType<{ 404: { a: 1 } }>(pickPaths(some<{ 200: Pair; 404: Pair }>(), "404.a"));
expectType<{ a: 1 }>(omitPaths(some<{ "": 1; a: 1 }>(), ""));
expectType<{ __proto__: { b: 2 } }>(omitPaths(some<{ __proto__: Pair }>(), "__proto__.a"));

// Index signatures.
exact<OmitPaths<Record<string, Pair>, "*.a">, { [key: string]: { b: 2 } }>();
exact<OmitPaths<Record<string, Pair>, "x.a">, { [key: string]: { a?: 1; b: 2 } }>();
exact<PickPaths<Record<string, Pair>, "*.a">, { [key: string]: { a: 1 } }>();
exact<PickPaths<Record<string, 1>, "x" | "y">, { x?: 1; y?: 1 }>();
exact<PickPaths<Record<string, Pair>, "x.a">, { x?: { a: 1 }; "x.a"?: Pair }>();
exact<PickPaths<Record<number, Pair>, "7.a">, { 7?: { a: 1 } }>();
exact<PickPaths<{ [key: string]: unknown; id: 1; 7: 2; secret: 2 }, "id" | "7">, { id: 1; 7: 2 }>();
exact<ReplacePaths<Record<string, Pair>, "*.a", 0>, { [key: string]: { a: 0; b: 2 } }>();
exact<ReplacePaths<Record<string, 1>, "x", 0>, { [key: string]: 0 | 1 }>();

// Types that say nothing.
exact<OmitPaths<any, "a">, any>();
exact<PickPaths<any, "a">, any>();
exact<ReplacePaths<any, "a", 0>, any>();
exact<OmitPaths<unknown, "a"> | PickPaths<never, "a">, unknown>();
exact<PickPaths<unknown, "a">, unknown>();
exact<OmitPaths<never, "a"> | PickPaths<never, "a"> | ReplacePaths<never, "a", 0>, never>();

// Recursive types.
type Tree = { id: 1; secret: 2; children: Tree[] };
type PublicTree = { id: 1; children: PublicTree[] };
expectType<PublicTree>(omitPaths(some<Tree>(), "**.secret"));
expectType<Tree[]>(omitPaths(some<Tree>(), "children.secret").children[0].children);
exact<OmitPaths<{ data: Json }, "data.a.b" | "**.c">, { data: Json }>();
exact<ReplacePaths<{ data: Json }, "data.a", string>, { data: Json }>();
pickPaths(some<{ data: Json }>(), "data.a.b");
type Chain = { n: Chain; end: 1 };
type Ten<Rest extends string> = `n.n.n.n.n.n.n.n.n.n.${Rest}`;
type Far = Ten<Ten<Ten<Ten<Ten<Ten<Ten<Ten<Ten<Ten<Ten<Ten<"end">>>>>>>>>>>>;
pickPaths(some<Chain>(), some<Far>());
replacePaths(some<Chain>(), some<Far>(), (found) => expectType<1>(found));

// The replacer's parameter.
declare function found<Value, const Paths extends string | readonly string[]>(): Parameters<
  Parameters<typeof replacePaths<Value, Paths, 0>>[2]
>[0];
expectType<1 | 2>(found<{ x: Pair[]; y: 3 }, ["x.a", "x.b"]>());
expectType<1 | null | undefined>(found<{ x?: { a?: 1 | null } }, "x.a">());
expectType<1>(found<{ x?: Pair | string | null }, "x.a">());
expectType<Pair[]>(found<{ x: Pair[] }, "x">());
expectType<1 | 3>(found<{ x: Pair; y: { z: { a: 3 }[] }; at: Date }, "**.a">());
expectType<2>(found<Tree, "**.children.secret">());
expectType<1>(found<Record<string, Pair>, "*.a">());
expectType<1 | 2>(found<{ "a.b": 1; a: { b: 2 } }, "a.b">());
expectType<unknown>(found<Order, "extra.a.b">());
expectType<any>(found<any, "a.b">());
expectType<Json>(found<{ data: Json }, "data.a.b">());
expectType<Pair | 1 | 2>(found<{ x: Pair }, string>());
expectType<1 | 2>(found<Pair, "**">());

// A path that is no literal widens the result.
declare const nested: { x: Pair; list: 1[] };
expectType<{ x?: { a?: 1; b?: 2 }; list?: 1[] }>(omitPaths(nested, some<string>()));
expectType<{ x?: { a?: 1; b?: 2 }; list?: 1[] }>(omitPaths(nested, some<`x.${string}`[]>()));
expectType<{ x?: { a?: 1; b?: 2 }; list?: (1 | undefined)[] }>(pickPaths(nested, some<string[]>()));
expectType<{ x: Pair; list?: (1 | undefined)[] }>(pickPaths(nested, ["x", some<string>()]));
expectType<{ x: { a?: 1; b?: 2 }; list: 1[] }>(omitPaths(nested, some<"x.a" | "x.b">()));
expectType<{ x?: { a?: 1; b?: 2 } }>(pickPaths(nested, some<("x.a" | "x.b")[]>()));
expectType<{ x?: Pair | { a?: 1 } }>(pickPaths(nested, some<"x" | "x.a">()));
expectType<{ x: { a?: 1; b: 2 }; list?: 1[] }>(omitPaths(nested, some<["x.a"] | ["list"]>()));
expectType<{ a: 1 | null; b: 2 | null }>(replacePaths(some<Pair>(), some<string>(), () => null));

// A literal path must match something.
// @ts-expect-error a misspelt key
omitPaths(order, "customer.pasword");
// @ts-expect-error one bad path among good ones
pickPaths(order, ["id", "items.skew"]);
// @ts-expect-error one bad member of a union
omitPaths(order, some<"id" | "nope">());
// @ts-expect-error the same in an array
omitPaths(order, some<("id" | "nope")[]>());
// @ts-expect-error an array takes no segment
replacePaths(order, "items.0.sku", () => 0);
// @ts-expect-error nor does it have properties
omitPaths(order, "items.length");
// @ts-expect-error a string has none either
omitPaths(order, "placed_at.length");
// @ts-expect-error a trailing dot
omitPaths(order, "customer.");
// @ts-expect-error the root is no property
pickPaths(order, "");
// @ts-expect-error an instance is not entered
omitPaths(some<{ m: Money }>(), "m.currencyCode");
// @ts-expect-error at no depth
omitPaths(some<Tree>(), "**.secrte");
// @ts-expect-error no `**` in an allow-list
pickPaths(some<Tree>(), "**.id");
// @ts-expect-error not even where every other path is allowed
pickPaths(some<any>(), ["a.**"]);
// @ts-expect-error a path is a string
omitPaths(order, 1);
omitPaths(order, "extra.any.thing");
omitPaths(some<{ a: unknown; b: any; c: object; d: Record<number, 1> }>(), ["a.x.y", "b.x.y", "c.x.y", "d.x.y"]);
omitPaths(some<{ a: { b: { c: Record<string, 1> } } }>(), "**.any.thing");
omitPaths(some<unknown>(), "a.b");

// Generic code passes its arguments on.
const withoutId = <Row extends { id: number }>(row: Row) => omitPaths(row, "id");
expectType<{ a: 1 }>(withoutId(some<{ id: 1; a: 1 }>()));
const view = <const Paths extends readonly string[]>(paths: Paths) => pickPaths(order, paths);
expectType<{ placed_at: string }>(view(["placed_at"]));
const field = <Key extends keyof Order>(key: Key) => pickPaths(order, ["id", key]);
expectType<{ readonly id: number; placed_at: string }>(field("placed_at"));
const page = <Row>(rows: Row[]) => replacePaths({ rows }, ["rows.at"], () => 0);
expectType<{ rows: { at: number }[] }>(page([{ at: "" }]));
const names = <Row extends Customer>(row: Row) => replacePaths(row, "name", (name) => `${name}`);
expectType<{ name: string; password: string }>(names(order.customer));
