import { expectType } from "tsd";
import type { EnvConfig, EnvValue, FromEnv, Objectify, ToEnv } from "typetwin";

declare function a<Type>(): Type;
type From<Env extends object> = Objectify<{ env: Env }>;

type Config = { portNumber: number; log: { level: "debug" | "info"; path: string }; apiUrl: `https://${string}` };
expectType<Config>(a<FromEnv<ToEnv<Config>>>());
type Rich = { id: bigint; db: { ssl: boolean; user?: string }; tags: { [key: string]: number } };
expectType<Rich>(a<FromEnv<ToEnv<Rich, { prefix: "A"; delimiter: "__" }>, { prefix: "A"; delimiter: "__" }>>());
expectType<{ portNumber: string; logLevel: string }>(a<FromEnv<{ PORT_NUMBER: string; LOG_LEVEL: string }>>());
expectType<{ maxA: 1; maxB: "007"; db: { host: "h"; ssl: true } }>(
  a<FromEnv<{ MAX_A: "1"; MAX_B: "007"; DB_HOST: "h"; DB_SSL: "TRUE" }>>(),
);
expectType<{ db?: { a?: 1; b?: 2 }; c?: string }>(
  a<FromEnv<{ DB_A?: "1"; DB_B?: "2"; readonly C: string | undefined }>>(),
);
expectType<{ a: `${number}` }>(a<FromEnv<{ A: `${number}` }, { coerce: false }>>());
expectType<{ a: 1 } | { b: 2 }>(a<FromEnv<{ A: "1" } | { B: "2" }>>());
expectType<{}>(a<FromEnv<{}>>());
expectType<EnvConfig>(a<FromEnv<any>>());
expectType<[never]>(a<[FromEnv<never>]>());

// Objectify holds for every text that the type allows.
expectType<{ a: EnvValue; b: `${number}` | number; c: boolean; d: EnvValue }>(
  a<From<{ A: string; B: `${number}`; C: "true" | "false"; D: any }> extends infer All ? Required<All> : never>(),
);
expectType<{ a: `https://${string}` | (string | number | boolean)[] }>(a<From<{ A: `https://${string}` }>>());
expectType<{ a: `1${string}` | number | boolean | (string | number | boolean)[] }>(a<From<{ A: `1${string}` }>>());
expectType<{ dev: boolean; port: 80 }>(a<From<{ DEV: boolean; PORT: 80; BUCKET: { get(): void } }>>());
expectType<{}>(a<From<{}>>());

// It keeps an optional variable, unless a key or a group depends on it.
expectType<{ db: { a: 1; b: 2; c?: 3 }; d?: 4 }>(a<From<{ DB_A: "1"; DB_B: "2"; DB_C?: "3"; D?: "4" }>>());
expectType<{ db: 1; dbA?: 2; dbB?: 3; maxA?: 4; maxB?: 5 }>(
  a<From<{ DB: "1"; DB_A?: "2"; DB_B?: "3"; MAX_A?: "4"; MAX_B?: "5" }>>(),
);
expectType<{ db?: { a?: 1 } }>(a<Objectify<{ env: { DB__A?: "1" }; delimiter: "__" }>>());
expectType<EnvConfig>(a<From<{ DB_A: "1"; DB_B?: "2" }>>());
expectType<EnvConfig>(a<From<{ DB?: "0"; DB_A: "1"; DB_B: "2" }>>());
expectType<EnvConfig>(a<From<{ X_A: "0"; X_DB_A: "1"; X_DB_B?: "2" }>>());
expectType<EnvConfig>(a<From<{ DB1?: "1"; DB_1: "2" }>>());
expectType<EnvConfig>(a<From<{ A?: "1"; a: "2" }>>());

// Names or options that are not known
expectType<EnvConfig>(a<Objectify>());
expectType<EnvConfig>(a<From<Record<string, string | undefined>>>());
expectType<EnvConfig>(a<From<{ A: "1"; [name: `B_${string}`]: string }>>());
expectType<EnvConfig>(a<Objectify<{ env: { A: "1" }; prefix: string }>>());
expectType<EnvConfig>(a<Objectify<{ env: { A: "1" }; nonNestingPrefixes: string[] }>>());
expectType<{ a: 1 } | { a: "1" }>(a<Objectify<{ env: { A: "1" }; coerce: boolean }>>());
