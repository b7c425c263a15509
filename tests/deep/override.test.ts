import { expect, test } from "vitest";
import { override } from "../../src/index.js";
import { denseGraph, nestedTo } from "../support/env.js";

test("it merges deeply, in the order of the defaults, and undefined overrides nothing", () => {
  const merged = override(
    { a: 1, b: { c: 2, d: 3 }, e: 4, f: { g: 5 } },
    { h: 6, f: null, e: { i: 7 }, b: { d: 0 }, a: undefined },
  );
  expect(JSON.stringify(merged)).toBe('{"a":1,"b":{"c":2,"d":0},"e":{"i":7},"f":null,"h":6}');
});

test("plain data is copied, and instances are kept by reference", () => {
  const key = Symbol();
  const defaults = Object.freeze({ a: Object.freeze({ list: [{}] }), at: new Date(0), map: { x: 1 } });
  const config = { b: { list: [{}] }, map: new Map(), [key]: 1 };
  const merged = override(defaults, config);
  expect(merged).toEqual({ ...defaults, ...config });
  expect(merged.a.list[0]).not.toBe(defaults.a.list[0]);
  expect(merged.b.list[0]).not.toBe(config.b.list[0]);
  expect(merged.at).toBe(defaults.at);
  expect(merged.map).toBe(config.map);
});

test("an object that is shared is merged at each place by itself", () => {
  const [base, top] = [{ x: 1 }, { y: 2 }];
  expect(override({ a: base, b: base, c: { z: 3 } }, { a: top, c: top })).toEqual({
    a: { x: 1, y: 2 },
    b: { x: 1 },
    c: { z: 3, y: 2 },
  });
});

test.each([
  [undefined, ["b", "c"]],
  ["replace", ["b", "c"]],
  ["concat", ["a", "a", "b", "b", "c"]],
  ["concat-unique", ["a", "b", "c"]],
] as const)("arrayMergeStrategy %s", (arrayMergeStrategy, list) => {
  expect(override({ in: { list: ["a", "a", "b"] } }, { in: { list: ["b", "c"] } }, { arrayMergeStrategy })).toEqual({
    in: { list },
  });
});

test("an empty array replaces, and nested arrays are not flattened", () => {
  expect(override({ a: [1] }, { a: [] })).toEqual({ a: [] });
  expect(override({ a: [[1]] }, { a: [[2]] }, { arrayMergeStrategy: "concat" })).toEqual({ a: [[1], [2]] });
});

test("concat-unique compares plain data by its contents, and other objects by identity", () => {
  const [one, other] = [new Map(), new Map()];
  const [date, text] = [new Date(0), new Date(0).toJSON()];
  const loop: unknown[] = [];
  loop.push(loop);
  const { a } = override(
    { a: [{ id: 1 }, 1, Number.NaN, { one }, date] },
    { a: [{ id: 1 }, { id: 1n }, "1", Number.NaN, null, { one }, { one: other }, text, loop] },
    { arrayMergeStrategy: "concat-unique" },
  );
  expect(a).toEqual([{ id: 1 }, 1, Number.NaN, { one }, date, { id: 1n }, "1", null, { one: other }, text, loop]);
});

test("a cycle on either side is the same cycle in the result", () => {
  const cyclic: Record<string, unknown> = { list: [] };
  cyclic.self = cyclic;
  cyclic.list = [{ parent: cyclic }];
  for (const merged of [override(cyclic, { x: 1 }), override({ x: 1 }, cyclic), override(cyclic, cyclic)]) {
    expect(merged.self).toBe(merged);
    expect((merged.list as { parent: unknown }[])[0].parent).toBe(merged);
  }
  const graph = override(denseGraph(40), denseGraph(40)) as Record<string, Record<string, unknown>>;
  expect(graph.n7.n9).toBe(graph.n9);
});

test("nesting stops at 1,000 levels", () => {
  expect(JSON.stringify(override(nestedTo(1000), nestedTo(1000, 2)))).toBe(JSON.stringify(nestedTo(1000, 2)));
  expect(() => override({}, nestedTo(1001))).toThrow(/limit of 1,000 levels/);
  expect(() => override(nestedTo(1001), {})).toThrow(/limit of 1,000 levels/);
});

test("no key reaches a prototype", () => {
  const text = '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}';
  expect(JSON.stringify(override({}, JSON.parse(text)))).toBe(text);
  expect("x" in {}).toBe(false);
});

test("bad arguments are named", () => {
  expect(() => override([], {})).toThrow(new TypeError("defaults must be a plain object"));
  expect(() => override({}, {}, { arrayMergeStrategy: "merge" as never })).toThrow(
    /"arrayMergeStrategy" must be "replace"/,
  );
});

test("an undefined config gives a copy of the defaults", () => {
  const defaults = { log: { level: "info" } };
  const merged = override(defaults, undefined);
  expect(merged).toEqual(defaults);
  expect(merged.log).not.toBe(defaults.log);
  expect(() => override(defaults, null as never)).toThrow(new TypeError("config must be a plain object"));
});
