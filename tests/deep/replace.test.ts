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
