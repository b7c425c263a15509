import { expectType } from "tsd";
import { type DeepOmitBy, deepOmitBy, type Replace, type ReplaceOptions, replace, type ValueOptions } from "typetwin";
import type { Json } from "../data/fixtures.js";
import { exact } from "../exact.js";

declare function isString(value: unknown): value is string;
declare function isNull(value: unknown): value is null;
declare function toDate(text: string): Date;

const options = { keys: { endsWith: "_at" }, stopPaths: ["**.metadata"] } as const satisfies ReplaceOptions;
type Options = typeof options;
type Revived<Value> = Replace<Value, string, Date, Options & { overlap: true }>;

interface Order {
  name: string;
  created_at: string;
  shipped_at: string | null;
  refunded_at?: string;
  metadata: { seen_at: string };
}
interface RevivedOrder {
  name: string;
  created_at: Date;
  shipped_at: Date | null;
  refunded_at?: Date;
  metadata: { seen_at: string };
}
declare const order: Order;

expectType<RevivedOrder>(replace(order, isString, (text) => new Date(text), options));
exact<Replace<Order, string, Date, Options>, RevivedOrder>();

// `keys`: the value under the key and the items there, but not the root or what is inside an object.
exact<Revived<string>, string>();
exact<Revived<string[]>, string[]>();
exact<Revived<{ a_at: string[][]; b_at: [string, 1] }>, { a_at: Date[][]; b_at: [Date, 1] }>();
exact<Revived<{ a_at: { b: string; c_at: string }[] }>, { a_at: { b: string; c_at: Date }[] }>();
exact<
  Revived<{ a_at: any; b_at: unknown; c_at: never; d: unknown }>,
  { a_at: any; b_at: unknown; c_at: never; d: unknown }
>();
exact<Revived<Record<string, string>>, { [key: string]: string | Date }>();
exact<Revived<Record<string, { a_at: string }>>, { [key: string]: { a_at: Date } }>();
exact<Replace<{ a: 1; b: 1; 2: 1 }, 1, 0, { keys: ["a", 2] }>, { a: 0; b: 1; 2: 0 }>();
exact<Replace<{ a: 1 }, 1, 0, { keys: [] }>, { a: 1 }>();
exact<Replace<{ a: Json }, Date, string, Options>, { a: Json }>();

// `stopPaths`.
exact<Replace<{ a: { b: 1; c: 1 }[]; b: 1 }, 1, 0, { stopPaths: ["a.b"] }>, { a: { b: 1; c: 0 }[]; b: 0 }>();
exact<Replace<{ a: 1 }, 1, 0, { stopPaths: [""] }>, { a: 1 }>();
exact<Replace<Record<string, 1>, 1, 0, { stopPaths: ["a"] }>, { [key: string]: 0 | 1 }>();

// Options that are no literals widen.
exact<Replace<{ a: 1; b: 1 }, 1, 0, { keys: "a"[] }>, { a: 0 | 1; b: 1 }>();
exact<Replace<{ a: 1 }, 1, 0, { keys: { endsWith: string } }>, { a: 0 | 1 }>();
exact<Replace<{ a: 1; b: 1 }, 1, 0, { keys?: "a" }>, { a: 0; b: 0 | 1 }>();
exact<Replace<{ a: 1; b: 1 }, 1, 0, { stopPaths: "a"[] }>, { a: 0 | 1; b: 0 }>();
exact<DeepOmitBy<{ a: null; b: null }, null, { keys: "a"[] }>, { a?: null; b: null }>();

interface Folder {
  made_at: string;
  parent: Folder | null;
  metadata: Folder;
}
exact<NonNullable<NonNullable<Revived<Folder>["parent"]>["parent"]>["made_at"], Date>();
exact<NonNullable<Revived<Folder>["parent"]>["metadata"], Folder>();

// @ts-expect-error an unknown option
replace(order, isString, toDate, { keys: "a", stopPath: ["b"] });
// @ts-expect-error the type would ignore the options
replace<Order, string, Date>(order, isString, toDate, options);
// @ts-expect-error the same
deepOmitBy<Order, null>(order, isNull, options);

export function generic<Row, Given extends ValueOptions>(page: { rows: Row[]; next: string | null }, given: Given) {
  const rows: Revived<Row>[] = replace(page, isString, toDate, options).rows;
  const clean = deepOmitBy(replace(page, isString, toDate, options), isNull);
  const cleanRows: DeepOmitBy<Revived<Row>, null>[] = clean.rows;
  const next: string | undefined = clean.next;
  const passed: DeepOmitBy<Order, null, Given> = deepOmitBy(order, isNull, given);
  return [rows, cleanRows, next, passed, replace(order, isString, toDate, given)];
}
