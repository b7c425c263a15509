import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { envy, objectify } from "../../src/index.js";
import { seeded } from "../support/env.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Each variable holds its own name, so that a result shows where each one went. */
const named = (names: string) => Object.fromEntries(names.split(" ").map((name) => [name, name]));

test.each<[string, object]>([
  [
    "PORT_NUMBER LOG_LEVEL LOG_FILE_PATH",
    { portNumber: "PORT_NUMBER", log: { level: "LOG_LEVEL", filePath: "LOG_FILE_PATH" } },
  ],
  ["DB_POOL_MIN DB_POOL_MAX DB_HOST", { db: { pool: { min: "DB_POOL_MIN", max: "DB_POOL_MAX" }, host: "DB_HOST" } }],
  ["MAX_CONNECTIONS MAX_TIMEOUT", { maxConnections: "MAX_CONNECTIONS", maxTimeout: "MAX_TIMEOUT" }],
  ["DB_MAX_A DB_MAX_B", { db: { maxA: "DB_MAX_A", maxB: "DB_MAX_B" } }],
  ["TERM TERM_PROGRAM TERM_ID", { term: "TERM", termProgram: "TERM_PROGRAM", termId: "TERM_ID" }],
  ["DB1 DB_1", { db1: "DB1", db_1: "DB_1" }],
  ["DB_1", { db1: "DB_1" }],
  ["DB_1 DB1_A DB1_B", { db_1: "DB_1", db1: { a: "DB1_A", b: "DB1_B" } }],
  ["A1_B_2 A_1_B2", { a1B_2: "A1_B_2", a_1B2: "A_1_B2" }],
  ["A_ A_B A__C", { a_: "A_", a: { b: "A_B", _c: "A__C" } }],
  ["log_level Log_Path ProgramFiles", { log: { level: "log_level", path: "Log_Path" }, programFiles: "ProgramFiles" }],
  ["http_proxy HTTP_PROXY httpProxy", { httpProxy: "HTTP_PROXY" }],
  ["http_proxy Http_Proxy", { httpProxy: "Http_Proxy" }],
  ["_ _A 1A A.B A-B É ProgramFiles(x86) A", { a: "A" }],
])("%s nest as they should", (names, config) => {
  expect(objectify({ env: named(names) })).toStrictEqual(config);
});

test.each<[string, object]>([
  ["LOG__FILE_PATH", { log: { filePath: "LOG__FILE_PATH" } }],
  ["DB DB__HOST", { db: "DB", db__host: "DB__HOST" }],
  ["LOG_A LOG_B MAX__A", { logA: "LOG_A", logB: "LOG_B", max: { a: "MAX__A" } }],
  ["DB1__A DB_1__A", { db1: { a: "DB1__A" }, db_1: { a: "DB_1__A" } }],
])('%s nest as they should with the delimiter "__"', (names, config) => {
  expect(objectify({ env: named(names), delimiter: "__" })).toStrictEqual(config);
});

test.each("max min is enable disable has use show hide allow deny skip force".split(" "))("%s never nests", (word) => {
  expect(objectify({ env: { [`${word}_a`]: "1", [`${word}_b`]: "2" } })).toEqual({ [`${word}A`]: 1, [`${word}B`]: 2 });
});

test("nonNestingPrefixes replaces the list", () => {
  const env = { MAX_A: "1", MAX_B: "2", LOG_A: "3", LOG_B: "4" };
  expect(objectify({ env, nonNestingPrefixes: ["log"] })).toEqual({ max: { a: 1, b: 2 }, logA: 3, logB: 4 });
});

test.each(["MY_APP", "MY_APP_", "myApp"])("the prefix %s is matched whole, and stripped", (prefix) => {
  const env = named("MY_APP_PORT my_app_host MY_APP_2FA MY_APPLE_ID MY_APP MY_APP_ PORT");
  expect(objectify({ env, prefix })).toEqual({ port: "MY_APP_PORT", host: "my_app_host", "2fa": "MY_APP_2FA" });
});

test("the delimiter follows the prefix, unless that ends in an underscore", () => {
  const env = named("APP__A APP_B__C");
  expect(objectify({ env, prefix: "APP", delimiter: "__" })).toEqual({ a: "APP__A" });
  expect(objectify({ env, prefix: "APP_", delimiter: "__" })).toEqual({ _a: "APP__A", b: { c: "APP_B__C" } });
});

test.each<[string, unknown]>([
  ["true", true],
  ["FALSE", false],
  ["123", 123],
  ["0", 0],
  ["-2.5", -2.5],
  ["a,b", ["a", "b"]],
  ["80,443", [80, 443]],
  ["007,True,1", ["007", true, 1]],
])("%j is converted", (text, value) => {
  expect(objectify({ env: { A: text } })).toStrictEqual({ a: value });
  expect(objectify({ env: { A: text }, coerce: false })).toStrictEqual({ a: text });
});

