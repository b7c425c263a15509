import { expect, test } from "vitest";
import { keyMatcher } from "../../src/data/key-pattern.js";

const symbol = Symbol("id");
const KEYS = ["id", "ID", "_id", "user_id", "idle", "a*", "404", "", symbol];

test.each([
  [{ equals: "id" }, ["id"]],
  [{ equals: "iD", ignoreCase: true }, ["id", "ID"]],
  [{ equals: "" }, [""]],
  [{ startsWith: "id" }, ["id", "idle"]],
  [{ endsWith: "_id" }, ["_id", "user_id"]],
  [{ contains: "*" }, ["a*"]],
  [{ startsWith: "id", endsWith: "d", contains: undefined }, ["id"]],
  [{ contains: "" }, KEYS.slice(0, -1)],
  ["*", []],
  [
    [404, symbol, { startsWith: "_" }],
    ["_id", "404", symbol],
  ],
  [[], []],
])("%o matches %o", (rules, matched) => {
  expect(KEYS.filter(keyMatcher("keys", rules))).toEqual(matched);
});

test.each([
  [{}, "keys has an empty pattern"],
  [{ ignoreCase: true, equals: undefined }, "keys has an empty pattern"],
  [[{ equals: "a", endWith: "b" }], 'the unknown test "endWith"'],
  [{ contains: /a/ }, '"contains" in a key pattern must be a string'],
  [{ equals: "a", ignoreCase: 1 }, '"ignoreCase" in a key pattern must be a boolean'],
  [/a/, "keys must be a key, a key pattern or an array of them"],
  [[["a"]], "keys must be a key"],
  [undefined, "keys must be a key"],
])("%o is refused", (rules, message) => {
  expect(() => keyMatcher("keys", rules)).toThrow(TypeError);
  expect(() => keyMatcher("keys", rules)).toThrow(message);
});
