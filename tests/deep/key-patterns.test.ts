import { describe, expect, test } from "vitest";
import { deepOmit, deepReplace } from "../../src/index.js";

const keys = { aba: 1, ab: 1, ba: 1, cabac: 1, ABA: 1, "a*": 1 };

test.each([
  [{ equals: "aba" }, ["aba"]],
  [{ startsWith: "ab" }, ["aba", "ab"]],
  [{ endsWith: "ba" }, ["aba", "ba"]],
  [{ contains: "aba" }, ["aba", "cabac"]],
  [{ startsWith: "ab", endsWith: "ba" }, ["aba"]],
  [{ equals: "aBa", ignoreCase: true }, ["aba", "ABA"]],
  [{ contains: "*", equals: undefined }, ["a*"]],
  ["a*", ["a*"]],
  [
    ["ba", { startsWith: "c" }],
    ["ba", "cabac"],
  ],
])("%j matches %j", (rules, matched) => {
  const found: unknown[] = [];
  deepReplace({ list: [keys] }, rules, (_value, path) => found.push(path.at(-1)));
  expect(found).toEqual(matched);
  expect(Object.keys(deepOmit([keys], rules)[0])).toEqual(Object.keys(keys).filter((key) => !matched.includes(key)));
});

test("a pattern matches no index and no symbol", () => {
  const symbol = Symbol("0");
  expect(deepReplace([{ 0: 1, [symbol]: 2 }], { contains: "0" }, () => "*")).toEqual([{ 0: "*", [symbol]: 2 }]);
});

describe.each([deepOmit, (value, rules) => deepReplace(value, rules, () => "*")])("function %#", (remove) => {
  test.each([
    [{}, "keyOrKeys has an empty pattern"],
    [{ ignoreCase: true }, "keyOrKeys has an empty pattern"],
    [{ endWith: "a" }, 'unknown test "endWith"'],
    [{ endsWith: "a", exec: 1 }, 'unknown test "exec"'],
    [[{ equals: 1 }], '"equals" in a key pattern must be a string'],
  ])("refuses %j", (rules, message) => {
    expect(() => remove({}, rules)).toThrow(TypeError);
    expect(() => remove({}, rules)).toThrow(message);
  });

  test("refuses an instance that has a matching key, and keeps any other", () => {
    const error = Object.assign(new Error(), { apiToken: "t" });
    expect(() => remove({ error }, { endsWith: "token", ignoreCase: true })).toThrow('Cannot reach "error.apiToken"');
    expect(remove({ error }, { endsWith: "secret" }).error).toBe(error);
  });

  test("does not take a buffer's bytes for keys", () => {
    const bytes = new Uint8Array(2);
    expect(remove({ bytes }, { contains: "1" }).bytes).toBe(bytes);
  });
});
