import type { ReactElement } from "react";
import { expectType } from "tsd";
import { type Flatten, type FlattenOptions, flatten, type Unflatten, unflatten } from "typetwin";
import { exact } from "../exact.js";

type Index = { arrays: "index" };
type Empty = Record<string, never>;
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const tag: unique symbol;

// Leaves.
type User = { name: string; tags: string[]; address: { city: string; geo?: { lat: number } } };
exact<Flatten<User>, { name: string; tags: string[]; "address.city": string; "address.geo.lat"?: number }>();
exact<Flatten<{}>, {}>();
exact<
  Flatten<{ a: { at: Date; set: Set<1>; run(): void; none: null; gone: undefined; empty: {}; bare: Empty } }>,
  {
    "a.at": Date;
    "a.set": Set<1>;
    "a.run": () => void;
    "a.none": null;
    "a.gone": undefined;
    "a.empty": {};
    "a.bare": Empty;
  }
>();
exact<Flatten<{ readonly a: { readonly b: readonly 1[] } }>, { "a.b": readonly 1[] }>();
exact<Flatten<{ a: { id: string & { brand: 1 }; on: boolean } }>, { "a.id": string & { brand: 1 }; "a.on": boolean }>();
exact<Flatten<{ a: { icon: ReactElement<{ id: 1 }> } }>, { "a.icon": ReactElement<{ id: 1 }> }>();

// Keys.
exact<Flatten<{ 1: { 2: "x" }; "": { "": 1 }; "a.b": { c: 2 } }>, { "1.2": "x"; ".": 1; "a.b.c": 2 }>();
exact<Flatten<{ a: { b: 1 } }, { delimiter: "__" }>, { a__b: 1 }>();
exact<Flatten<{ [tag]: { a: 1 }; b: { c: 1 } }>, { [tag]: { a: 1 }; "b.c": 1 }>();
exact<Flatten<{ a: { [tag]: 1; b: 2 } }>, { a?: { [tag]: 1; b: 2 }; "a.b"?: 2 }>();
exact<Flatten<{ "a.b": 1; a?: { b: 2 } }>, { "a.b": 1 | 2 }>();
exact<Flatten<{ a: { constructor: 1 } | { b: 2 } }>, { "a.constructor"?: 1; "a.b"?: 2 }>();

// A parent that may be a leaf.
exact<Flatten<{ a: { b: 1 } | null }>, { a?: null; "a.b"?: 1 }>();
exact<Flatten<{ a: { b: 1 } | undefined }>, { a?: undefined; "a.b"?: 1 }>();
exact<Flatten<{ a: string | { b: { c: 1 } } }>, { a?: string; "a.b.c"?: 1 }>();
exact<Flatten<{ a: { b?: 1 } }>, { a?: Empty; "a.b"?: 1 }>();

// Unions.
exact<Flatten<{ kind: "a"; a: { b: 1 } } | { kind: "b" }>, { kind: "a"; "a.b": 1 } | { kind: "b" }>();
exact<Flatten<{ by: { kind: "a"; a: 1 } | { kind: "b" } }>, { "by.kind": "a" | "b"; "by.a"?: 1 }>();
type Action<Kind> = Kind extends unknown ? { kind: Kind; payload: { id: Kind } } : never;
exact<Extract<Flatten<Action<1 | 2 | 3 | 4 | 5 | 6 | 7>>, { kind: 7 }>, { kind: 7; "payload.id": 7 }>();

// Types that do not say what they hold.
exact<Flatten<any>, any>();
exact<Flatten<never>, never>();
exact<Flatten<unknown>, { [key: string]: unknown }>();
exact<Flatten<object>, { [key: string]: unknown }>();
exact<Flatten<{ a: unknown }>, { a?: unknown; [key: `a.${string}`]: unknown }>();
exact<Flatten<{ a: any }>, { a?: any; [key: `a.${string}`]: any }>();
exact<Flatten<{ a: object }>, { a?: object; [key: `a.${string}`]: unknown }>();
exact<Flatten<{ a: Json }>, { a?: Json; [key: `a.${string}`]: Json }>();
exact<Flatten<Record<string, Json>>, { [key: string]: Json }>();
exact<Flatten<Record<string, unknown>>, { [key: string]: unknown }>();

// Records.
exact<Flatten<{ a: Record<string, 1> }>, { a?: Empty; [key: `a.${string}`]: 1 }>();
exact<Flatten<{ a: Record<number, { b: 1 }> }>, { a?: Empty; [key: `a.${number}.b`]: 1 }>();
exact<Flatten<{ a: { id: 1; [key: string]: 1 | 2 } }>, { "a.id": 1; [key: `a.${string}`]: 1 | 2 }>();
exact<Flatten<Record<string, { b: 1 } | null>>["k.b"], 1>();
exact<Flatten<Record<string, { id: 1; owner: { id: 2 } }>>["k.owner.id"], 2>();

// Arrays.
exact<Flatten<{ a: [1, { b: 2 }]; none: [] }, Index>, { "a.0": 1; "a.1.b": 2; none: [] }>();
exact<Flatten<{ a: readonly [1, 2?] }, Index>, { "a.0": 1; "a.1"?: 2 }>();
exact<Flatten<{ a: [1, ...2[]] }, Index>, { "a.0": 1; [key: `a.${number}`]: 1 | 2 }>();
exact<Flatten<{ a: string[] }, Index>, { a?: []; [key: `a.${number}`]: string }>();
exact<Flatten<{ a: readonly { b: 1 }[] }, Index>, { a?: []; [key: `a.${number}.b`]: 1 }>();
exact<Flatten<{ a: [1] | [2, 3] }, Index>, { "a.0": 1 | 2; "a.1"?: 3 }>();
exact<Flatten<{ a: [1] | 2[] }, Index>["a.0"], 1 | 2 | undefined>();
exact<Flatten<{ a: 1[][] }, Index>, { a?: []; [key: `a.${number}`]: [] | 1; [key: `a.${number}.${number}`]: 1 }>();

