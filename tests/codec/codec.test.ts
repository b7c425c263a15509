import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { codec, isoDate, keyCodec, unixDate } from "../../src/index.js";

const EPOCH = "1970-01-01T00:00:00.000Z";
const epoch = new Date(0);
const values = [
  { keys: { endsWith: "_at" }, as: isoDate },
  { keys: ["created", { endsWith: "_at" }], as: unixDate },
];
const api = codec({ stopPaths: ["**.metadata"], dictionaries: ["**.files"], nulls: "omit", values });

describe("keys", () => {
  test("follow keyCodec's rule", () => {
    const key = fc.constantFrom("a_b", "c_d", "line_1", "pt-BR", "userID", "toJSON", "__proto__", "metadata", "x");
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 3 },
        fc.constant(1),
        fc.array(tie("data"), { maxLength: 2 }),
        fc.dictionary(key, tie("data")),
      ),
    }));
    const paths = fc.array(fc.constantFrom("", "a_b", "**.metadata", "*.c_d"), { maxLength: 2 });
    const all = { depth: fc.nat(3), stopPaths: paths, dictionaries: paths, exclude: fc.array(key, { maxLength: 1 }) };
    const options = fc.record({ ...all, rename: fc.constant({ line_1: "line1" }) }, { requiredKeys: [] });
    const property = fc.property(data, options, (wire, given) => {
      const app = keyCodec({ ...given }).decode(wire);
      expect(codec({ ...given }).decode(wire)).toEqual(app);
      expect(codec({ ...given }).encode(app)).toEqual(keyCodec({ ...given }).encode(app));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("that hold a dot, a slash, an at sign or a colon stay, unless they are renamed", () => {
    const data = { "useAuth.ts": 1, "my_notes.txt": 2, "myNotes.txt": 3, "a_b/cD": 4, "a_b@cD": 5, "a_b:cD": 6 };
    expect(codec().decode(data)).toEqual(data);
    expect(codec().encode(data)).toEqual(data);
    expect(codec().decode({ "a.b": { c_d: 1 } })).toEqual({ "a.b": { cD: 1 } });

    const renaming = codec({ rename: { "@odata.next_link": "nextLink" } });
    expect(renaming.decode({ "@odata.next_link": 1 })).toEqual({ nextLink: 1 });
    expect(renaming.encode({ nextLink: 1 })).toEqual({ "@odata.next_link": 1 });
  });

  test.each([
    ["decode", { all_gists: [{ notes: { my_notes: 1, myNotes: 2 } }] }, '"my_notes" and "myNotes"'],
    ["decode", { all_gists: [{ notes: { myNotes: 1, my_notes: 2 } }] }, '"my_notes" and "myNotes"'],
    ["encode", { allGists: [{ notes: { my_notes: 1, myNotes: 2 } }] }, '"myNotes" and "my_notes"'],
  ])("that collide in %s are an error with the path", (direction, value, keys) => {
    expect(() => api[direction](value)).toThrow(
      new Error(`Keys ${keys} collide at "all_gists.0.notes". If they are data, list it in "dictionaries"`),
    );
  });

  test("collide exactly where keyCodec finds that they do", () => {
    const key = fc.constantFrom("a_b", "aB", "c_d", "cD", "x", "y", "A_B");
    const options = fc.record({
      rename: fc.constantFrom({}, { x: "aB" }, { a_b: "x" }, { x: "y", y: "x" }),
      exclude: fc.array(key, { maxLength: 1 }),
    });
    const outcome = (convert, value) => {
      try {
        return convert(value);
      } catch {
        return "collides";
      }
    };
    const property = fc.property(fc.dictionary(key, fc.nat()), options, (value, given) => {
      for (const direction of ["decode", "encode"]) {
        const expected = outcome(keyCodec({ ...given, onCollision: "throw" })[direction], value);
        expect(outcome(codec({ ...given })[direction], value)).toEqual(expected);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("may collide in a dictionary, with a null that is dropped, or by choice", () => {
    expect(api.decode({ files: { a_b: 1, aB: 2 } })).toEqual({ files: { a_b: 1, aB: 2 } });
    expect(
      api.decode([
        { a_b: null, aB: 2 },
        { a_b: 2, aB: null },
      ]),
    ).toEqual([{ aB: 2 }, { aB: 2 }]);
    expect(codec({ onCollision: "last" }).decode({ a_b: 1, aB: 2 })).toEqual({ aB: 2 });
  });
});

describe("values", () => {
  test("are converted under a matching key, and in the arrays there", () => {
    const wire = { paid_at: EPOCH, seen_at: [EPOCH, null, [EPOCH]], note: EPOCH, sent_at: { note: EPOCH } };
    const app = { paidAt: epoch, seenAt: [epoch, null, [epoch]], note: EPOCH, sentAt: { note: EPOCH } };
    expect(api.decode(wire)).toEqual(app);
    expect(api.encode(app)).toEqual(wire);
    expect(api.decode([EPOCH])).toEqual([EPOCH]);
  });

  test("go to the first entry that fits both key and value", () => {
    expect(api.decode({ a_at: EPOCH, b_at: 0, c_at: true, created: "now" })).toEqual({
      aAt: epoch,
      bAt: epoch,
      cAt: true,
      created: "now",
    });
    expect(api.encode({ aAt: epoch, created: epoch, other: epoch })).toEqual({ a_at: EPOCH, created: 0, other: epoch });
  });

  test("are found by the key on the wire", () => {
    const renaming = codec({ rename: { paid_at: "paid", note: "noteAt" }, values });
    expect(renaming.decode({ paid_at: EPOCH, note: EPOCH })).toEqual({ paid: epoch, noteAt: EPOCH });
    expect(renaming.encode({ paid: epoch, noteAt: epoch })).toEqual({ paid_at: EPOCH, note: epoch });
  });

  test("stay under the keys of a dictionary, and at and below a stop path", () => {
    const wire = { files: { made_at: EPOCH, read_me: { made_at: EPOCH } }, metadata: { made_at: EPOCH, a: null } };
    const app = { files: { made_at: EPOCH, read_me: { madeAt: epoch } }, metadata: wire.metadata };
    expect(api.decode(wire)).toEqual(app);
    expect(api.decode(wire).metadata).toBe(wire.metadata);
    expect(api.encode(app)).toEqual(wire);
    expect(codec({ stopPaths: ["paid_at"], values }).decode({ paid_at: "soon" })).toEqual({ paidAt: "soon" });
  });

  test("are converted in every object that depth lets through", () => {
    const wire = { paid_at: EPOCH, seen_at: [EPOCH, { a_at: EPOCH }], list: [1], gone: null };
    const app = codec({ depth: 1, nulls: "omit", values }).decode(wire);
    expect(app).toEqual({ paidAt: epoch, seenAt: [epoch, { a_at: EPOCH }], list: [1] });
    expect(app.list).toBe(wire.list);
  });

  test("are converted in every row of a long array", () => {
    const rows = Array.from({ length: 40 }, (_, id) => ({ id, created: id, files: { a_at: "x" } }));
    const keeping = codec({ dictionaries: ["files"], values });
    expect(keeping.decode(rows)).toEqual(rows.map(keeping.decode));
    expect(keeping.decode(rows)[39].created).toEqual(new Date(39_000));
  });

  test("a codec gets only values of its kind, one argument and its own this, and its result is not converted", () => {
    const list = {
      wire: "string",
      separator: ",",
      is: vi.fn(Array.isArray),
      decode(...given) {
        expect(given).toHaveLength(1);
        return given[0].split(this.separator).map((name) => ({ tag_name: name }));
      },
      encode: (tags) => tags.map((tag) => tag.tag_name).join(),
    };
    const { decode, encode } = codec({ values: [{ keys: "tags", as: list }] });
    const app = [{ tags: [{ tag_name: "a" }, { tag_name: "b" }], other: "c" }, { tags: 1 }];
    expect([{ tags: "a,b", other: "c" }, { tags: 1 }].map(decode)).toEqual(app);
    expect(list.is).not.toHaveBeenCalled();
    expect(app.map(encode)).toEqual([{ tags: "a,b", other: "c" }, { tags: 1 }]);
    expect(list.is.mock.calls).toEqual([[app[0].tags], [1]]);
  });

  test.each([
    ["decode", { the_order: { seen_at: [EPOCH, "s3cret"] } }],
    ["encode", { theOrder: { seenAt: [epoch, new Date(Number.NaN)] } }],
  ])("what a codec throws in %s gets the path on the wire, and not the value", (direction, value) => {
    const message = `Cannot ${direction} the value at "the_order.seen_at.1"`;
    expect(() => api[direction](value)).toThrow(TypeError);
    expect(() => api[direction](value)).toThrow(expect.objectContaining({ message, cause: expect.any(RangeError) }));
  });

  test("a codec may call the one that it belongs to", () => {
    const json = { wire: "string", is: () => false, decode: (text) => outer.decode(JSON.parse(text)), encode: String };
    const outer = codec({ dictionaries: ["a.files"], values: [{ keys: "body", as: json }] });
    expect(outer.decode({ a: { body: '{"b_c":1}', files: { d_e: 1 } } })).toEqual({
      a: { body: { bC: 1 }, files: { d_e: 1 } },
    });
  });
});

describe("nulls", () => {
  test("are kept by default, and always by encode", () => {
    expect(codec().decode({ a_b: null })).toEqual({ aB: null });
    expect(api.encode({ paidAt: null, files: { a: null } })).toEqual({ paid_at: null, files: { a: null } });
  });

  test("are dropped from objects, but not from arrays or at a stop path", () => {
    const wire = { a: null, b: undefined, list: [null, { c: null }], files: { d: null }, metadata: null };
    expect(api.decode(wire)).toStrictEqual({ b: undefined, list: [null, {}], files: {}, metadata: null });
    expect(api.decode(null)).toBe(null);
  });

  test("stay where a codec made them", () => {
    const blank = { ...isoDate, decode: () => null };
    expect(codec({ nulls: "omit", values: [{ keys: "at", as: blank }] }).decode({ at: "" })).toEqual({ at: null });
  });
});

test("it copies plain data, keeps instances and elements, and closes cycles", () => {
  const tag = Symbol("tag");
  const element = { $$typeof: tag, props: { a_b: null } };
  const wire = { a_map: new Map(), element, [tag]: { paid_at: EPOCH }, ...JSON.parse('{ "__proto__": { "a_b": 1 } }') };
  wire.self_link = wire;
  const app = api.decode(wire);
  expect([app.aMap, app.element, app.selfLink].map((one, at) => one === [wire.a_map, element, app][at])).not.toContain(
    false,
  );
  expect(app[tag]).toEqual({ paidAt: epoch });
  expect(Object.getPrototypeOf(app)).toBe(Object.prototype);
  expect(wire[tag]).toEqual({ paid_at: EPOCH });
});

test("it has the nesting limit, and works again after an error", () => {
  const nestedTo = (levels) => Array.from({ length: levels }).reduce((inner) => ({ a_b: inner }), 1);
  expect(api.decode(nestedTo(1000))).toHaveProperty("aB");
  expect(() => api.decode({ files: nestedTo(1000) })).toThrow("limit of 1,000 levels");
  expect(api.decode({ a_b: 1 })).toEqual({ aB: 1 });
});

test("a later change to the options does not reach it", () => {
  const options = { stopPaths: ["a"], rename: { b: "c" }, values: [{ keys: ["at"], as: unixDate }], nulls: "omit" };
  const { decode } = codec(options);
  options.stopPaths[0] = options.rename.b = options.values[0].keys[0] = options.nulls = "keep";
  expect(decode({ a: { d_e: 1 }, b: 1, at: 0, f: null })).toEqual({ a: { d_e: 1 }, c: 1, at: epoch });
});

test.each([
  [{ null: "omit" }, 'Unknown option "null"'],
  [{ nulls: true }, 'Option "nulls" must be "keep" or "omit"'],
  [{ wire: "dotted" }, 'Option "wire" must be'],
  [{ values: { keys: "a", as: isoDate } }, 'Option "values" must be an array of { keys, as }'],
  [{ values: [{ keys: "a" }] }, 'Option "values" must be'],
  [{ values: [null] }, 'Option "values" must be'],
  [{ values: [{ keys: "a", as: { ...isoDate, wire: "boolean" } }] }, 'Option "values" must be'],
  [{ values: [{ keys: "a", as: { ...isoDate, is: undefined } }] }, 'Option "values" must be'],
  [{ values: [{ key: "a", as: isoDate }] }, '"keys" in option "values" must be a key, a key pattern or an array'],
  [{ values: [{ keys: { endWith: "a" }, as: isoDate }] }, 'unknown test "endWith"'],
  [{ rename: { a: "c", b: "c" } }, 'gives both "a" and "b" the name "c"'],
])("%j is refused at once", (options, message) => {
  expect(() => codec(options)).toThrow(TypeError);
  expect(() => codec(options)).toThrow(message);
});
