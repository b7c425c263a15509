import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { envy } from "../../src/index.js";
import { denseGraph, errorOf, faultsOf, nestedTo } from "../support/env.js";

const loosely = envy as (config: unknown, options?: unknown) => Record<string, string>;

test("names are paths in constant case", () => {
  const config = { portNumber: 1, apiURL: "u", userIDs: "i", s3: { line1: "l", "max-age": 2 }, 404: "n" };
  expect(envy(config)).toEqual({
    404: "n",
    PORT_NUMBER: "1",
    API_URL: "u",
    USER_IDS: "i",
    S3_LINE1: "l",
    S3_MAX_AGE: "2",
  });
});

test.each([
  ["MY_APP", "_", "MY_APP_LOG_FILE_PATH"],
  ["MY_APP_", "_", "MY_APP_LOG_FILE_PATH"],
  ["myApp", "_", "MY_APP_LOG_FILE_PATH"],
  ["myApp", "__", "MY_APP__LOG__FILE_PATH"],
  ["MY_APP_", "__", "MY_APP_LOG__FILE_PATH"],
  ["npm_config_", "_", "npm_config_LOG_FILE_PATH"],
  ["", "__", "LOG__FILE_PATH"],
] as const)("prefix %j with delimiter %j gives %s", (prefix, delimiter, name) => {
  expect(envy({ log: { filePath: "x" } }, { prefix, delimiter })).toEqual({ [name]: "x" });
});

test.each<[unknown, string]>([
  ["", ""],
  [" a, b ", " a, b "],
  [80, "80"],
  [-2.5, "-2.5"],
  [1e21, "1e+21"],
  [2n ** 64n, "18446744073709551616"],
  [false, "false"],
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [new URL("https://example.com/a"), "https://example.com/a"],
  [{ toJSON: () => "own" }, "own"],
  [["a", "b"], "a,b"],
  [["a"], "a"],
  [[0, false, 3n, "a b", "[c"], "0,false,3,a b,[c"],
  [[new URL("https://a.example"), new Date(0)], "https://a.example/,1970-01-01T00:00:00.000Z"],
  [[], "[]"],
  [[{ aB: 1n, c: undefined }], '[{"aB":"1"}]'],
  [[{ toString: 1 }], '[{"toString":1}]'],
  [[[1], [2]], "[[1],[2]]"],
  [["a", ""], '["a",""]'],
  [["a,b"], '["a,b"]'],
  [["a", " b"], '["a"," b"]'],
  [["a\n"], '["a\\n"]'],
  [["[a", "b"], '["[a","b"]'],
  [[1, null, undefined], "[1,null,null]"],
  [new Array(2), "[null,null]"],
])("%o is written as %j", (value, text) => {
  expect(loosely({ value })).toEqual({ VALUE: text });
});

test("nullish leaves, empty groups and symbol keys give no variable", () => {
  expect(envy({ a: null, b: undefined, c: {}, d: { e: null }, [Symbol("f")]: 1 })).toStrictEqual({});
});

test("objects from another realm or without a prototype are entered, and a shared one each time", () => {
  const shared = Object.assign(Object.create(null), { x: 1 });
  expect(loosely({ a: shared, b: shared, c: runInNewContext("({ y: [1, 2] })") })).toEqual({
    A_X: "1",
    B_X: "1",
    C_Y: "1,2",
  });
});

test("every value that no variable can hold is listed, with its path", () => {
  const config = {
    run: () => {},
    cache: { map: new Map(), set: new Set() },
    list: [{ pattern: /a/ }],
    symbol: Symbol(),
    date: new Date(Number.NaN),
    bytes: Buffer.from("a"),
    ratio: Number.NaN,
    limits: [1, Number.NEGATIVE_INFINITY],
  };
  expect(faultsOf(() => loosely(config, { prefix: "APP" }))).toEqual([
    "APP_RUN: run cannot be written to a variable",
    "APP_CACHE_MAP: cache.map cannot be written to a variable",
    "APP_CACHE_SET: cache.set cannot be written to a variable",
    "APP_LIST: list.0.pattern cannot be written to a variable",
    "APP_SYMBOL: symbol cannot be written to a variable",
    "APP_DATE: date cannot be written to a variable",
    "APP_BYTES: bytes cannot be written to a variable",
    "APP_RATIO: ratio is not a finite number",
    "APP_LIMITS: limits.1 is not a finite number",
  ]);
});

test("two paths that give one name are both named", () => {
  expect(errorOf(() => envy({ logLevel: "a", log: { level: "b" } })).issues).toEqual([
    {
      variable: "LOG_LEVEL",
      path: ["log", "level"],
      code: "invalid",
      message: "log.level gives the same name as logLevel",
    },
  ]);
  expect(envy({ logLevel: "a", log: { level: "b" } }, { delimiter: "__" })).toEqual({
    LOG_LEVEL: "a",
    LOG__LEVEL: "b",
  });
});

test("a cycle is refused at once", () => {
  const config = { db: { list: [] as unknown[] } };
  config.db.list.push(config.db);
  expect(faultsOf(() => envy(config))).toEqual(["DB_LIST: db.list.0 is part of a cycle"]);
  expect(faultsOf(() => loosely(denseGraph(40)))).toEqual(["N0: n0 is part of a cycle"]);
});

test("there is no cap on depth below the limit of 1,000 levels", () => {
  expect(loosely(nestedTo(1000))).toEqual({ [`${"A_".repeat(999)}A`]: "1" });
  expect(() => loosely(nestedTo(1001))).toThrow(new RangeError("Data is nested beyond the limit of 1,000 levels"));
});

test("a key named __proto__ is an ordinary key", () => {
  const config = JSON.parse('{ "__proto__": { "a": 1 }, "list": [{ "__proto__": 2 }] }');
  expect(loosely(config)).toEqual({ __PROTO___A: "1", LIST: '[{"__proto__":2}]' });
});

test("it serves as the callback of map", () => {
  expect([{ a: 1 }, { a: 2 }].map(envy)).toEqual([{ A: "1" }, { A: "2" }]);
  expect(() => loosely({}, 1)).toThrow(/^options must be a plain object/);
});

test("bad arguments are named", () => {
  expect(() => loosely(["a"])).toThrow(new TypeError("config must be a plain object"));
  expect(() => loosely({}, { delimiter: "." })).toThrow(new TypeError('Option "delimiter" must be "_" or "__"'));
  expect(() => loosely({}, { prefx: "A" })).toThrow(new TypeError('Unknown option "prefx"'));
});
