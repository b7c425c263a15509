import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { objectify } from "../../../src/index.js";
import { faultsOf } from "../../support/env.js";

const read = (a: unknown, A: string) => objectify({ env: { A }, defaults: { a } }).a;

test.each<[fallback: unknown, text: string, value: unknown]>([
  ["", "12345", "12345"],
  [0, "007", 7],
  [0, "1e3", 1000],
  [0, " +1.50 ", 1.5],
  [0, "-.5", -0.5],
  [0, "9007199254740991", Number.MAX_SAFE_INTEGER],
  [0, "1e+21", 1e21],
  ...["true", "YES", "On", "1"].map((text): [boolean, string, boolean] => [false, text, true]),
  ...["FALSE", "no", "oFF", "0"].map((text): [boolean, string, boolean] => [true, text, false]),
  [0n, "-98765432109876543", -98765432109876543n],
  [new Date(0), "2024-02-29", new Date("2024-02-29")],
  [new Date(0), "2024-01-01T00:30:00+02:00", new Date("2023-12-31T22:30:00Z")],
  [runInNewContext("new Date(0)"), "2024-02-29", new Date("2024-02-29")],
  [null, "1", "1"],
  [undefined, "1", "1"],
  [new URL("https://example.com"), "text", "text"],
  [[], "1, b", ["1", "b"]],
  [[], "a,,b,", ["a", "b"]],
  [[], ' ["a,b", ""]', ["a,b", ""]],
  [[0], "80", [80]],
  [[0], "[]", []],
  [[0, true], "5,yes", [5, true]],
  [[0n], '["1"]', [1n]],
  [[[0]], "[[1],[]]", [[1], []]],
  [
    [{ at: new Date(0), id: 0, note: null }],
    '[{"at":"2024-01-01","id":1,"note":null}]',
    [{ at: new Date("2024-01-01"), id: 1, note: null }],
  ],
  [[{ a: 0 }, { b: "" }], '[{"b":"x"}]', [{ b: "x" }]],
])("the default %o reads %j", (fallback, text, value) => {
  expect(read(fallback, text)).toStrictEqual(value);
});

test.each<[fallback: unknown, expected: string, texts: string[]]>([
  [
    0,
    "a number",
    ["1,5", "9007199254740992", "-9007199254740993.0", "0x10", "1_000", "1e999", "Infinity", "1px", " ", ".", "e"],
  ],
  [false, "a boolean", ["y", "2", "truely"]],
  [0n, "a bigint", ["1.5", "1n", "0x1"]],
  [new Date(0), "an ISO date", ["1", "May 1, 2024", "2023-02-29", "2024-13-01", "2024-01-01T25:00"]],
  [[], "a list of strings", [",", "[a]", "[1]", "[null]"]],
  [[0], "a list of numbers", ["1,x", '["x"]']],
  [[[0]], "a list of arrays", ["1,2", '["1,2"]']],
  [[{ id: 0 }], "a list of objects", ["a", "[{}]", '[{"id":true}]', "[[]]"]],
])("the default %o wants %s", (fallback, expected, texts) => {
  for (const text of texts) expect(faultsOf(() => read(fallback, text))).toEqual([`A: expected ${expected}`]);
});

test("defaults decide names and nesting, fill the gaps, and are neither changed nor shared", () => {
  const defaults = { apiURL: "u", db: { host: "h", ports: [1] }, empty: {}, none: undefined };
  const config = objectify({ env: { API_URL: "v", DB: "x", DB_HOST: "", EMPTY_A: "1", OTHER: "1" }, defaults });
  expect(config).toStrictEqual({ apiURL: "v", db: { host: "h", ports: [1] }, empty: {}, none: undefined });
  expect(defaults.apiURL).toBe("u");
  expect(config.db.ports).not.toBe(defaults.db.ports);
});

test("keepEmpty and coerce", () => {
  expect(objectify({ env: { A: "" }, defaults: { a: "x" }, keepEmpty: true })).toEqual({ a: "" });
  expect(objectify({ env: { A: "1" }, defaults: { a: 0, b: 0 }, coerce: false })).toEqual({ a: "1", b: 0 });
});

test("every fault is listed, in the order of the defaults", () => {
  const options = { env: { app_b: "x", APP_A: "x" }, prefix: "APP", defaults: { a: 0, b: false } };
  expect(faultsOf(() => objectify(options))).toEqual(["APP_A: expected a number", "app_b: expected a boolean"]);
});

test("keys that Object.prototype has are ordinary keys", () => {
  const defaults = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": { "prototype": { "x": 1 } } }');
  const config = objectify({ env: { __PROTO___A: "2", CONSTRUCTOR_PROTOTYPE_X: "3" }, defaults });
  expect(JSON.stringify(config)).toBe('{"__proto__":{"a":2},"constructor":{"prototype":{"x":3}}}');
  expect(["a", "x"].filter((key) => key in {})).toEqual([]);
});

test("defaults that never end are refused", () => {
  const defaults: Record<string, unknown> = {};
  defaults.self = defaults;
  expect(() => objectify({ env: {}, defaults })).toThrow(/limit of 1,000 levels/);
});
