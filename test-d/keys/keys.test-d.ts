import { expectType } from "tsd";
import { type Camelize, camelize, type KeyOptions, type LossyKeys, lossyKeys, type Snakify, snakify } from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

interface City {
  city_name: string;
}
interface Account {
  readonly user_name: string;
  user_email?: string | null;
  pair: ["one_two", City, City?];
  trail: readonly [number, ...City[]];
  created_at: Date;
  on_change(next_value: number): void;
}
exact<
  Camelize<Account>,
  {
    readonly userName: string;
    userEmail?: string | null;
    pair: ["one_two", { cityName: string }, { cityName: string }?];
    trail: readonly [number, ...{ cityName: string }[]];
    createdAt: Date;
    onChange: (next_value: number) => void;
  }
>();
exact<Snakify<{ hiWorld: number; hi_world: string }>, { hi_world: string | number }>();
exact<Snakify<{ aB: { cD: 1 }; a_b: 2 }, { stopPaths: ["a_b"] }>, { a_b: { c_d: 1 } | 2 }>();
exact<Snakify<{ aB: unknown; cD: any; 5: { eF: 1 } }>, { a_b: unknown; c_d: any; 5: { e_f: 1 } }>();
exact<Snakify<{ aB: unknown; cD: any; 5: { eF: 1 } }, { depth: 5 }>, { a_b: unknown; c_d: any; 5: { e_f: 1 } }>();
exact<Snakify<Record<string, { aB: 1 }>>, { [key: string]: { a_b: 1 } }>();
exact<Snakify<{ userId: UserId; netPrice: Money }>, { user_id: UserId; net_price: Money }>();
exact<Camelize<{ 1e-7: 1; [-1.5]: 2 }>, { "1e7": 1; [-1.5]: 2 }>();
exact<Camelize<{ [key: `data_${string}`]: 1 }>, { [key: string]: 1 }>();
exact<Camelize<{ kind_id: 1; a_b: 1 } | { kind_id: 2 }>, { kindId: 1; aB: 1 } | { kindId: 2 }>();
exact<Snakify<{ metaData: Json }>["meta_data"], Json>();
expectType<{ hi_world: number }>(snakify({ hiWorld: 2 }));

interface Thread {
  thread_id: number;
  all_posts: { in_thread: Thread }[];
}
type CamelThread = { threadId: number; allPosts: { inThread: CamelThread }[] };
exact<Camelize<Thread>, CamelThread>();
exact<Camelize<Thread, { exclude: ["absent"] }>, CamelThread>();
exact<
  Camelize<Thread, { stopPaths: ["all_posts.in_thread"] }>,
  { threadId: number; allPosts: { inThread: Thread }[] }
>();

// Options need no `as const`.
const order = { order_id: 1, raw_json: { keep_me: 1 }, by_sku: { ab_1: { unit_price: 2 } }, html_url: "" };
expectType<{ order_id: number; rawJson: { keep_me: number }; bySku: { ab_1: { unitPrice: number } }; htmlURL: string }>(
  camelize(order, {
    stopPaths: ["raw_json"],
    dictionaries: ["by_sku"],
    exclude: ["order_id"],
    rename: { html_url: "htmlURL" },
  }),
);
exact<Camelize<{ a_b: { c_d: 1 } }[], { depth: 1 }>, { aB: { c_d: 1 } }[]>();
exact<Camelize<{ a_b?: { c_d: 1 }; readonly e_f: 1 }, { depth: 1 }>, { aB?: { c_d: 1 }; readonly eF: 1 }>();
exact<Camelize<{ 404: 1; 500: 2 }, { rename: { "404": "notFound" } }>, { notFound: 1; 500: 2 }>();
type Users = { users: Record<string, { raw_json: { a_b: 1 } }> };
exact<Camelize<Users, { stopPaths: ["users.*.raw_json"] }>, { users: { [id: string]: { rawJson: { a_b: 1 } } } }>();
exact<Camelize<Users, { dictionaries: ["users"] }>, { users: { [id: string]: { rawJson: { aB: 1 } } } }>();

