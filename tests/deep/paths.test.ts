import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { advance, toRemainders } from "../../src/data/path-matcher.js";
import { statesFor } from "../../src/deep/internal/paths/recent-states.js";
import { omitPaths, pickPaths, replacePaths } from "../../src/index.js";

const mask = (value, paths) => replacePaths(value, paths, () => "*");
const all = { omitPaths, pickPaths, replacePaths: mask };
const { omitPaths: omit, pickPaths: pick } = all;

const order = () => ({
  id: 7,
  customer: { name: "Ada", password: "p" },
  items: [{ sku: "A", cost: 1 }, { sku: "B" }],
});

test("omitPaths removes only what the paths name", () => {
  expect(omit({ ...order(), password: "kept" }, ["customer.password", "items.cost"])).toStrictEqual({
    id: 7,
    customer: { name: "Ada" },
    items: [{ sku: "A" }, { sku: "B" }],
    password: "kept",
  });
});

test("replacePaths passes each value and its path in document order, and enters no replacement", () => {
  const replacer = vi.fn(() => ({ name: "new" }));
  const result = replacePaths(order(), ["items.cost", "customer", "customer.name"], replacer);
  expect(result).toStrictEqual({
    id: 7,
    customer: { name: "new" },
    items: [{ sku: "A", cost: { name: "new" } }, { sku: "B" }],
  });
  expect(replacer.mock.calls).toEqual([
    [order().customer, ["customer"]],
    [1, ["items", 0, "cost"]],
  ]);
});

describe("pickPaths", () => {
  test("keeps the order of the data, and a path wins over a longer one", () => {
    const picked = pick(order(), ["items.cost", "customer.name", "customer", "absent"]);
    expect(JSON.stringify(picked)).toBe('{"customer":{"name":"Ada","password":"p"},"items":[{"cost":1},{}]}');
  });

  test("lets nothing but null and undefined through where a path goes on", () => {
    const leaves = ["cus_1", 0, new Date(0), () => {}, null, undefined];
    expect(pick({ ...leaves }, "*.email")).toStrictEqual({ 4: null, 5: undefined });
    expect(pick([leaves], "email")).toStrictEqual([[undefined, undefined, undefined, undefined, null, undefined]]);
    expect(pick("secret", "length")).toBeUndefined();
  });

  test.each([[[]], [""]])("picks nothing for %j", (paths) => {
    expect(pick(order(), paths)).toStrictEqual({});
    expect(pick([order(), "secret"], paths)).toStrictEqual([{}, undefined]);
  });

  test.each(["**", "**.a", "a.**", "a.**.b"])("refuses %s", (path) => {
    expect(() => pick({}, ["a**", path])).toThrow(
      new TypeError(`pickPaths does not take "**", as in "${path}". Name each level`),
    );
  });
});

