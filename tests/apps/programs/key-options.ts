// Options and shapes that the compiler reads differently without `strict`, where `undefined` fits every type and
// `unknown` fits every type whose keys are all optional.

import * as t from "typetwin";
import { that } from "./expect.js";

const row = { a_b: 1, c_d: { e_f: 2 } };
that(t.camelize(row, { exclude: ["c_d"] })).is<{ aB: number; c_d: { eF: number } }>({ aB: 1, c_d: { eF: 2 } });
that(t.camelize(row, { depth: 1 })).is<{ aB: number; cD: { e_f: number } }>({ aB: 1, cD: { e_f: 2 } });
that(t.keyCodec({ app: "kebab" }).decode({ a_b: 1 })).is<{ "a-b": number }>({ "a-b": 1 });
that(t.renameKeys(row, { a_b: "x" }, { depth: 1 })).is<{ x: number; c_d: { e_f: number } }>({ x: 1, c_d: row.c_d });
that(t.snakeCase("HTTP-line1", { splitDigits: true })).is<"http_line_1">("http_line_1");
that(t.words("user-ID")).is<["user", "ID"]>(["user", "ID"]);

const traced = <Given extends unknown[], Result>(run: (...given: Given) => Result) => run;
that(traced(t.renameKeys)({ a_b: 1 }, { a_b: "x" }, { depth: 1 })).is<{ x: number }>({ x: 1 });

const maybe: { exclude?: ["a_b"] } = {};
that(t.camelize({ a_b: 1 }, maybe)).is<{ a_b?: number; aB?: number }>({ aB: 1 });

interface Filter {
  page_size?: number;
  sort_by?: { line_1?: string };
}
const filter: Filter = { page_size: 5 };
that(t.camelize(filter)).is<{ pageSize?: number; sortBy?: { line1?: string } }>({ pageSize: 5 });
that(t.lossyKeys(filter)).is<"line_1"[]>([]);

const noMethod: { toJSON: null } = { toJSON: null };
that(t.snakify(noMethod)).is<{ to_json: null }>({ to_json: null });
that(t.lossyKeys(noMethod)).is<"toJSON"[]>(["toJSON"]);
