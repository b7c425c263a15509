import fc from "fast-check";
import { expect, test } from "vitest";
import { keyCodec } from "../../src/index.js";
import { githubPayloads } from "../support/github.js";
import { awkwardKey, nested, wordOptions } from "../twins/harness/inputs.js";

const { decode, encode } = keyCodec();

test("by default the wire is snake case and the app camel case", () => {
  expect(decode({ tag_list: [{ added_at: 1 }] })).toEqual({ tagList: [{ addedAt: 1 }] });
  expect(encode({ tagList: [{ addedAt: 1 }] })).toEqual({ tag_list: [{ added_at: 1 }] });
});

test("each side takes any style", () => {
  const codec = keyCodec({ wire: "pascal", app: "kebab" });
  expect(codec.decode({ BucketName: 1 })).toEqual({ "bucket-name": 1 });
  expect(codec.encode({ "bucket-name": 1 })).toEqual({ BucketName: 1 });
});

test.each(["pt-BR", "NOK", "Content-Type", "custom_404", "ssn_last_4", "userID", "a_b_c"])(
  "%s would not come back, so it stays in both directions",
  (key) => {
    expect(decode({ [key]: { user_id: 1 } })).toEqual({ [key]: { userId: 1 } });
    expect(encode({ [key]: { userId: 1 } })).toEqual({ [key]: { user_id: 1 } });
  },
);

test("the word options decide what comes back", () => {
  expect(keyCodec({ splitDigits: true }).decode({ line_1: 1, sha256_sum: 2 })).toEqual({ line1: 1, sha256_sum: 2 });
});

test("rename converts a key anyway, and encode uses it backwards", () => {
  const codec = keyCodec({ rename: { ssn_last_4: "ssnLast4", html_url: "htmlURL" } });
  expect(codec.decode({ ssn_last_4: 1, html_url: 2 })).toEqual({ ssnLast4: 1, htmlURL: 2 });
  expect(codec.encode({ ssnLast4: 1, htmlURL: 2 })).toEqual({ ssn_last_4: 1, html_url: 2 });
  // By the rule these would take a name that `rename` sends elsewhere.
  expect(codec.decode({ ssn_last4: 1 })).toEqual({ ssn_last4: 1 });
  expect(codec.encode({ htmlUrl: 1 })).toEqual({ htmlUrl: 1 });
});

test("paths and exclude are spelled as on the wire, in both directions", () => {
  const codec = keyCodec({
    stopPaths: ["line_items.raw_json", "**.meta_data"],
    dictionaries: ["by_sku"],
    exclude: ["node_id"],
    rename: { line_items: "lines" },
  });
  const raw = { keep_me: 1, andMe: 2 };
  const wire = { node_id: 1, line_items: [{ raw_json: raw, meta_data: raw }], by_sku: { a_b: { c_d: 1 }, eF: 2 } };
  const app = { node_id: 1, lines: [{ rawJson: raw, metaData: raw }], bySku: { a_b: { cD: 1 }, eF: 2 } };
  expect(codec.decode(wire)).toEqual(app);
  expect(codec.encode(app)).toEqual(wire);
});

test("further arguments are ignored", () => {
  expect(Reflect.apply(decode, undefined, [{ a_b: 1 }, { depth: 0 }, 3])).toEqual({ aB: 1 });
  expect(Reflect.apply(encode, undefined, [{ aB: 1 }, 0, []])).toEqual({ a_b: 1 });
});

test("a later change to the options does not reach the codec", () => {
  const options = { exclude: [], stopPaths: [], rename: {}, splitDigits: false };
  const codec = keyCodec(options);
  options.exclude.push("a_b");
  options.stopPaths.push("a_b");
  Object.assign(options.rename, { c_d: "x" });
  options.splitDigits = true;
  expect(codec.decode({ a_b: { c_d: 1, e_1: 2 } })).toEqual({ aB: { cD: 1, e_1: 2 } });
});

test("onCollision applies to both directions", () => {
  const codec = keyCodec({ onCollision: "throw" });
  expect(() => codec.decode({ a_b: 1, aB: 2 })).toThrow('Keys "a_b" and "aB" collide');
  expect(() => codec.encode({ a_b: 1, aB: 2 })).toThrow('Keys "a_b" and "aB" collide');
});

test.each([
  [{ rename: { a: "x", b: "x" } }, 'Option "rename" gives both "a" and "b" the name "x"'],
  [{ wire: "title" }, 'Option "wire" must be "camel", "pascal", "snake", "kebab" or "constant"'],
  [{ app: 1 }, 'Option "app" must be'],
  [{ deep: true }, 'Unknown option "deep"'],
  [null, "options must be a plain object"],
])("%j is refused when the codec is made", (options, message) => {
  expect(() => keyCodec(options)).toThrow(TypeError);
  expect(() => keyCodec(options)).toThrow(message);
});

function keysOf(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [key, ...keysOf(item)]);
}

test("encode undoes decode, unless the wire holds a key that encode would convert and decode would not", () => {
  const style = fc.constantFrom("camel", "pascal", "snake", "kebab", "constant");
  const roundTrip = fc.property(nested(awkwardKey, 2), style, style, wordOptions, (value, wire, app, words) => {
    const codec = keyCodec({ wire, app, ...words });
    const keeps = (convert, key) => Object.hasOwn(convert({ [key]: 0 }), key);
    fc.pre(keysOf(value).every((key) => keeps(codec.encode, key) || !keeps(codec.decode, key)));
    expect(codec.encode(codec.decode(value))).toEqual(value);
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 500 });
});

test("GitHub's 329 payloads come back as they were", () => {
  const payloads = githubPayloads();
  expect(payloads).toHaveLength(329);
  expect(decode(payloads)).not.toEqual(payloads);
  const changed = payloads.filter((payload) => JSON.stringify(encode(decode(payload))) !== JSON.stringify(payload));
  expect(changed).toHaveLength(0);
});
