import { expect, test } from "vitest";
import { renameKeys } from "../../src/index.js";

const table = { _id: "id" } as const;

test("it renames the listed keys at any depth, and changes nothing else", () => {
  const symbol = Symbol("_id");
  const value = { _id: "_id", tag_list: [[{ _id: 1, _ID: 2 }]], [symbol]: { _id: 3 } };
  const before = structuredClone(value.tag_list);
  expect(renameKeys(value, table)).toEqual({ id: "_id", tag_list: [[{ id: 1, _ID: 2 }]], [symbol]: { id: 3 } });
  expect(value.tag_list).toEqual(before);
});

test("a renamed key keeps its place", () => {
  expect(Object.keys(renameKeys({ a: 1, _id: 2, z: 3 }, table))).toEqual(["a", "id", "z"]);
});

test("each key is renamed once, so two can swap", () => {
  expect(renameKeys({ a: 1, b: 2 }, { a: "b", b: "a" }, { onCollision: "throw" })).toEqual({ a: 2, b: 1 });
});

test("an instance and a primitive are kept", () => {
  const error = Object.assign(new Error("x"), { _id: 1 });
  expect(renameKeys({ error }, table).error).toBe(error);
  expect(renameKeys(null, table)).toBe(null);
});

test("an array's index is no key, and a number in an object is", () => {
  expect(renameKeys([{ 0: "a" }], { 0: "first" })).toEqual([{ first: "a" }]);
});

test("only the table's own entries count, and no name reaches a prototype", () => {
  expect(Object.keys(renameKeys({ constructor: 1, toString: 2 }, table))).toEqual(["constructor", "toString"]);
  const result = renameKeys({ a: { admin: true }, b: 1 }, { a: "__proto__", b: "" });
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(Object.entries(result)).toEqual([
    ["__proto__", { admin: true }],
    ["", 1],
  ]);
});

test("a cycle is rebuilt", () => {
  const node: Record<string, unknown> = { _id: 1 };
  node.self = node;
  const copy = renameKeys(node, table);
  expect([copy.id, copy.self === copy]).toEqual([1, true]);
});

test("depth, stopPaths and dictionaries limit where, and paths spell the old keys", () => {
  const value = { _id: { _id: { _id: 1 } } };
  expect(renameKeys(value, table, { depth: 2 })).toEqual({ id: { id: { _id: 1 } } });
  expect(renameKeys(value, table, { stopPaths: ["_id"] }).id).toBe(value._id);
  expect(renameKeys(value, table, { dictionaries: ["_id"] })).toEqual({ id: { _id: { id: 1 } } });
});

test("where two keys get one name, the later wins or it throws", () => {
  const value = { post: { _id: 1, id: 2 } };
  expect(renameKeys(value, table)).toEqual({ post: { id: 2 } });
  expect(() => renameKeys(value, table, { onCollision: "throw" })).toThrow('Keys "_id" and "id" collide at "post"');
});

test.each([[undefined], [null], ["id"], [["id"]], [new Map()], [{ _id: 1 }], [{ _id: undefined }]])(
  "the table %o is a TypeError",
  (wrong) => {
    expect(() => renameKeys({}, wrong as never)).toThrow(new TypeError("table must be an object of strings"));
  },
);

test("an invalid option is a TypeError, and so is one that only a change of case has", () => {
  expect(() => renameKeys({}, table, { depth: -1 })).toThrow('Option "depth" must be');
  expect(() => renameKeys({}, table, { exclude: [] } as never)).toThrow('Unknown option "exclude"');
});
