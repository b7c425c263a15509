import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { replaceValues } from "../../src/index.js";

test("replaces values, and renames where the mapped value is a string", () => {
  const fancy = { bar: "bar" };
  const copy = replaceValues([{ foo: "bar", bar: { test: "bar" }, qux: 123 }], { bar: fancy, qux: "foop" });
  expect(copy).toEqual([{ foo: fancy, bar: { test: fancy }, foop: 123 }]);
  expect(copy[0].foo).toBe(fancy);
});

test("only whole strings and the map's own keys match, once", () => {
  const value = ["constructor", "__proto__", "a a", "a", "c", 1, "1"];
  const map = { a: "b", b: "x", c: undefined, 1: "one" };
  expect(replaceValues(value, map)).toEqual(["constructor", "__proto__", "a a", "b", undefined, 1, "one"]);
});

test.each([new Map([["a", "b"]]), runInNewContext('new Map([["a", "b"]])')])("a Map renames nothing (%#)", (map) => {
  expect(replaceValues({ a: "a" }, map)).toEqual({ a: "b" });
});

test.each([null, "a", ["a"], new Set()])("refuses the map %j", (map) => {
  expect(() => replaceValues({}, map as never)).toThrow(new TypeError("map must be a plain object or a Map"));
});
