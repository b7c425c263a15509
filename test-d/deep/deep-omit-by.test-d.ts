import { expectType } from "tsd";
import { type DeepOmitBy, deepOmitBy } from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

declare function isNull(value: unknown): value is null;
type NoNulls<Value> = DeepOmitBy<Value, null>;

exact<NoNulls<{ a: 1; b: 1 | null; c: null; d?: 1 | null; e?: null }>, { a: 1; b?: 1; d?: 1 }>();
exact<NoNulls<{ readonly a: 1 | null; readonly b: UserId }>, { readonly a?: 1; readonly b: UserId }>();
exact<NoNulls<{ a: { b: null } | null }>, { a?: Record<never, never> }>();
exact<NoNulls<{ a: (1 | null)[]; b: [null, { c: 1 | null }] }>, { a: (1 | null)[]; b: [null, { c?: 1 }] }>();
exact<NoNulls<{ kind: "a"; b: null } | { kind: "b"; b: 1 }>, { kind: "a" } | { kind: "b"; b: 1 }>();
exact<NoNulls<{ a: 1 | null } & { b: 1 }>, { a?: 1; b: 1 }>();
exact<NoNulls<Record<string, 1 | null>>, { [key: string]: 1 }>();
exact<
  NoNulls<{ a: Money | null; b: Map<1, null>; c: Json }>,
  { a?: Money; b: Map<1, null>; c?: Exclude<Json, null> }
>();
exact<NoNulls<{ a: any; b: unknown; c: never; d?: never }>, { a?: any; b?: unknown; c: never; d?: never }>();
exact<NoNulls<null>, null>();
exact<NoNulls<any>, any>();
exact<NoNulls<unknown>, unknown>();
exact<NoNulls<never>, never>();

// Other guards. A member that only sometimes passes stays, under an optional key.
exact<DeepOmitBy<{ a: 1 | undefined; b?: 1; c: undefined; d: null }, undefined>, { a?: 1; b?: 1; d: null }>();
exact<DeepOmitBy<{ a: string; b: ""; c: "x" }, "">, { a?: string; c: "x" }>();
exact<DeepOmitBy<{ a: { kind: 1 | 2 }; b: { kind: 1; c: 1 } }, { kind: 1 }>, { a?: { kind: 1 | 2 } }>();
exact<DeepOmitBy<{ a: RangeError; b: { name: ""; message: "" } }, Error>, { b?: { name: ""; message: "" } }>();

// Options.
exact<DeepOmitBy<{ a: null; b: { a: 1 | null; c: null } }, null, { keys: "a" }>, { b: { a?: 1; c: null } }>();
exact<
  DeepOmitBy<{ a: null; meta: { a: null } | null }, null, { stopPaths: ["**.meta"] }>,
  { meta: { a: null } | null }
>();
exact<DeepOmitBy<Record<string, { a: 1 | null }>, null, { stopPaths: ["**.meta"] }>, { [key: string]: { a?: 1 } }>();

interface Link {
  label: string | null;
  next: Link | null;
}
exact<NonNullable<NonNullable<NoNulls<Link>["next"]>["next"]>["label"], string | undefined>();

export function generic<Row>(row: Row, rows: Row[], byId: Record<string, Row[]>) {
  expectType<NoNulls<Row>>(deepOmitBy(row, isNull));
  expectType<NoNulls<Row>[]>(deepOmitBy(rows, isNull));
  expectType<{ [id: string]: NoNulls<Row>[] }>(deepOmitBy(byId, isNull));
  const holder = { row };
  expectType<NoNulls<typeof holder>>(deepOmitBy(holder, isNull));
  expectType<number>(deepOmitBy({ row, total: 1 }, isNull).total);
}
