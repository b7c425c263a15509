// A long array takes a shortcut, and must give what its items give one by one.

import fc from "fast-check";
import { expect, test } from "vitest";
import {
  camelize,
  deepOmit,
  deepOmitBy,
  deepReplace,
  keyCodec,
  lossyKeys,
  renameKeys,
  replace,
} from "../../src/index.js";

const filler = (width: number) => Array.from({ length: width }, (_, at) => `column_${at}`);
const key = fc.constantFrom("a_b", "aB", "c_d", "id", "7", "__proto__", "toJSON", "undefined", "raw_json");
const value = fc.constantFrom<unknown>(1, 0.5, "text", null, undefined, { e_f: [{ id: null }] }, [1], Math.abs);

/** Rows of two lists of keys, narrow or wide, of which the first is the more common. */
const table = fc
  .tuple(fc.uniqueArray(key, { maxLength: 5 }), fc.uniqueArray(key, { maxLength: 5 }), fc.constantFrom(0, 25))
  .chain(([usual, other, width]) => {
    const row = (keys: string[]) =>
      fc
        .tuple(...keys.map(() => value))
        .map((values) => Object.fromEntries([...keys, ...filler(width)].map((name, at) => [name, values[at]])));
    return fc.array(fc.oneof({ arbitrary: row(usual), weight: 8 }, row(other), value), {
      minLength: 16,
      maxLength: 20,
    });
  });

/** Shows the order of keys, which `toEqual` does not. */
const entries = (data) =>
  typeof data === "object" && data !== null ? Object.entries(data).map(([name, item]) => [name, entries(item)]) : data;

test.each<[string, (value) => unknown]>([
  ["camelize", (data) => camelize(data)],
  ["camelize with paths", (data) => camelize(data, { stopPaths: ["raw_json"], dictionaries: ["c_d"] })],
  ["camelize of dictionaries", (data) => camelize(data, { dictionaries: [""] })],
  ["decode", keyCodec().decode],
  ["renameKeys", (data) => renameKeys(data, { a_b: "1", id: "__proto__" })],
  ["deepOmit", (data) => deepOmit(data, ["id", "column_3"])],
  ["deepOmitBy", (data) => deepOmitBy(data, (item) => item === null)],
  ["deepReplace", (data) => deepReplace(data, "id", () => 0)],
  ["replace", (data) => replace(data, (item) => item === "text", Boolean)],
])("%s gives for a long array what it gives for each item", (_, convert) => {
  const property = fc.property(table, (rows) => {
    expect(entries(convert(rows))).toEqual(entries(rows.map((row) => convert(row))));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

const rows = (width: number) =>
  Array.from({ length: 20 }, (_, id) => Object.fromEntries(filler(width).map((name) => [name, id])));

test("each of many wide layouts is copied whole", () => {
  for (let width = 20; width < 30; width++) expect(deepOmit(rows(width), "none")).toEqual(rows(width));
});

test("a late row keeps its symbols and cycles, and its collision throws", () => {
  const data = rows(30);
  const tag = Symbol("tag");
  Object.assign(data[19], { column_0: data[19], [tag]: 1 });
  const copy = camelize(data)[19];
  expect([copy.column0 === copy, copy[tag]]).toEqual([true, 1]);

  data[18].column0 = 0;
  expect(() => camelize(data, { onCollision: "throw" })).toThrow('"column_0" and "column0" collide at "18"');
});

test.each(["column_5", "column_29"])("%s stays out of a row if a getter deletes it", (deleted) => {
  const data = rows(30);
  Object.defineProperty(data[19], "column_0", { get: () => delete data[19][deleted] });
  const copy = deepOmit(data, "column_7")[19];
  expect(entries(copy)).toEqual(entries(deepOmit(data[19], "column_7")));
});

test("lossyKeys lists the keys of rows in document order", () => {
  expect(lossyKeys(Array(20).fill({ a_1: { b_1: 0 }, c_1: 0 }))).toEqual(["a_1", "b_1", "c_1"]);
});
