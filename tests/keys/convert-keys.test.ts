import { describe, expect, test } from "vitest";
import { camelize, constantify, kebabify, lossyKeys, pascalize, snakify } from "../../src/index.js";
import { githubPayloads } from "../support/github.js";

test("each style converts keys at every depth, and no values", () => {
  const value = { user_id: "a_b", tagList: [[{ "tag-name": 1 }]] };
  expect(camelize(value)).toEqual({ userId: "a_b", tagList: [[{ tagName: 1 }]] });
  expect(pascalize(value)).toEqual({ UserId: "a_b", TagList: [[{ TagName: 1 }]] });
  expect(snakify(value)).toEqual({ user_id: "a_b", tag_list: [[{ tag_name: 1 }]] });
  expect(kebabify(value)).toEqual({ "user-id": "a_b", "tag-list": [[{ "tag-name": 1 }]] });
  expect(constantify(value)).toEqual({ USER_ID: "a_b", TAG_LIST: [[{ TAG_NAME: 1 }]] });
});

test("a key that only becomes __proto__ is an own key too", () => {
  for (const copy of [snakify({ __PROTO__: { a: 1 } }), camelize({ b: { a: 1 } }, { rename: { b: "__proto__" } })]) {
    expect(JSON.stringify(copy)).toBe('{"__proto__":{"a":1}}');
  }
});

describe.each([camelize, pascalize, snakify, kebabify, constantify])("$name", (convert) => {
  const uuid = "9c1d7e52-4b0a-4f6e-a3d1-07be52c9f1aa";

  test.each([uuid, uuid.toUpperCase(), uuid.replace("c", "C")])("keeps the UUID %s, unless it is renamed", (key) => {
    expect(Object.keys(convert({ [key]: 1 }, { splitDigits: true }))).toEqual([key]);
    expect(convert({ [key]: 1 }, { rename: { [key]: "id" } })).toEqual({ id: 1 });
  });

  test("keeps the name of a function under toJSON, and of nothing else", () => {
    const value = { toJSON: () => "text" };
    expect(JSON.stringify([convert(value), convert(value, { depth: 1 })])).toBe('["text","text"]');
    expect(convert({ toJSON: 1 })).not.toHaveProperty("toJSON");
  });

  test("takes a number for an index only when an array follows it", () => {
    expect([{ a_b: 1 }, { cD: 2 }].map(convert)).toEqual(convert([{ a_b: 1 }, { cD: 2 }]));
    for (const rest of [[1], [1, {}]]) {
      expect(() => convert({}, ...(rest as []))).toThrow("options must be a plain object");
    }
  });
});

test("a key that is nearly a UUID is converted", () => {
  const keys = ["9c1d7e52-4b0a-4f6e-a3d1-07be52c9f1ag", "9c1d7e52-4b0a-4f6e-a3d1-07be52c9f1aa0"];
  for (const key of keys) expect(snakify({ [key]: 1 })).not.toHaveProperty([key]);
});

test("depth counts objects and not arrays", () => {
  const value = [{ a_b: [{ c_d: { e_f: 1 } }] }];
  expect(camelize(value, { depth: 0 })).toBe(value);
  expect(camelize(value, { depth: 1 })).toEqual([{ aB: [{ c_d: { e_f: 1 } }] }]);
  expect(camelize(value, { depth: 2 })).toEqual([{ aB: [{ cD: { e_f: 1 } }] }]);
  for (const depth of [1000, 1001, 2 ** 53, Infinity]) expect(camelize(value, { depth })).toEqual(camelize(value));
});

test("exclude keeps a key and converts its value", () => {
  expect(camelize({ a_b: { a_b: 1, c_d: 2 } }, { exclude: ["a_b"] })).toEqual({ a_b: { a_b: 1, cD: 2 } });
});

test("rename beats the rule and exclude, by own keys only", () => {
  const options = { rename: { html_url: "htmlURL" }, exclude: ["html_url"] };
  expect(pascalize({ constructor: { html_url: 1 } }, options)).toEqual({ Constructor: { htmlURL: 1 } });
});