test("a path matches exactly where the shared matcher says", () => {
  const key = fc.constantFrom("a", "b", "a.b", "a.", "", "*", "**", "*.a", "a/", "a-");
  const path = fc.array(key, { minLength: 1, maxLength: 4 }).map((keys) => keys.join("."));
  const paths = fc.array(path.filter(Boolean), { maxLength: 4 });
  const property = fc.property(fc.array(key, { minLength: 1, maxLength: 4 }), paths, (keys, paths) => {
    const firstMatch = keys.findIndex((_, at) =>
      keys
        .slice(0, at + 1)
        .reduce(advance, toRemainders(paths))
        .has(""),
    );
    const chain = keys.reduceRight<unknown>((inner, name) => ({ [name]: inner }), 0);
    const found = [];
    replacePaths(chain, paths, (_, where) => found.push(where));
    expect(found).toEqual(firstMatch < 0 ? [] : [keys.slice(0, firstMatch + 1)]);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("only a wildcard matches a symbol, and an index is no key", () => {
  const tag = Symbol("a");
  expect(omit({ [tag]: { a: 1 }, list: [1] }, ["a", "list.0", "list.length"])).toEqual({ [tag]: { a: 1 }, list: [1] });
  expect(omit({ [tag]: { a: 1 }, list: [1] }, "*.*")).toEqual({ [tag]: {}, list: [1] });
  expect(Reflect.ownKeys(pick({ [tag]: 1, a: 1 }, "a"))).toEqual(["a"]);
});

test("a getter is run once if its property is kept, and otherwise not at all", () => {
  const get = vi.fn(() => ({ b: 1 }));
  const value = Object.defineProperty({}, "a", { get, enumerable: true });
  expect([omit(value, "a"), pick(value, "other")]).toEqual([{}, {}]);
  expect(get).not.toHaveBeenCalled();
  expect(pick(value, "a.b")).toEqual({ a: { b: 1 } });
  expect(get).toHaveBeenCalledOnce();
});

describe.each(Object.entries(all))("%s", (name, apply) => {
  test("copies all that it keeps, and leaves the input alone", () => {
    const input = order();
    const result = apply(input, name === "pickPaths" ? ["customer", "items.sku"] : "items.cost");
    expect(input).toStrictEqual(order());
    expect(result.customer).toEqual(input.customer);
    expect(result.customer).not.toBe(input.customer);
  });

  test("keeps holes, and enters the data of another realm", () => {
    const result = apply(runInNewContext("[, { a: 1, b: 2 }]"), "a");
    expect(Object.keys(result)).toEqual(["1"]);
    expect(result[1]).not.toEqual({ a: 1, b: 2 });
  });

  test("takes __proto__ for a key like any other", () => {
    const result = apply(JSON.parse('{ "__proto__": { "a": 1, "b": 2 } }'), "__proto__.a");
    expect(Object.keys(result)).toEqual(["__proto__"]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Reflect.ownKeys(apply({}, ["__proto__.polluted", "constructor.prototype.polluted"]))).toEqual([]);
    expect("polluted" in {}).toBe(false);
  });

  class Session {
    token = "hunter2";
    get secret() {
      return "hunter2";
    }
    renew() {}
  }

  test.each([
    [new Session(), "s.token", "token"],
    [new Session(), "s.token.length", "token"],
    [new Session(), "s.secret", "secret"],
    [new Session(), "*.*", "token"],
    [new URL("https://ada:hunter2@example.com"), "s.password", "password"],
    [new Error("hunter2"), "s.message", "message"],
    [Object.assign(() => {}, { token: 1 }), "s.token", "token"],
    [Object.assign(new Uint8Array(9), { token: 1 }), "s.token", "token"],
  ])("refuses to go into an instance (%#)", (instance, path, key) => {
    expect(() => apply({ s: [instance] }, path)).toThrow(
      new TypeError(`Cannot reach "s.0.${key}": it is in an instance. Make that a plain object first`),
    );
  });

  test("passes over an instance without the property, and takes one whole", () => {
    const s = new Session();
    expect(apply({ s }, ["s.other", "s.renew"]).s).toBe(name === "pickPaths" ? undefined : s);
    expect(apply({ s }, ["s", "s.token"]).s).toBe({ pickPaths: s, replacePaths: "*" }[name]);
    expect(() => apply(s, "token")).toThrow('Cannot reach "token"');
  });

  test.each([undefined, null, 1, {}, [1], [["a"]], new Array(1)])("refuses the path %j", (path) => {
    expect(() => apply({}, path)).toThrow(new TypeError("pathOrPaths must be a string or an array of strings"));
  });

  test("has the nesting limit", () => {
    const nest = (levels: number) => Array.from({ length: levels }).reduce((a) => ({ a }), 0);
    const path = `${"a.".repeat(999)}a`;
    expect(() => apply(nest(1000), path)).not.toThrow();
    expect(() => apply(nest(1001), name === "pickPaths" ? "a" : "b")).toThrow(RangeError);
  });
});

test("replacePaths names a wrong replacer", () => {
  expect(() => replacePaths({ a: 1 }, "a", "*" as never)).toThrow(new TypeError("replacer must be a function"));
});

describe("**", () => {
  test("passes over instances that do not hold the key", () => {
    const loop = Object.assign(new Error("failed"), { self: {} });
    loop.self = loop;
    const kept = { at: new Date(0), bytes: new Uint8Array(9), map: new Map(), run() {}, loop };
    expect(omit({ ...kept, password: 1 }, "**.password")).toStrictEqual(kept);
    expect(omit({ run: kept.run, map: kept.map }, ["**.name", "**.values"])).toEqual({ run: kept.run, map: kept.map });
  });

  test("finds the key however deep in an instance", () => {
    const error = new Error("failed", { cause: { tries: [{ password: "p" }] } });
    expect(() => omit({ error }, "**.password")).toThrow('Cannot reach "error.cause.tries.0.password"');
    expect(() => omit(error, "**")).toThrow(TypeError);
  });
});

describe("shared objects and cycles", () => {
  test("a shared object is treated by each path that reaches it, also if it is on a cycle", () => {
    const user: Record<string, unknown> = { name: "Ada", password: "p" };
    user.self = user;
    const { a, b } = omit({ a: user, b: user }, ["b.password", "a.self.name"]);
    expect([a, a.self, a.self.self, b, b.self].map((copy) => Object.keys(copy).join())).toEqual([
      "name,password,self",
      "password,self",
      "name,password,self",
      "name,self",
      "name,password,self",
    ]);
    expect(b.self.self).toBe(b.self);
    expect(pick(user, "self.self.name")).toStrictEqual({ self: { self: { name: "Ada" } } });
  });

  test("a densely linked graph is rebuilt", () => {
    const nodes = Array.from({ length: 60 }, () => ({ password: "p", links: [] }));
    for (const node of nodes) node.links.push(...nodes);
    const copy = omit(nodes[0], "**.password");
    expect(copy.links[0]).toBe(copy);
    expect(copy.links.flatMap(Object.keys)).toEqual(nodes.map(() => "links"));
  });
});

// Trying every path on every key would take minutes.
test.each(["k#", "**.k#", "**.k#.x", "com.example.k#.x"])("20,000 paths like %s", (shape) => {
  const paths = Array.from({ length: 20_000 }, (_, index) => shape.replace("#", String(index)));
  const value = Object.fromEntries(paths.map((path) => [path.replace("**.", "").replace(/\.x$/, ""), { x: 1 }]));
  expect(JSON.stringify(omit(value, paths))).not.toContain('"x"');
});

test("calls are independent, whatever becomes of the array of paths", () => {
  const paths = ["a"];
  expect(omit({ a: 1, b: 2 }, paths)).toEqual({ b: 2 });
  paths[0] = "b";
  expect(omit({ a: 1, b: 2 }, paths)).toEqual({ a: 1 });
  expect(pick({ a: 1, b: 2 }, paths)).toEqual({ b: 2 });
  expect(replacePaths({ b: { a: 1, b: 2 } }, paths, (inner) => omit(inner, paths))).toEqual({ b: { a: 1 } });
});

test("the states of recent paths are reused, within bounds", () => {
  const first = statesFor(["kept"]);
  expect(statesFor(["kept"])).toBe(first);
  for (let index = 0; index < 64; index++) statesFor([`other${index}`]);
  expect(statesFor(["kept"])).not.toBe(first);

  const long = ["a".repeat(2001)];
  expect(statesFor(long)).not.toBe(statesFor(long));

  const deep = [`${"a.".repeat(600)}a`];
  const grown = statesFor(deep);
  omit(
    Array.from({ length: 600 }).reduce((a) => ({ a }), 0),
    deep,
  );
  expect(statesFor(deep)).not.toBe(grown);
});
