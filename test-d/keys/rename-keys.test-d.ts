import { expectType } from "tsd";
import { type RenameKeys, type RenameKeysOptions, renameKeys } from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Ids = { _id: "id" };

type Untouched = [any, unknown, never, null, Date, Money, UserId, Json, Record<string, unknown>, Map<1, { _id: 1 }>];
exact<RenameKeys<Untouched, Ids>, Untouched>();
exact<RenameKeys<never, Ids>, never>();
exact<RenameKeys<{ a_b: 1; userID: 2; 404: 3 }, Ids>, { a_b: 1; userID: 2; 404: 3 }>();

interface Post {
  readonly _id: string;
  reply_to?: Post | null;
  tags: readonly [{ _id?: 1 }, ...string[]];
}
type AppPost = { readonly id: string; reply_to?: AppPost | null; tags: readonly [{ id?: 1 }, ...string[]] };
exact<RenameKeys<Post, Ids>, AppPost>();
exact<RenameKeys<{ _id: 1 } | { a: 2 }, Ids>, { id: 1 } | { a: 2 }>();
exact<RenameKeys<{ a: 1; b: 2 }, { a: "b"; b: "a" }>, { b: 1; a: 2 }>();
exact<RenameKeys<{ _id: 1; id: 2 }, Ids>, { id: 1 | 2 }>();
exact<RenameKeys<{ 404: 1 }, { 404: "missing" }>, { missing: 1 }>();
exact<RenameKeys<Record<string, { _id: 1 }>, Ids>, { [key: string]: { id: 1 } }>();
exact<RenameKeys<{ toJSON: () => 1; _id: 1 }, Ids>, { toJSON: () => 1; id: 1 }>();

// The table and the options need no `as const`.
const nested = { _id: { _id: { _id: 1 } } };
expectType<{ id: { id: { id: number } } }>(renameKeys(nested, { _id: "id" }));
expectType<{ id: { id: { _id: number } } }>(renameKeys(nested, { _id: "id" }, { depth: 2 }));
expectType<{ id: { _id: { _id: number } } }>(renameKeys(nested, { _id: "id" }, { stopPaths: ["_id"] }));
expectType<{ id: { _id: { id: number } } }>(renameKeys(nested, { _id: "id" }, { dictionaries: ["_id"] }));
expectType<{ id: 1 }>(renameKeys<{ _id: 1 }, Ids>({ _id: 1 }, { _id: "id" }, { onCollision: "throw" }));

// What the table or the options leave open, the type leaves open.
exact<RenameKeys<{ _id: 1 }, { _id: "id" | "key" }>, { id?: 1; key?: 1 }>();
exact<RenameKeys<{ _id: 1 }, { _id?: "id" }>, { _id?: 1; id?: 1 }>();
exact<RenameKeys<{ _id: 1 }, Ids | { a: "b" }>, { _id?: 1; id?: 1 }>();
exact<RenameKeys<{ _id: 1 }, Record<string, string>>, { [key: string]: 1 }>();
exact<RenameKeys<{ _id: 1; a: 2 }, { _id: string }>, { [key: string]: 1 | 2; a: 1 | 2 }>();
declare const either: { depth: 1 } | { stopPaths: ["other"] };
expectType<{ id: { _id: { _id: number } } } | { id: { id: { id: number } } }>(
  renameKeys(nested, { _id: "id" }, either),
);

// Generic code can pass on a value, a table and options.
export const rows = <Row>(page: { items: Row[] }): RenameKeys<Row, Ids>[] => renameKeys(page, { _id: "id" }).items;
export const wrap = <Value, const Table extends Record<string, string>, const Options extends RenameKeysOptions>(
  value: Value,
  table: Table,
  options?: Options,
): RenameKeys<Value, Table, Options> => renameKeys(value, table, options);
