// Generic helpers that read a part of a converted value, as the client of a paged API does.

import * as t from "typetwin";
import { that } from "./expect.js";

interface Page<Row> {
  items: Row[];
  by_id: Record<string, Row>;
  has_more: boolean;
}

const row = { user_id: 1, x_trace: "a", metadata: { a_b: 2 } };
const page: Page<typeof row> = { items: [row], by_id: { r1: row }, has_more: false };

const plain = t.keyCodec();
const list = <Row>(wire: Page<Row>): t.DecodeKeys<Row>[] => plain.decode(wire).items;
const send = <Row>(body: { allRows: readonly Row[] }): t.EncodeKeys<Row>[] => plain.encode(body).all_rows;
const decoded = { userId: 1, xTrace: "a", metadata: { aB: 2 } };
that(list(page)).is<(typeof decoded)[]>([decoded]);
that(send({ allRows: [decoded] })).is<(typeof row)[]>([row]);

// These options mean the same at every depth, the path too.
const options = {
  exclude: ["node_id", { startsWith: "x_" }],
  rename: { user_id: "userID" },
  splitDigits: true,
  onCollision: "throw",
  stopPaths: ["**.metadata"],
} as const;
type Options = typeof options;
const api = t.keyCodec(options);
const kept = { userID: 1, x_trace: "a", metadata: { a_b: 2 } };
type Kept = typeof kept;

const listWith = <Row>(wire: Page<Row>): t.DecodeKeys<Row, Options>[] => api.decode(wire).items;
const index = <Row>(wire: Page<Row>): Record<string, t.DecodeKeys<Row, Options>> => api.decode(wire).byId;
const sendWith = <Row>(rows: Row[]): t.EncodeKeys<Row, Options>[] => api.encode({ rows }).rows;
const oneWay = <Row>(wire: Page<Row>): t.Camelize<Row, Options>[] => t.camelize(wire, options).items;
that(listWith(page)).is<Kept[]>([kept]);
that(Object.values(index(page))).is<Kept[]>([kept]);
that(sendWith([kept])).is<(typeof row)[]>([row]);
that(oneWay(page)).is<Kept[]>([kept]);

// An option that changes no type may be named in the result's type, or left out.
const checked = { onCollision: "throw" } as const;
const named = <Row>(wire: Page<Row>): t.Camelize<Row, typeof checked>[] => t.camelize(wire, checked).items;
const unnamed = <Row>(wire: Page<Row>): t.Camelize<Row>[] => t.camelize(wire, checked).items;
that([...named(page), ...unnamed(page)]).is<(typeof decoded)[]>([decoded, decoded]);

// A path that starts at the root is for one row, so each row is decoded by itself.
const perRow = { stopPaths: ["metadata"] } as const;
const rowApi = t.keyCodec(perRow);
const each = <Row>(wire: Page<Row>): t.DecodeKeys<Row, typeof perRow>[] => wire.items.map(rowApi.decode);
that(each(page)[0].metadata).is<{ a_b: number }>({ a_b: 2 });

const renamed = <Row>(wire: Page<Row>): t.RenameKeys<Row, { user_id: "id" }>[] =>
  t.renameKeys(wire, { user_id: "id" }).items;
that(renamed(page)[0].id).is<number>(1);

// A row is read by its constraint, also without `strict`.
const idOf = <Row extends { user_id: number }>(row: Row) => t.keyCodec().decode(row).userId;
that(idOf({ user_id: 1, user_name: "a" })).is<number>(1);
