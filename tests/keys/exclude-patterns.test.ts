import { expect, test } from "vitest";
import { camelize, constantify, kebabify, keyCodec, pascalize, snakify } from "../../src/index.js";

test("a pattern keeps each key that it matches, and their values are converted", () => {
  const status = { _raw_id: { a_b: 1 }, "last_seen:": 2, node_id: 3, user_id: 4 };
  const result = camelize(status, { exclude: [{ startsWith: "_" }, { endsWith: ":" }, "node_id"] });
  expect(result).toEqual({ _raw_id: { aB: 1 }, "last_seen:": 2, node_id: 3, userId: 4 });
});

test.each([camelize, pascalize, snakify, kebabify, constantify])("%o takes a pattern", (convert) => {
  const result = convert({ "X-Api_key": 1, "Y-Api_key": 2 }, { exclude: [{ startsWith: "x-", ignoreCase: true }] });
  expect(Object.keys(result)).toEqual(["X-Api_key", ...Object.keys(convert({ "Y-Api_key": 2 }))]);
});

test("a string keeps its literal meaning", () => {
  expect(camelize({ a_b: 1, "a_b*": 2 }, { exclude: ["a_b*", "*"] })).toEqual({ aB: 1, "a_b*": 2 });
});

test("rename beats a pattern", () => {
  const options = { exclude: [{ contains: "_" }], rename: { a_b: "x" } };
  expect(camelize({ a_b: 1, c_d: 2 }, options)).toEqual({ x: 1, c_d: 2 });
});

test("a codec leaves the matching keys alone in both directions", () => {
  const { decode, encode } = keyCodec({ exclude: [{ startsWith: "x_" }] });
  const wire = { x_trace_id: 1, user_id: 2 };
  expect(decode(wire)).toEqual({ x_trace_id: 1, userId: 2 });
  expect(encode(decode(wire))).toEqual(wire);
});

test.each([[{}], [{ ignoreCase: true }], [{ prefix: "_" }], [1], [null]])("the rule %o is a TypeError", (rule) => {
  const options = { exclude: [rule] } as never;
  for (const call of [() => camelize(1, options), () => keyCodec(options)]) {
    expect(call).toThrow(TypeError);
    expect(call).toThrow('Option "exclude"');
  }
});

test("a later change to a pattern does not reach a codec", () => {
  const pattern = { startsWith: "X_", ignoreCase: true };
  const { decode } = keyCodec({ exclude: [pattern] });
  Object.assign(pattern, { startsWith: "y_", ignoreCase: false });
  expect(decode({ x_id: 1, y_id: 2 })).toEqual({ x_id: 1, yId: 2 });
});