test.each([
  ...["007", "1.10", "1e3", "98765432109876543", "-0", "+1", " 1", "0x10", "NaN", "Infinity", "yes", "null", "true\n"],
  ...["Hello, world", "a,", ",", "a,,b", "", "[1,2]", '{"a":1,"b":2}'],
])("%j stays as it is", (text) => {
  expect(objectify({ env: { A: text } })).toStrictEqual({ a: text });
});

test("numbers and booleans in env are read as their text, and objects are no variables", () => {
  const env = { DEV: true, PORT: 80, UNSET: undefined, BUCKET: { get() {} } };
  expect(objectify({ env })).toStrictEqual({ dev: true, port: 80 });
});

test("env defaults to process.env, and to nothing where there is no process", () => {
  vi.stubEnv("TYPETWIN_TEST_PORT", "80");
  expect(objectify({ prefix: "TYPETWIN_TEST" })).toEqual({ port: 80 });
  vi.stubGlobal("process", undefined);
  const configs = [objectify(), objectify({ defaults: { port: 1 } })];
  vi.unstubAllGlobals();
  expect(configs).toEqual([{}, { port: 1 }]);
});

test("transform is applied last, and env is not changed", () => {
  const env = Object.freeze({ PORT: "80" });
  expect(objectify({ env, transform: (config) => config.port + 1 })).toBe(81);
  expect(objectify({ env, defaults: { port: 1, host: "h" }, transform: ({ host, port }) => `${host}:${port}` })).toBe(
    "h:80",
  );
});

test.each(["_", "__"] as const)("no name reaches a prototype with the delimiter %j", (delimiter) => {
  const env = named("__proto__ __PROTO____X A____PROTO__ CONSTRUCTOR__PROTOTYPE__X CONSTRUCTOR_PROTOTYPE_Y TO_STRING");
  const before = Reflect.ownKeys(Object.prototype);
  const config = objectify({ env, delimiter });
  expect(leavesOf(config)).toHaveLength(4);
  expect(Object.getPrototypeOf(config)).toBe(Object.prototype);
  expect(Reflect.ownKeys(Object.prototype)).toEqual(before);
});

test("names that nest beyond 1,000 levels are refused", () => {
  const deep = (levels: number) => objectify({ env: { [`${"A__".repeat(levels - 1)}A`]: "x" }, delimiter: "__" });
  expect(leavesOf(deep(1000))).toEqual(["x"]);
  expect(() => deep(1001)).toThrow(/limit of 1,000 levels/);
});

test.each([
  [{ env: "A=1" }, 'Option "env" must be an object'],
  [{ schema: { port: 1 } }, 'Option "schema" must be a Standard Schema'],
  [{ schema: null }, 'Option "schema" must be a Standard Schema'],
  [{ defaults: [] }, 'Option "defaults" must be a plain object or a function'],
  [{ nonNestingPrefixes: "max" }, 'Option "nonNestingPrefixes" must be an array of strings'],
  [{ default: {} }, 'Unknown option "default"'],
])("%j is refused", (options, message) => {
  expect(() => objectify(options as never)).toThrow(new TypeError(message));
});

function leavesOf(value: unknown): unknown[] {
  return typeof value === "object" && !Array.isArray(value)
    ? Object.values(value as object).flatMap(leavesOf)
    : [value];
}

const name = fc
  .array(fc.constantFrom("A", "B", "DB", "MAX", "PROTO", "1", "2", "_", "_", "_", "__"), { maxLength: 6 })
  .chain((parts) => fc.constantFrom("A", "DB", "MAX").map((first) => first + parts.join("")));
const delimiters = fc.constantFrom("_" as const, "__" as const);

test("no variable is lost", () => {
  const property = fc.property(fc.uniqueArray(name, { maxLength: 30, size: "max" }), delimiters, (names, delimiter) => {
    const env = Object.fromEntries(names.map((one) => [one, one]));
    expect(leavesOf(objectify({ env, delimiter })).sort()).toEqual([...names].sort());
  });
  fc.assert(property, seeded);
});

test("the order of the variables changes no value or nesting", () => {
  const spelling = fc
    .tuple(name, fc.nat(2))
    .map(([one, style]) => [one, one.toLowerCase(), one[0] + one.slice(1).toLowerCase()][style]);
  const orders = fc
    .uniqueArray(spelling, { maxLength: 30, size: "max" })
    .chain((names) => fc.tuple(fc.constant(names), fc.shuffledSubarray(names, { minLength: names.length })));
  const property = fc.property(orders, delimiters, (both, delimiter) => {
    const [first, second] = both.map((names) =>
      objectify({ env: Object.fromEntries(names.map((one) => [one, one])), delimiter }),
    );
    expect(second).toStrictEqual(first);
  });
  fc.assert(property, seeded);
});

test("envy writes back the text that a value came from", () => {
  const text = fc
    .array(fc.constantFrom(..."0019-+.e,,, a[{", "true", "e+21"), { maxLength: 6 })
    .map((parts) => parts.join(""));
  const property = fc.property(text, (A) => {
    expect(envy(objectify({ env: { A } }))).toEqual({ A });
  });
  fc.assert(property, { ...seeded, numRuns: 2000 });
});
