import { inspect } from "node:util";
import { expect, test } from "vitest";
import { mergeEnv } from "../../src/index.js";
import { denseGraph, errorOf, faultsOf, nestedTo } from "../support/env.js";

test.each<[string, object, object[], object]>([
  [
    "variables name paths",
    {},
    [{ FOO_BAR: 1, BAR__BAZ: true, S3__MAX_AGE: "1" }],
    { fooBar: 1, bar: { baz: true }, s3: { maxAge: "1" } },
  ],
  [
    "other keys merge as they are",
    { a: { b: 1 } },
    [{ a: { c_d: 2 }, "e.f": 3, Gh: 4 }],
    { a: { b: 1, c_d: 2 }, "e.f": 3, Gh: 4 },
  ],
  [
    "variables count at any depth, but not in arrays",
    {},
    [{ a: { B_C: 1 }, d: [{ E: 1 }] }],
    { a: { bC: 1 }, d: [{ E: 1 }] },
  ],
  ["a variable may hold an object", { db: { a: 1 } }, [{ DB: { b: 2 } }], { db: { a: 1, b: 2 } }],
  [
    "a path through a non-object is skipped",
    { a: 1, b: null, c: [] },
    [{ A__X: 1, B__X: 1, C__X: 1 }],
    { a: 1, b: null, c: [] },
  ],
  ["a variable does not wipe out a group", { user: { id: 1 } }, [{ USER: "root" }], { user: { id: 1 } }],
  ["another key does", { user: { id: 1 } }, [{ user: null }], { user: null }],
  ["arrays are replaced", { a: [1, 2], b: [1] }, [{ a: [3], B: "4,5" }], { a: [3], b: "4,5" }],
  ["undefined sets nothing", { a: 1 }, [{ A: undefined, B__C: undefined }], { a: 1 }],
  [
    "values take the destination's type",
    { a: "", b: 0, c: true, d: { e: 0 } },
    [{ A: 1, b: "1.5", C: "off", d: { e: "007" } }],
    { a: "1", b: 1.5, c: false, d: { e: 7 } },
  ],
  ["an earlier source sets the type for a later one", {}, [{ a: 1 }, { A: "2" }], { a: 2 }],
])("%s", (_name, destination, sources, result) => {
  expect(mergeEnv(destination, ...sources)).toBe(destination);
  expect(destination).toStrictEqual(result);
});

test("groups are changed in place, and the sources are neither changed nor shared", () => {
  const [db, at] = [{ port: 1 }, new Date(0)];
  const source = { log: { level: "info" }, list: [{}], at };
  const merged = mergeEnv({ db }, source, { DB__PORT: "2", LOG__LEVEL: "debug" });
  expect([db.port, source.log.level]).toEqual([2, "info"]);
  expect(merged.list[0]).not.toBe(source.list[0]);
  expect(merged.at).toBe(at);
});

test("a failure lists every fault, shows no value, and changes nothing", () => {
  const destination = { a: 1, db: { port: 1, ssl: true }, name: "n", last: undefined };
  const before = structuredClone(destination);
  const merge = () =>
    mergeEnv(
      destination,
      { A: "2", NEW__X: 1, LAST: 1 },
      { A: 3, DB__PORT: "hunter2", db: { ssl: 2, y: 1 }, NAME: null },
    );
  expect(faultsOf(merge)).toEqual([
    "DB__PORT: expected a number",
    "db.ssl: expected a boolean",
    "NAME: expected a string",
  ]);
  expect(inspect(errorOf(merge), { depth: null })).not.toContain("hunter2");
  expect(destination).toStrictEqual(before);
});

test("any other error changes nothing either", () => {
  const destination = { a: 1, fixed: Object.freeze({ b: 1 }) };
  expect(() => mergeEnv(destination, { A: 2, FIXED__B: 2 })).toThrow(TypeError);
  expect(() => mergeEnv(destination, { A: 2 }, null as never)).toThrow(new TypeError("source must be an object"));
  expect(() => mergeEnv(destination, { A: 2, deep: nestedTo(1000) })).toThrow(/limit of 1,000 levels/);
  expect(() => mergeEnv(destination, { A: 2, [`${"B__".repeat(1000)}B`]: 1 })).toThrow(/limit of 1,000 levels/);
  expect(destination).toStrictEqual({ a: 1, fixed: { b: 1 } });
});

test("1,000 levels are merged", () => {
  expect(JSON.stringify(mergeEnv({}, nestedTo(1000)))).toBe(JSON.stringify(nestedTo(1000)));
});

test("a cycle in a source is the same cycle in the destination", () => {
  const graph = mergeEnv({}, denseGraph(40)) as Record<string, Record<string, unknown>>;
  expect(graph.n0).toBe(graph);
  expect(graph.n7.n9).toBe(graph.n9);
});

test("no key reaches a prototype", () => {
  const merged = mergeEnv({}, JSON.parse('{"__proto__":{"x":1},"CONSTRUCTOR__PROTOTYPE__X":1,"A____PROTO__":{"x":1}}'));
  expect(JSON.stringify(merged)).toBe(
    '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"a":{"__proto__":{"x":1}}}',
  );
  expect("x" in {}).toBe(false);
});