describe("paths", () => {
  const raw = { keep_me: 1 };

  test("stopPaths pass over arrays, and * matches any one key", () => {
    const value = { user_list: { a_b: [{ raw_json: raw }], c: { d: { raw_json: raw } } }, raw_json: raw };
    const copy = camelize(value, { stopPaths: ["user_list.*.raw_json"] });
    expect(copy).toEqual({
      userList: { aB: [{ rawJson: raw }], c: { d: { rawJson: { keepMe: 1 } } } },
      rawJson: { keepMe: 1 },
    });
    expect(copy.userList.aB[0].rawJson).toBe(raw);
  });

  test("a path matches whole keys as the input spells them, dots included", () => {
    const value = { "a.b": raw, a_b: raw, ab: raw };
    expect(camelize(value, { stopPaths: ["a.b", "aB", "a", "a*"] })).toEqual({
      "a.b": raw,
      aB: { keepMe: 1 },
      ab: { keepMe: 1 },
    });
  });

  test("a dictionary keeps its keys, even from rename, and converts its values", () => {
    const options = { dictionaries: ["by_sku"], rename: { ab_1: "x" } };
    expect(camelize({ by_sku: [{ ab_1: raw }] }, options)).toEqual({ bySku: [{ ab_1: { keepMe: 1 } }] });
    expect(camelize({ ab_1: raw }, { dictionaries: [""] })).toEqual({ ab_1: { keepMe: 1 } });
  });

  test("** matches any number of keys, none included", () => {
    const value = { meta_data: raw, a_b: [{ meta_data: raw, c: { meta_data: raw, d: raw } }] };
    const expected = { metaData: raw, aB: [{ metaData: raw, c: { metaData: raw, d: { keepMe: 1 } } }] };
    expect(camelize(value, { stopPaths: ["**.meta_data"] })).toEqual(expected);
    expect(camelize(value, { dictionaries: ["**.**.meta_data"] })).toEqual(expected);
    expect(camelize(value, { stopPaths: ["a_b.**.d"] }).aB[0].c).toEqual({ metaData: { keepMe: 1 }, d: raw });
    expect(camelize(value, { stopPaths: ["**"] })).toBe(value);
  });

  test("only * matches a symbol", () => {
    const key = Symbol("a");
    expect(camelize({ [key]: raw }, { stopPaths: ["Symbol(a)"] })[key]).toEqual({ keepMe: 1 });
    expect(camelize({ [key]: raw }, { stopPaths: ["*"] })[key]).toBe(raw);
  });

  test("a path that ends in braces is no dictionary", () => {
    expect(camelize({ a_b: { "{}": raw, c_d: 1 } }, { stopPaths: ["a_b.{}"] })).toEqual({ aB: { "{}": raw, cD: 1 } });
  });

  test("a shared object follows each of its paths, also after a cycle", () => {
    const shared = { inner_part: raw };
    const value = { self: {}, first: shared, second: shared };
    value.self = value;
    const copy = camelize(value, { stopPaths: ["second.inner_part"] });
    expect([copy.first, copy.second]).toEqual([{ innerPart: { keepMe: 1 } }, { innerPart: raw }]);
  });
});

describe("collisions", () => {
  test("the later key wins", () => {
    expect(snakify({ hiWorld: 1, hi_world: 2 })).toEqual({ hi_world: 2 });
  });

  test("throw names both keys and the path", () => {
    expect(() => snakify({ userList: [{ hiWorld: 1, x: 1, hi_world: 2 }] }, { onCollision: "throw" })).toThrow(
      'Keys "hiWorld" and "hi_world" collide at "userList.0"',
    );
    expect(() => camelize({ a: 1, b: 2 }, { rename: { a: "b" }, onCollision: "throw" })).toThrow(
      'Keys "a" and "b" collide at the root',
    );
  });

  test("an inherited name is no collision", () => {
    expect(camelize({ to_string: 1 }, { onCollision: "throw" })).toEqual({ toString: 1 });
  });
});

