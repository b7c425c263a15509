import { expect, test } from "vitest";
import { camelize, omitPaths, pickPaths, replacePaths } from "../../src/index.js";

const pair = { a: 1, b: 2 };

test.each([
  ["x[*].a", { x: [pair] }, { x: [{ b: 2 }] }],
  ["x[].a", { x: [pair] }, { x: [{ b: 2 }] }],
  ["x[][*].a", { x: [[pair]] }, { x: [[{ b: 2 }]] }],
  ["[*].a", [pair], [{ b: 2 }]],
  ["x.[].a", { x: [pair] }, { x: [{ b: 2 }] }],
  ["*[].a", { x: [pair] }, { x: [{ b: 2 }] }],
  ["**.y[].a", { x: { y: [pair] } }, { x: { y: [{ b: 2 }] } }],
  ["v1.0[].a", { "v1.0": [pair] }, { "v1.0": [{ b: 2 }] }],
  ["x[]", { x: [pair], y: 1 }, { y: 1 }],
  // A key may hold brackets.
  ["ids[]", { "ids[]": 1, y: 1 }, { y: 1 }],
  ["x[].ids[]", { x: [{ "ids[]": 1 }] }, { x: [{}] }],
  ["x[].y[].a", { "x[]": { y: [pair] } }, { "x[]": { y: [{ b: 2 }] } }],
  ["x[].a", { "x[]": pair, x: [pair] }, { "x[]": { b: 2 }, x: [{ b: 2 }] }],
  ["x.[]", { x: { "[]": 1, a: 1 } }, { x: { a: 1 } }],
  ["x[0].a", { x: [pair], "x[0]": pair }, { x: [pair], "x[0]": { b: 2 } }],
])("omitPaths takes %s", (path, value, expected) => {
  expect(omitPaths(value, path)).toEqual(expected);
});

test("so does every other path", () => {
  expect(pickPaths({ x: [pair] }, "x[].a")).toEqual({ x: [{ a: 1 }] });
  expect(replacePaths({ x: [pair] }, "x[*].a", String)).toEqual({ x: [{ a: "1", b: 2 }] });
  const wire = { the_rows: [{ raw_data: { a_b: { c_d: 1 } } }] };
  expect(camelize(wire, { stopPaths: ["the_rows[].raw_data"] }).theRows[0].rawData).toEqual({ a_b: { c_d: 1 } });
  expect(camelize(wire, { dictionaries: ["the_rows[*].raw_data"] }).theRows[0].rawData).toEqual({ a_b: { cD: 1 } });
});

test("brackets hide neither an instance nor **", () => {
  const error = Object.assign(new Error(), { token: "t" });
  expect(() => omitPaths({ errors: [error] } as object, "errors[*].token")).toThrow('Cannot reach "errors.0.token"');
  expect(() => pickPaths({}, "**[].a" as string)).toThrow('pickPaths does not take "**"');
});