// Recursive types.
type Chain = { id: 1; n?: Chain };
exact<Flatten<Chain>["n.n.n.n.n.n.n.n.n.id"], 1 | undefined>();
exact<Flatten<Chain>["n.n.n.n.n.n.n.n.n.n.id"], unknown>();
type Tree = { id: 1; children: Tree[] };
exact<Flatten<Tree>, { id: 1; children: Tree[] }>();
exact<Flatten<Tree, Index>["children.0.children.3.id"], 1>();
type Six<Value> = { [Key in "a" | "b" | "c" | "d" | "e" | "f"]: Value };
type Three<Value> = { x: { x: { x: Value } } };
exact<Flatten<Six<Three<Three<Three<1>>>>>["f.x.x.x.x.x.x.x.x.x"], 1>();
exact<Flatten<Six<Chain>>["f.id"], unknown>();

// Options that are not known.
exact<Flatten<{ a: { b: 1 } }, { delimiter: "." | "/" }>, { "a.b": 1 } | { "a/b": 1 }>();
exact<Flatten<{ a: [1] }, { arrays?: "index" }>, { a: [1] } | { "a.0": 1 }>();
exact<Flatten<{ a: { b: 1 } }, FlattenOptions>, { [key: string]: unknown }>();
exact<Unflatten<{ ab: 1 }, { delimiter: "" }>, { [key: string]: unknown }>();

// Unflatten.
exact<Unflatten<{ "db.host": string; "db.port": number; id: 1 }>, { db: { host: string; port: number }; id: 1 }>();
exact<Unflatten<{}>, {}>();
exact<Unflatten<{ "a.b.c"?: 1; "a.d": 2; "e.f"?: 3 }>, { a: { b?: { c?: 1 }; d: 2 }; e?: { f?: 3 } }>();
exact<Unflatten<{ a?: null; "a.b"?: 1 }>, { a?: null | { b?: 1 } }>();
exact<Unflatten<{ readonly "a.b": { "c.d": 1 } }>, { a: { b: { "c.d": 1 } } }>();
exact<Unflatten<{ "a.b": 1 } | { "a.c": 2 }>, { a: { b: 1 } } | { a: { c: 2 } }>();
exact<Unflatten<{ 1.5: 1; ".": 2; [tag]: 3 }>, { 1: { 5: 1 }; "": { "": 2 }; [tag]: 3 }>();
exact<Unflatten<{ a___b: 1 }, { delimiter: "__" }>, { a: { _b: 1 } }>();
exact<Unflatten<{ "a.b": any; "a.c": unknown }>, { a: { b: any; c: unknown } }>();
exact<Unflatten<any>, any>();
exact<Unflatten<never>, never>();
exact<Unflatten<object>, { [key: string]: unknown }>();
exact<Unflatten<Record<string, unknown>>, { [key: string]: unknown }>();

type Fields = string | { [key: string]: Fields };
type FieldsOrLists = string | { [key: string]: FieldsOrLists } | FieldsOrLists[];
exact<Unflatten<Record<string, string>>, { [key: string]: Fields }>();
exact<Unflatten<Record<string, string>, Index>, { [key: string]: FieldsOrLists }>();
exact<Unflatten<{ [key: `a.${string}`]: string; id: 1 }>, { a?: { [key: string]: Fields }; id: 1 }>();
exact<Unflatten<{ [key: string]: string; id: "x" }>["id"], "x">();

exact<Unflatten<{ "a.0": 1; "a.1.b": 2 }>, { a: { 0: 1; 1: { b: 2 } } }>();
exact<Unflatten<{ "a.1.b": 2; "a.0": 1 }, Index>, { a: [1, { b: 2 }] }>();
exact<
  Unflatten<{ "a.0": 1; "a.2": 2; "b.0": 1; "b.x": 2; 0: 1 }, Index>,
  { a: { 0: 1; 2: 2 }; b: { 0: 1; x: 2 }; 0: 1 }
>();
exact<Unflatten<{ "a.0": 1; "a.1"?: 2 }, Index>, { a: { 0: 1; 1?: 2 } | (1 | 2)[] }>();
exact<Unflatten<{ "a.0"?: 1; "a.x": 2 }, Index>, { a: { 0?: 1; x: 2 } }>();
exact<Unflatten<{ [key: `a.${number}`]: 1 }, Index>, { a?: { [key: `${number}`]: 1 } | 1[] }>();

// Calls.
declare const user: User;
expectType<Flatten<User>>(flatten(user));
expectType<Flatten<User>[]>([user].map(flatten));
expectType<{ "a/b": number }>(flatten({ a: { b: 1 } }, { delimiter: "/" }));
expectType<{ a: [number] }>(unflatten({ "a.0": 1 }, { arrays: "index" }));
expectType<Flatten<User>>(flatten<User>(user, { arrays: "keep" }));
// @ts-expect-error: the type would ignore the option
flatten<User>(user, { delimiter: "/" });
// @ts-expect-error: an unknown option
flatten(user, { delimiter: "/", safe: true });
// @ts-expect-error: an array
flatten([user]);
// @ts-expect-error: an instance
unflatten(new Map<string, string>());
