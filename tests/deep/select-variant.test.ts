import { expect, test } from "vitest";
import { selectVariant } from "../../src/index.js";

enum Network {
  main = 1,
  test = 2,
}

test.each([[[1, 2]], [{ main: 1, test: 2 }], [Network]])("picks one network out of %j", (networks) => {
  const tokens = { dai: { decimals: 18, address: { 1: "0xA", 2: "0xB" } }, new: { address: { 2: "0xC" } } };
  expect(selectVariant(tokens, 1, networks)).toStrictEqual({
    dai: { decimals: 18, address: "0xA" },
    new: { address: undefined },
  });
});

test("a numeric enum's names are not ids", () => {
  expect(selectVariant({ main: "a", test: "b" }, Network.main, Network)).toEqual({ main: "a", test: "b" });
  expect(() => selectVariant({}, "main" as never, Network)).toThrow(new RangeError("variant must be one of: 1, 2"));
});

test("only a non-empty object of ids is a leaf, and its value is not entered", () => {
  const tag = Symbol();
  const value = [{ id: 1, label: { en: { en: "a" } } }, {}, { en: 1, [tag]: 2 }];
  expect(selectVariant(value, "en", ["en", "id"])).toEqual([{ id: 1, label: { en: "a" } }, {}, { en: 1, [tag]: 2 }]);
  expect(selectVariant([["a"]], 0, [0])).toEqual([["a"]]);
});

test("an inherited property is no value for a variant", () => {
  expect(selectVariant({ en: 1 }, "constructor", ["en", "constructor"])).toBeUndefined();
});

test("a wrong argument is named", () => {
  for (const variants of [undefined, "en", [null], new Set(["en"])]) {
    expect(() => selectVariant({}, "en" as never, variants as never)).toThrow(
      new TypeError("variants must be an array, object or enum of strings and numbers"),
    );
  }
  expect(() => selectVariant({}, null as never, ["en"])).toThrow(new TypeError("variant must be a string or a number"));
});