test("one call's options do not reach another", () => {
  const value = { line1_URL: 1 };
  for (let round = 0; round < 2; round++) {
    expect(camelize(value)).toEqual({ line1Url: 1 });
    expect(camelize(value, { keepAcronyms: true })).toEqual({ line1URL: 1 });
    expect(camelize(value, { exclude: ["line1_URL"] })).toEqual(value);
    expect(snakify(value, { splitDigits: true })).toEqual({ line_1_url: 1 });
    expect(snakify(value)).toEqual({ line1_url: 1 });
  }
});

test("results stay right when the cache overflows, and for keys too long for it", () => {
  const numbered = (name: (index: number) => string) => Array.from({ length: 12_000 }, (_, i) => ({ [name(i)]: i }));
  expect(camelize(numbered((i) => `key${i}_name`))).toEqual(numbered((i) => `key${i}Name`));
  expect(camelize({ ["ab_".repeat(1000)]: 1 })).toEqual({ [`ab${"Ab".repeat(999)}_`]: 1 });
});

test("the cache takes any key for a key, also once it has been renewed", () => {
  const value = JSON.parse('{"__proto__":1,"to_string":2,"toString":3,"constructor":4,"404":5,"":6}');
  const expected = '{"404":5,"__PROTO__":1,"TO_STRING":3,"CONSTRUCTOR":4,"":6}';
  const flood = Object.fromEntries(Array.from({ length: 101_000 }, (_, index) => [index, 0]));
  for (const between of [flood, [], []]) {
    constantify(between);
    expect(JSON.stringify(constantify(value))).toBe(expected);
  }
});

test("a getter may convert other data in the middle of a walk", () => {
  const value = {
    get a_b() {
      return JSON.stringify(pascalize({ c_d: 1 }));
    },
    c_d: 2,
  };
  expect(camelize(value)).toEqual({ aB: '{"CD":1}', cD: 2 });
});

test.each([
  ["depth", -1],
  ["depth", 1.5],
  ["depth", Number.NaN],
  ["depth", "1"],
  ["exclude", "a"],
  ["exclude", [/a/]],
  ["rename", { a: 1 }],
  ["rename", new Map()],
  ["stopPaths", [1]],
  ["dictionaries", null],
  ["onCollision", "first"],
  ["splitDigits", 1],
  ["deep", true],
])("%s: %o is a TypeError that names it", (name, value) => {
  expect(() => camelize(1, { [name]: value })).toThrow(TypeError);
  expect(() => camelize(1, { [name]: value })).toThrow(`"${name}"`);
});

describe("lossyKeys", () => {
  test("lists each key that does not come back once", () => {
    const value = [{ custom_404: { SPDXID: 1, user_id: 1, custom_404: 1, "+1": 1 } }, new Map([["aB", 1]])];
    expect(lossyKeys(value)).toEqual(["custom_404", "SPDXID"]);
    expect(lossyKeys({ custom_404: 1, sha256: 1 }, { splitDigits: true })).toEqual(["sha256"]);
  });

  test("takes only the word options", () => {
    expect(() => lossyKeys({}, { depth: 1 } as never)).toThrow('Unknown option "depth"');
  });

  test("is empty exactly for the GitHub payloads that survive a round trip", () => {
    const payloads = githubPayloads();
    expect(payloads).toHaveLength(329);
    for (const payload of payloads) {
      const back = snakify(camelize(payload, { onCollision: "throw" }), { onCollision: "throw" });
      expect(JSON.stringify(back) === JSON.stringify(payload)).toBe(lossyKeys(payload).length === 0);
    }
  });
});

// Trying every path on every object would take minutes.
test.each(["k_#", "**.k_#", "com.example.k_#"])("20,000 stop paths like %s", (shape) => {
  const stopPaths = Array.from({ length: 20_000 }, (_, index) => shape.replace("#", String(index)));
  const value = Object.fromEntries(stopPaths.map((path) => [path.replace("**.", ""), { a_b: 1 }]));
  expect(JSON.stringify(camelize(value, { stopPaths }))).not.toContain("aB");
  expect(JSON.stringify(camelize(value, { dictionaries: stopPaths }))).not.toContain("aB");
});
