import { expect, test } from "vitest";
import { replace } from "../../src/index.js";

const isString = (value: unknown) => typeof value === "string";

test("replaces the root, properties, elements and instances", () => {
  expect(replace("a", isString, () => 1)).toBe(1);
  const order = { at: new Date(0), log: [new Date(0), 1] };
  const text = "1970-01-01T00:00:00.000Z";
  expect(
    replace(
      order,
      (value) => value instanceof Date,
      (date) => date.toISOString(),
    ),
  ).toEqual({ at: text, log: [text, 1] });
});

test("the outermost match wins, and a replacement is not entered", () => {
  expect(replace({ a: [[1]] }, Array.isArray, (list) => [list])).toEqual({ a: [[[1]]] });
});

test("calls back once per match, in document order, with a path that can be kept", () => {
  const calls = [];
  const shared = { c: "y" };
  replace({ a: ["x", shared], b: shared, 0: "z" }, isString, (...call) => calls.push(call));
  expect(calls).toEqual([
    ["z", ["0"]],
    ["x", ["a", 0]],
    ["y", ["a", 1, "c"]],
    ["y", ["b", "c"]],
  ]);
});

test("a callback's error passes through, and the input is unchanged", () => {
  const [value, error] = [{ a: "x", b: "y" }, new Error()];
  const failOnY = (text: string) => {
    if (text === "y") throw error;
  };
  expect(() => replace(value, isString, failOnY)).toThrow(error);
  expect(value).toEqual({ a: "x", b: "y" });
});

test("a wrong argument is named", () => {
  expect(() => replace({}, "string" as never, String)).toThrow(new TypeError("guard must be a function"));
  expect(() => replace({}, isString, 1 as never)).toThrow(new TypeError("replacer must be a function"));
});

test("with `keys`, the guard sees only the values under them and the items there", () => {
  const seen = [];
  const input = { name: "a", paid_at: "b", sent_at: null, tried_at: [["c"]], items: ["d", { made_at: { by: "e" } }] };
  const guard = (value: unknown) => seen.push(value) && isString(value);
  const result = replace(input, guard as never, (_, path) => path.join("/"), { keys: { endsWith: "_at" } });
  expect(result).toEqual({ ...input, paid_at: "paid_at", tried_at: [["tried_at/0/0"]] });
  expect(seen).toEqual(["b", null, [["c"]], ["c"], "c", { by: "e" }]);
});

test("`keys` may be a number or a symbol, and never names an index", () => {
  const symbol = Symbol();
  const result = replace({ 0: "a", [symbol]: "b", list: ["c"] }, isString, () => 1, { keys: [0, symbol] });
  expect(result).toEqual({ 0: 1, [symbol]: 1, list: ["c"] });
});

test("the value at a stop path is kept by reference, and not tested", () => {
  const input = { items: [{ meta: { a: "x" }, b: "y" }], meta: "z", b: "w" };
  const result = replace(input, isString, () => 1, { stopPaths: ["**.meta", "items.b"] });
  expect(result).toEqual({ ...input, b: 1 });
  expect(result.items[0].meta).toBe(input.items[0].meta);
});

test.each([
  [{ keys: {} }, 'Option "keys" has an empty pattern'],
  [{ keys: null }, 'Option "keys" must be a key, a key pattern or an array of them'],
  [{ keys: /_at$/ }, 'Option "keys" must be a key, a key pattern or an array of them'],
  [{ stopPaths: "meta" }, 'Option "stopPaths" must be an array of strings'],
  [{ depth: 1 }, 'Unknown option "depth"'],
  ["meta", "options must be a plain object"],
])("the options %j are refused", (options, message) => {
  expect(() => replace({}, isString, String, options as never)).toThrow(message);
});
