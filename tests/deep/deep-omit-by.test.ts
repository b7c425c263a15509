import { expect, test } from "vitest";
import { deepOmitBy } from "../../src/deep/deep-omit-by.js";

const isNull = (value: unknown) => value === null;

test("removes properties at any depth, but no item, no emptied object and not the root", () => {
  const symbol = Symbol();
  const input = { a: null, b: { c: null }, list: [null, { d: null, e: 0 }], [symbol]: null };
  expect(deepOmitBy(input, isNull)).toStrictEqual({ b: {}, list: [null, { e: 0 }] });
  expect(input.b).toEqual({ c: null });
  expect(deepOmitBy(null, isNull)).toBeNull();
});

test("an instance can match, and is not searched", () => {
  const error = Object.assign(new Error(), { code: null });
  expect(deepOmitBy({ error }, isNull).error).toBe(error);
  expect(deepOmitBy({ error }, (value) => value instanceof Error)).toStrictEqual({});
});

test("the guard gets each property's value once, and nothing from inside a match", () => {
  const seen = [];
  let reads = 0;
  const input = {
    get a() {
      return ++reads;
    },
    b: [{ c: 2 }],
  };
  const isList = (...call) => seen.push(call) && Array.isArray(call[0]);
  expect(deepOmitBy(input, isList as never)).toEqual({ a: 1 });
  expect(seen).toEqual([[1], [[{ c: 2 }]]]);
});

test("`keys` and `stopPaths` say where to look", () => {
  const input = { paid_at: null, note: null, meta: { seen_at: null }, items: [{ sent_at: null, meta: null }] };
  const result = deepOmitBy(input, isNull, { keys: [{ endsWith: "_at" }, "meta"], stopPaths: ["**.meta"] });
  expect(result).toStrictEqual({ note: null, meta: { seen_at: null }, items: [{ meta: null }] });
  expect(result.meta).toBe(input.meta);
  expect(deepOmitBy(input, isNull, { stopPaths: [""] })).toBe(input);
});

test("a cycle is rebuilt, and `__proto__` is a key like any other", () => {
  const ring = JSON.parse('{ "__proto__": { "a": null }, "b": null }');
  ring.next = ring;
  const copy = deepOmitBy(ring, isNull);
  expect(copy.next).toBe(copy);
  expect(Object.entries(copy)[0]).toEqual(["__proto__", {}]);
});

test("a wrong argument is named", () => {
  expect(() => deepOmitBy({}, null)).toThrow(new TypeError("guard must be a function"));
  expect(() => deepOmitBy({}, isNull, { key: "a" } as never)).toThrow(new TypeError('Unknown option "key"'));
});
