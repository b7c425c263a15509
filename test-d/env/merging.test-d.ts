import { expectType } from "tsd";
import { type MergeEnv, mergeEnv, type Override, override } from "typetwin";
import { exact } from "../exact.js";

declare function a<Type>(): Type;

type Config = { port: number; log: { level: "debug" | "info"; path: string } };
expectType<Config>(override(a<Config>(), a<{ port?: number; log?: { level?: "debug" } }>()));
expectType<{ a: 1; b: 1 | 2; c: null; d?: 3; e?: 1 | 2 }>(
  a<Override<{ a: 1; b: 1; c: { x: 1 }; e?: 1 }, { a: undefined; b?: 2; c: null; d?: 3; e?: 2 }>>(),
);
expectType<{ a: { x: 1 | 2; y?: 3 } }>(a<Override<{ a: { x: 1 } }, { a?: { x: 2; y: 3 } }>>());
expectType<{ a: { x: 2 } | null }>(a<Override<{ readonly a: { x: 1 } }, { a: { x: 2 } | null }>>());
expectType<{ at: Date }>(a<Override<{ at: { x: 1 } }, { at: Date }>>());
expectType<{ [key: string]: 1 | 2; a: 1 | 2 }>(a<Override<{ a: 1 }, Record<string, 2>>>());
expectType<{ a: unknown; b: any; c: 1 }>(a<Override<{ a: 1; b: 1; c: unknown }, { a: unknown; b: any; c: 1 }>>());
expectType<{ a: 1; b: 2 } | { a: 3 }>(a<Override<{ a: 1 }, { b: 2 } | { a: 3 }>>());
expectType<any>(a<Override<any, { a: 1 }>>());
expectType<{ a: string[] }>(override({ a: [1] }, { a: ["x"] }));
expectType<{ a: (number | string)[] }>(override({ a: [1] }, { a: ["x"] }, { arrayMergeStrategy: "concat" }));
expectType<{ a: [1, 2] }>(a<Override<{ a: readonly [1] }, { a: [2] }, { arrayMergeStrategy: "concat" }>>());
expectType<{ a: (1 | 2)[] }>(a<Override<{ a: [1] }, { a: [2] }, { arrayMergeStrategy: "concat-unique" }>>());

type Service = { db?: { host: string }; log: { to: "file"; path: string } | { to: "console" } };
expectType<Service>(override(a<Service>(), a<Partial<Service>>()));
expectType<{ [key: string]: unknown }>(mergeEnv(a<Record<string, number>>(), process.env));

interface Chain {
  id: number;
  next?: Chain;
}
expectType<number | undefined>(override(a<Chain>(), a<Chain>()).next?.next?.id);
expectType<number | undefined>(mergeEnv(a<Chain>(), a<Chain>()).next?.next?.id);

expectType<{ fooBar: number; bar: { baz: boolean } }>(mergeEnv({}, { FOO_BAR: 1, BAR__BAZ: true }));
expectType<{ port: number; db: { ssl: boolean; host: string } }>(
  mergeEnv({ port: 1, db: { ssl: false } }, { PORT: "2" }, { db: { ssl: "on", host: "h" } }),
);
expectType<{ a: 1; user: { id: 1 } }>(a<MergeEnv<{ a: 1; user: { id: 1 } }, { A__B: "x"; USER: string }>>());
expectType<{ a?: number | string; b?: { c?: 1 }; list: 1[] | string }>(
  a<MergeEnv<{ a?: number; list: 1[] }, [{ A?: string; B__C?: 1; LIST?: string }]>>(),
);
expectType<{ a: number; b?: 2 }>(a<MergeEnv<{ a: number }, { b: 2 }[]>>());
expectType<{ a: 1 }>(a<MergeEnv<{ a: 1 }, []>>());
expectType<{ [key: string]: unknown; port: number; db: { [key: string]: unknown; host: string } }>(
  mergeEnv({ port: 1, db: { host: "h" } }, process.env),
);

// A recursive JSON type stays itself.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };
type JsonWithoutNull = string | number | boolean | JsonWithoutNull[] | { [key: string]: JsonWithoutNull };
type Row = { meta: Json };
expectType<Row>(override(a<Row>(), a<Partial<Row>>(), { arrayMergeStrategy: "concat" }));
expectType<Row>(override(a<Row>(), a<{ meta: JsonWithoutNull }>()));
expectType<Row>(override(a<{ meta: JsonWithoutNull }>(), a<Row>()));
expectType<{ meta: null }>(override(a<Row>(), { meta: null }));
expectType<{ meta: Json | Date }>(override(a<Row>(), a<{ meta?: Date }>()));
expectType<Row>(mergeEnv(a<Row>(), a<Partial<Row>>()));
expectType<Row>(mergeEnv({}, a<Row>()));
expectType<{ meta: number }>(mergeEnv({ meta: 1 }, a<Row>()));
expectType<{ [key: string]: unknown; meta: Json }>(mergeEnv(a<Row>(), process.env));
expectType<{ a: any }>(mergeEnv(a<{ a: any }>(), { A: "1" }));

// A number and its text are one key.
exact<MergeEnv<{ 404: { title: string } }, [{ "404": null }]>, { 404: null }>();
exact<MergeEnv<{ "404": { a: 1 } }, [{ 404: { b: 2 } }]>, { 404: { a: 1; b: 2 } }>();
exact<MergeEnv<Record<number, number>, [{ "404": "1" }]>[404], number | "1">();