// What the options leave open, the type leaves open.
type Sample = { a_b: { c_d: 1 }; e: 2 };
exact<Camelize<Record<string, { a_b: 1 }>, { stopPaths: ["ada"] }>[string], { a_b: 1 } | { aB: 1 }>();
exact<Camelize<Sample, { stopPaths: string[] }>, Sample | { aB: { c_d: 1 } | { cD: 1 }; e: 2 }>();
exact<Camelize<Sample, { depth: 1 | 2 }>["aB"], { c_d: 1 } | { cD: 1 }>();
exact<Camelize<Sample, { exclude: "a_b"[] }>, { a_b?: { cD: 1 }; aB?: { cD: 1 }; e: 2 }>();
exact<Camelize<{ a_b: 1 }, { exclude: ["a_b" | "x"] }>, { a_b?: 1; aB?: 1 }>();
exact<Camelize<{ a_b: 1 }, { exclude: ["a_b"] | ["x"] }>, { a_b?: 1; aB?: 1 }>();
exact<Camelize<{ a_b: 1 }, { rename: { a_b: "x" | "y" } }>, { x?: 1; y?: 1 }>();
exact<Camelize<{ a_b: 1 }, { rename: Record<string, string> }>, { [key: string]: 1 }>();
exact<Camelize<{ a_b: 1; c_d?: 2 }, { rename: { a_b: string } }>, { [key: string]: 1 | 2 | undefined; cD?: 1 | 2 }>();
exact<Snakify<{ a1: 1; b: 2 }, { splitDigits: boolean }>, { a1?: 1; a_1?: 1; b: 2 }>();
exact<Camelize<{ a_b: 1 }, KeyOptions>, { a_b: 1 } | { [key: string]: 1 }>();

// @ts-expect-error a depth is a number
camelize(order, { depth: "1" });

exact<LossyKeys<{ custom_404: 1; sha256: 1; doc: { SPDXID: 1; user_id: 1 } }>, "custom_404" | "SPDXID">();
exact<LossyKeys<Thread>, never>();
exact<LossyKeys<{ next?: Account; list: [{ aB: Money }] } | null>, "aB">();
exact<LossyKeys<{ a: { b: 1 }; c: { b: 1; dE: 1 } }>, "dE">();
exact<LossyKeys<{ a: Record<string, 1> }>, string>();
exact<LossyKeys<{ a: unknown }>, string>();
exact<LossyKeys<{ a: Record<number, 1> }>, never>();
expectType<"sha256"[]>(lossyKeys({ custom_404: 1, sha256: 1 }, { splitDigits: true }));

// Generic code can pass a value on.
export const wrap = <Value extends { user_id: number }>(value: Value): Camelize<Value> => camelize(value);
export const wrapRows = <Row>(rows: Row[]): Camelize<Row>[] => camelize(rows);
export const wrapPair = <Row>(pair: [Row, 1]): [Camelize<Row>, 1] => camelize(pair);

// `**` follows a recursive type to any depth.
interface Folder {
  meta_data: { a_b: 1 };
  sub_folders: Folder[];
}
type CamelFolder = { metaData: { a_b: 1 }; subFolders: CamelFolder[] };
exact<Camelize<Folder, { stopPaths: ["**.meta_data"] }>, CamelFolder>();
exact<Camelize<Folder, { dictionaries: ["**.meta_data"] }>, CamelFolder>();

// Only a function keeps the name `toJSON`.
exact<Snakify<{ toJSON?: () => 1; aB: 1 }>, { toJSON?: () => 1; a_b: 1 }>();
exact<Snakify<{ toJSON: string }>, { to_json: string }>();
exact<Snakify<{ toJSON: unknown }>, { toJSON?: unknown; to_json?: unknown }>();

// An interface that extends a class has its private members.
declare class Secret {
  private hidden: 1;
  user_id?: 1;
}
interface Wrapped extends Secret {}
exact<Camelize<[Secret, Wrapped]>, [Secret, Wrapped]>();
