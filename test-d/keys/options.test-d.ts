import { expectType } from "tsd";
import { type Camelize, camelize, type DecodeKeys, type EncodeKeys, type KeyPattern } from "typetwin";
import { exact } from "../exact.js";

// Key patterns in `exclude`.
type Status = { _raw_id: { a_b: 1 }; seen_at?: 2; node_id: 3 };
declare const status: Status;
expectType<{ _raw_id: { aB: 1 }; seen_at?: 2; nodeId: 3 }>(
  camelize(status, { exclude: [{ startsWith: "_" }, { endsWith: "_AT", ignoreCase: true }] }),
);
exact<Camelize<{ a_b: 1; c_d: 2; e_f: 3 }, { exclude: ["a_b", { contains: "d" }] }>, { a_b: 1; c_d: 2; eF: 3 }>();
exact<Camelize<{ [key: `x_${string}`]: 1 }, { exclude: [{ startsWith: "x_" }] }>, { [key: `x_${string}`]: 1 }>();
exact<DecodeKeys<{ x_id: 1; y_id: 2 }, { exclude: [{ startsWith: "x_" }] }>, { x_id: 1; yId: 2 }>();
exact<EncodeKeys<{ x_id: 1; yId: 2 }, { exclude: [{ startsWith: "x_" }] }>, { x_id: 1; y_id: 2 }>();

// A pattern that is no literal leaves open each key that it may match.
type Excluding<Pattern extends KeyPattern> = Camelize<{ a_b: 1 }, { exclude: [Pattern] }>;
type Either = { a_b?: 1; aB?: 1 };
exact<Excluding<KeyPattern>, Either>();
exact<Excluding<{ startsWith: string }>, Either>();
exact<Excluding<{ startsWith: "a" | "c" }>, Either>();
exact<Excluding<{ startsWith: "a" } | { startsWith: "c" }>, Either>();
exact<Excluding<{ startsWith: "A"; ignoreCase: boolean }>, Either>();
exact<Excluding<{ startsWith: "a"; endsWith?: "c" }>, Either>();
exact<Excluding<{ startsWith: "a"; endsWith: "c" | undefined }>, Either>();
exact<Excluding<{ startsWith: "c"; endsWith: string }>, { aB: 1 }>();
exact<Camelize<{ a_b: 1 }, { exclude: { startsWith: "a" }[] }>, Either>();
exact<Camelize<{ a_b: 1 }, { exclude: any }>, Either>();

// The name after `**` is taken for no key of an index signature.
type Prices = Record<string, { unit_amount: 1; metadata: { a_b: 1 } }>;
type AppPrices = { [key: string]: { unitAmount: 1; metadata: { a_b: 1 } } };
type Stop = { stopPaths: ["**.metadata"] };
exact<Camelize<Prices, Stop>, AppPrices>();
exact<Camelize<Prices, { dictionaries: ["**.metadata"] }>, AppPrices>();
exact<DecodeKeys<{ by_id: Prices }, Stop>, { byId: AppPrices }>();
exact<EncodeKeys<AppPrices, Stop>, { [key: string]: { unit_amount: 1; metadata: { a_b: 1 } } }>();
exact<Camelize<Record<number, { a_b: 1 }>, Stop>, { [key: number]: { aB: 1 } }>();
exact<Camelize<Record<string, { a_b: 1 }>, { stopPaths: "**.metadata"[] }>, { [key: string]: { aB: 1 } }>();
exact<Camelize<{ [key: string]: { a_b: 1 }; metadata: { a_b: 1 } }, Stop>["metadata"], { a_b: 1 }>();

// Any other segment may still be such a key, and a declared key whose name is in doubt may still be that name.
type Rows = Record<string, { a_b: 1 }>;
exact<Camelize<{ a: Rows }, { stopPaths: ["**.a.b"] }>["a"][string], { a_b: 1 } | { aB: 1 }>();
exact<Camelize<Rows, { stopPaths: ["**.metadata", "ada"] }>[string], { a_b: 1 } | { aB: 1 }>();
exact<Camelize<Rows, { stopPaths: ["**.*"] }>[string], { a_b: 1 }>();
type Unsure = EncodeKeys<{ metaData: { aB: 1 } }, { stopPaths: ["**.meta_data"]; exclude: "metaData"[] }>;
exact<Unsure["meta_data"], { aB: 1 } | { a_b: 1 } | undefined>();
