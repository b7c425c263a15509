import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import {
  camelize,
  deepOmit,
  deepOmitBy,
  deepReplace,
  renameKeys,
  replace,
  replaceValues,
  selectVariant,
} from "../../src/index.js";

// Each of these leaves the inputs below as they are, so one set of tests holds them all to the same rules.
const walks: Record<string, (value) => unknown> = {
  camelize,
  "camelize with options": (value) => camelize(value, { stopPaths: ["*.absent"], exclude: ["absent"] }),
  replace: (value) => replace(value, (item) => typeof item === "bigint", String),
  "replace with options": (value) => replace(value, () => false, String, { keys: "absent", stopPaths: ["**.absent"] }),
  deepOmitBy: (value) => deepOmitBy(value, (item) => typeof item === "bigint", { stopPaths: ["**.absent"] }),
  renameKeys: (value) => renameKeys(value, { absent: "still" }),
  deepReplace: (value) => deepReplace(value, "absent", String),
  deepOmit: (value) => deepOmit(value, "absent"),
  replaceValues: (value) => replaceValues(value, { absent: 1 }),
  selectVariant: (value) => selectVariant(value, "absent", ["absent"]),
};

class Fields {
  size = { width: 1 };
}

class WithMethod extends Fields {
  area() {}
}

class List extends Array {
  sum() {}
}

function nest(levels: number, wrap: (inner: unknown) => unknown) {
  let value: unknown = 0;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

describe.each(Object.entries(walks))("%s", (_name, walk) => {
  test("passes primitives and instances through", () => {
    const instances = [new Date(), new Map(), new Set(), /a/, new URL("file:///"), new Error(), new File([], "a")];
    const others = [new Uint8Array(1), Promise.resolve(), () => {}, new WithMethod(), new List(), Object(1)];
    const foreign = runInNewContext("[new Date(), new Map(), new (class { method() {} })()]");
    const inherits = [Object.create({ inherited: 1 }), new (class extends WithMethod {})()];
    for (const kept of [1, "a_b", true, null, undefined, Symbol(), ...instances, ...others, ...foreign, ...inherits]) {
      expect(walk(kept)).toBe(kept);
      expect(walk({ list: [kept] }).list[0]).toBe(kept);
    }
  });

  test.each([
    ["a null prototype", Object.assign(Object.create(null), new Fields())],
    ["another realm", runInNewContext("({ size: { width: 1 } })")],
    ["a class of fields", new Fields()],
    ["a subclass of fields", new (class extends Fields {})()],
    ["a class of fields from another realm", runInNewContext("new (class { size = { width: 1 } })()")],
  ])("gives an ordinary object for %s", (_kind, value) => {
    expect(walk(value)).toStrictEqual({ size: { width: 1 } });
    expect(walk(value).size).not.toBe(value.size);
  });

  test("enters process.env and another realm's arrays", () => {
    expect(Object.getPrototypeOf(walk(process.env))).toBe(Object.prototype);
    expect(walk(runInNewContext("[[{ a: 1 }]]"))).toStrictEqual([[{ a: 1 }]]);
  });

  test("copies own enumerable properties in order, symbols too", () => {
    const [shown, hidden] = [Symbol(), Symbol()];
    const value = Object.defineProperties(
      { z: 1, [shown]: { a: 1 }, a: 2, constructor: 3 },
      { secret: { value: 1 }, [hidden]: { value: 1 }, computed: { get: () => 4, enumerable: true } },
    );
    const copy = walk(value);
    expect(Reflect.ownKeys(copy)).toEqual(["z", "a", "constructor", "computed", shown]);
    expect(copy).toEqual(value);
    expect(copy[shown]).not.toBe(value[shown]);
  });

  test("ignores what Object.prototype has been given", () => {
    Object.assign(Object.prototype, { planted: 1 });
    const keys = Object.keys(walk({ a: 1 }));
    Reflect.deleteProperty(Object.prototype, "planted");
    expect(keys).toEqual(["a"]);
  });

  test("leaves out an inherited constructor that is enumerable", () => {
    const value = Object.assign(Object.create({ constructor: Fields }), { a: 1 });
    expect(Object.keys(walk(value))).toEqual(["a"]);
  });

  test("keeps holes", () => {
    const sparse = Object.assign(new Array(3), { 1: undefined });
    expect(walk(sparse)).toStrictEqual(sparse);
  });

  test("takes __proto__ for an ordinary key, however often it comes", () => {
    const text = JSON.stringify(new Array(5).fill(JSON.parse('{"a":1,"__proto__":{"admin":true}}')));
    const copy = walk(JSON.parse(text));
    expect(JSON.stringify(copy)).toBe(text);
    expect(copy.map(Object.getPrototypeOf)).toEqual(new Array(5).fill(Object.prototype));
  });

  test("does not change a frozen input", () => {
    const value = Object.freeze({ list: Object.freeze([Object.freeze({ a: 1 })]) });
    expect(walk(value)).toEqual(value);
    expect(Object.isFrozen(walk(value).list)).toBe(false);
  });

  test("gives the same cycles", () => {
    const parent = { children: [] };
    const child = { parent };
    parent.children.push(child, child, parent.children);
    const copy = walk(parent);
    expect(copy).not.toBe(parent);
    expect(copy.children[0].parent).toBe(copy);
    expect(copy.children[1]).toBe(copy.children[0]);
    expect(copy.children[2]).toBe(copy.children);
  });

  test("reads each node of a densely linked graph once", () => {
    let reads = 0;
    const nodes = Array.from({ length: 100 }, () => ({
      get links() {
        reads++;
        return [...nodes];
      },
    }));
    const copy = walk(nodes[0]);
    expect(reads).toBe(100);
    expect(copy.links[99].links[0]).toBe(copy);
  });

  test.each([
    ["objects", (inner) => ({ inner })],
    ["arrays", (inner) => [inner]],
  ])("takes 1,000 levels of %s and refuses more", (_kind, wrap) => {
    expect(JSON.stringify(walk(nest(1000, wrap)))).toBe(JSON.stringify(nest(1000, wrap)));
    for (const levels of [1001, 100_000]) {
      expect(() => walk(nest(levels, wrap))).toThrow(new RangeError("Data is nested beyond the limit of 1,000 levels"));
    }
  });
});

test.each(Object.entries(walks))("%s copies a subclass of Array that has toJSON into a plain array", (_name, walk) => {
  const list = new (class extends List {
    toJSON() {}
  })();
  list.push({ size: 1 });
  expect(walk(list)).toStrictEqual([{ size: 1 }]);
});
