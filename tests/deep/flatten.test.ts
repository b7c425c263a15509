import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flatten, unflatten } from "../../src/index.js";
import { githubPayloads } from "../support/github.js";
import { nested, sample } from "../twins/harness/inputs.js";

const index = { arrays: "index" } as const;
const tag = Symbol("tag");

function nestedTo(levels: number) {
  let value: unknown = 1;
  for (let level = 0; level < levels; level++) value = { a: value };
  return value as object;
}

describe("flatten", () => {
  test("names each leaf by its path, in document order", () => {
    const flat = flatten({ z: 1, db: { pool: { max: 2 }, host: "h" }, a: 3 });
    expect(Object.entries(flat)).toEqual([
      ["z", 1],
      ["db.pool.max", 2],
      ["db.host", "h"],
      ["a", 3],
    ]);
  });

  test.each([
    [null],
    [undefined],
    [{}],
    [[]],
    [new Date(0)],
    [new Map([[1, 2]])],
    [new Uint8Array(2)],
    [() => 1],
    [{ [tag]: 1, b: 2 }],
    [{ $$typeof: tag, props: { id: 1 } }],
  ])("keeps the leaf %o by reference", (leaf) => {
    for (const flat of [flatten({ a: { leaf } }), flatten({ a: { leaf } }, index)]) {
      expect(Object.keys(flat)).toEqual(["a.leaf"]);
      expect(flat["a.leaf"]).toBe(leaf);
    }
  });

  test("enters an array only under index", () => {
    const value = { rows: [{ id: 1 }, [2]] };
    expect(flatten(value).rows).toBe(value.rows);
    expect(flatten(value, index)).toStrictEqual({ "rows.0.id": 1, "rows.1.0": 2 });
  });

  test("keeps an array with holes whole, and leaves out an array's other properties", () => {
    const holes = Object.assign([], { 0: 1, 999999999: 2 });
    const padded = Object.assign(new Array(2), { 0: 1, extra: 2 });
    const flat = flatten({ holes, padded, match: /b/.exec("ab") }, index);
    expect(Object.keys(flat)).toEqual(["holes", "padded", "match.0"]);
  });

  test("takes empty keys, and any delimiter, as text", () => {
    expect(flatten({ "": { "": 1, a: 2 } })).toStrictEqual({ ".": 1, ".a": 2 });
    expect(flatten({ a: { b: 1 } }, { delimiter: "$&" })).toStrictEqual({ "a$&b": 1 });
  });

  test("enters objects of another realm, and those with no prototype", () => {
    const value = { far: runInNewContext("({ a: [1] })"), bare: Object.assign(Object.create(null), { a: 2 }) };
    expect(flatten(value, index)).toStrictEqual({ "far.a.0": 1, "bare.a": 2 });
  });

  test.each([
    [{ "a.b": 1, a: { b: 2 } }, ".", "a.b"],
    [{ a: { b: undefined }, "a.b": undefined }, ".", "a.b"],
    [{ a_: { b: 1 }, a: { _b: 2 } }, "__", "a___b"],
    [{ "": { proto__: 1 }, ["__proto__"]: 2 }, "__", "__proto__"],
  ])("refuses two paths that give one key: %j", (value, delimiter, key) => {
    expect(() => flatten(value, { delimiter })).toThrow(new TypeError(`Two paths give the key "${key}"`));
  });

  test("refuses a cycle, but not a shared object", () => {
    const shared = { id: 1 };
    expect(flatten({ a: shared, b: shared })).toStrictEqual({ "a.id": 1, "b.id": 1 });
    const ring = { next: { list: [] } };
    ring.next.list.push(ring);
    expect(() => flatten(ring, index)).toThrow(new TypeError('Cannot flatten the cycle at "next.list.0"'));
  });
});

