import { expect, test } from "vitest";
import { jsonify } from "../../src/deep/jsonify.js";

test("gives what a trip through JSON gives, and leaves the input unchanged", () => {
  const input = { at: new Date(0), gone: undefined, list: [() => {}, Number.NaN], never: new Date(Number.NaN) };
  expect(jsonify(input)).toStrictEqual({ at: "1970-01-01T00:00:00.000Z", list: [null, null], never: null });
  expect(input).toHaveProperty("gone");
});

test.each([[undefined], [() => {}], [Symbol()], [{ toJSON() {} }]])("%s has no JSON", (value) => {
  expect(jsonify(value)).toBeUndefined();
});

test("ignores what `map` passes besides the item", () => {
  expect([{ a: 1 }, { b: 2 }].map(jsonify)).toEqual([{ a: 1 }, { b: 2 }]);
});

test("a bigint and a cycle throw", () => {
  const ring: { next?: object } = {};
  ring.next = ring;
  expect(() => jsonify({ id: 1n } as unknown)).toThrow(/BigInt/);
  expect(() => jsonify(ring)).toThrow(/circular/);
});