describe("unflatten", () => {
  test("builds groups from keys in any order", () => {
    const value = unflatten({ "a.b.c": 1, x: 2, "a.d": 3, "e.b.c": 4, "a.b.f": undefined });
    expect(value).toStrictEqual({ a: { b: { c: 1, f: undefined }, d: 3 }, x: 2, e: { b: { c: 4 } } });
  });

  test("neither enters nor converts a value", () => {
    const leaf = Object.freeze({ 0: 1, "b.c": 2 });
    expect(unflatten({ "a.leaf": leaf }, index).a.leaf).toBe(leaf);
  });

  test.each([[1], [null], [undefined], [{}], [{ c: 1 }], [[]]])(
    "refuses a key below the value %j, in either order",
    (leaf) => {
      const error = new TypeError('The key "x.a" has a value, so "x.a.b.c" cannot lie below it');
      const before = structuredClone(leaf);
      expect(() => unflatten({ "x.a": leaf, "x.a.b.c": 2 })).toThrow(error);
      expect(() => unflatten({ "x.a.b.c": 2, "x.a": leaf })).toThrow(error);
      expect(leaf).toStrictEqual(before);
    },
  );

  test("makes an array only of the keys 0 to n, only under index, and never of the root", () => {
    expect(unflatten({ "a.1.0": 2, "a.0": 1, 0: 3 }, index)).toStrictEqual({ a: [1, [2]], 0: 3 });
    expect(unflatten({ 0: 1 }, index)).toStrictEqual({ 0: 1 });
    expect(unflatten({ "a.0": 1 })).toStrictEqual({ a: { 0: 1 } });
    for (const key of ["2", "999999999", "01", "-1", "1e0", "", "length"]) {
      expect(unflatten({ "a.0": 1, [`a.${key}`]: 2 }, index)).toStrictEqual({ a: { 0: 1, [key]: 2 } });
    }
  });

  test.each([
    "__proto__.admin",
    "a.__proto__.admin",
    "constructor.prototype.admin",
    "__proto__.0",
    "a.__proto__",
    "toString.admin",
  ])("takes %s for ordinary keys", (path) => {
    const value = unflatten({ [path]: true }, index);
    expect(Object.entries(flatten(value, index))).toEqual([[path, true]]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(["admin" in {}, "admin" in Object.prototype.toString]).toEqual([false, false]);
  });
});

describe("both", () => {
  test("keep the root's symbol keys", () => {
    const held = { a: { b: 1 } };
    expect(flatten({ [tag]: held })[tag]).toBe(held);
    expect(unflatten({ [tag]: held })[tag]).toBe(held);
  });

  test("allow 1,000 levels and no more", () => {
    const path = Array(1000).fill("a").join(".");
    expect(flatten(nestedTo(1000))).toEqual({ [path]: 1 });
    expect(flatten(unflatten({ [path]: 1 }, index))).toEqual({ [path]: 1 });
    expect(() => flatten(nestedTo(1001))).toThrow(RangeError);
    expect(() => unflatten({ [`${path}.a`]: 1 })).toThrow(RangeError);
    expect(() => unflatten({ [".".repeat(10_000_000)]: 1 })).toThrow("1,000 levels");
  });

  test("follow each call's delimiter, however many keys came before", () => {
    const wide = Object.fromEntries(Array.from({ length: 30_000 }, (_, id) => [`k${id}`, { "a/b": id }]));
    // Enough new keys to fill the cache of paths, and to have it emptied.
    for (let round = 0; round < 3; round++) expect(JSON.stringify(unflatten(flatten(wide)))).toBe(JSON.stringify(wide));
    expect(unflatten({ "a.b/c": 1 })).toEqual({ a: { "b/c": 1 } });
    expect(unflatten({ "a.b/c": 1 }, { delimiter: "/" })).toEqual({ "a.b": { c: 1 } });
  });

  test.each([flatten, unflatten])(
    "check their arguments, and serve as callbacks",
    (convert: (...args: unknown[]) => unknown) => {
      for (const value of [null, "a", [], new Date(0)])
        expect(() => convert(value)).toThrow("value must be a plain object");
      expect(() => convert({}, { delimiter: "" })).toThrow('Option "delimiter" must be a string that is not empty');
      expect(() => convert({}, { arrays: true })).toThrow('Option "arrays" must be "keep" or "index"');
      expect(() => convert({}, { safe: true })).toThrow('Unknown option "safe"');
      expect([{ a: 1 }, { b: 2 }].map(convert)).toEqual([{ a: 1 }, { b: 2 }]);
    },
  );

  test.each([{}, index, { delimiter: "::", ...index }])("undo each other with %j", (options) => {
    const generated = sample(nested(fc.constantFrom("a", "b", "", "1", "2", "length", "__proto__")), 300);
    for (const value of [...generated, ...githubPayloads().slice(0, 40)]) {
      expect(unflatten(flatten(value, options), options)).toStrictEqual(value);
    }
  });
});
