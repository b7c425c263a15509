import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { envy, type ObjectifyOptions, objectify } from "../../../src/index.js";
import { type Library, libraries } from "../../schema/libraries.js";
import { errorOf, faultsOf, seeded } from "../../support/env.js";

describe.each(Object.entries(libraries))("%s", (name, s) => {
  const read = (fields: Record<string, unknown>, env: object, options: ObjectifyOptions = {}) =>
    objectify({ env, schema: s.object(fields), ...options });
  const one = (schema: unknown, A: string, options?: ObjectifyOptions) =>
    (read({ a: schema }, { A }, options) as { a: unknown }).a;

  describe("names", () => {
    test("the schema decides names and nesting, and other variables are ignored", () => {
      const fields = { portNumber: s.number(), db: s.object({ host: s.string() }), logA: s.string(), logB: s.string() };
      const env = { PORT_NUMBER: "80", DB: "x", DB_HOST: "h", LOG_A: "a", LOG_B: "b", HOME: "/" };
      expect(read(fields, env)).toEqual({ portNumber: 80, db: { host: "h" }, logA: "a", logB: "b" });
    });

    test("a path reads envy's name, else that name with its digits split, in any letter case", () => {
      const fields = { apiURL: s.string(), s3: s.object({ addressLine1: s.string() }) };
      const config = { apiURL: "u", s3: { addressLine1: "l" } };
      expect(read(fields, { API_URL: "u", S3_ADDRESS_LINE1: "l", S3_ADDRESS_LINE_1: "no" })).toEqual(config);
      expect(read(fields, { aPi_uRl: "u", s3_address_line_1: "l" })).toEqual(config);
      expect(read(fields, { api_url: "no", API_URL: "u", S_3_ADDRESS_LINE_1: "l" })).toEqual(config);
    });

    test("a split name that is another field's own is left to that field", () => {
      expect(read({ line1: s.optional(s.string()), line_1: s.string() }, { LINE_1: "x" })).toEqual({ line_1: "x" });
    });

    test("prefix and delimiter", () => {
      const env = { APP__LOG__FILE_PATH: "a", APP_LOG_FILE_PATH: "b" };
      const fields = { log: s.object({ filePath: s.string() }) };
      expect(read(fields, env, { prefix: "app", delimiter: "__" })).toEqual({ log: { filePath: "a" } });
      expect(read(fields, env, { prefix: "APP" })).toEqual({ log: { filePath: "b" } });
    });
  });

  describe("leaves", () => {
    test("the leaf's type decides the conversion", () => {
      expect(one(s.string(), "12345")).toBe("12345");
      expect(one(s.string(), " a,b ")).toBe(" a,b ");
      expect(one(s.number(), "007")).toBe(7);
      expect(one(s.boolean(), "Off")).toBe(false);
      expect(one(s.unknown(), "1")).toBe("1");
      expect(one(s.oneOf(["1", "2"]), "2")).toBe("2");
      expect(one(s.literal(2), "2")).toBe(2);
      expect(one(s.literal(false), "no")).toBe(false);
    });

    test("arrays and tuples", () => {
      expect(one(s.array(s.string()), "1, b")).toEqual(["1", "b"]);
      expect(one(s.array(s.number()), "80")).toEqual([80]);
      expect(one(s.array(s.number()), "[]")).toEqual([]);
      expect(one(s.array(s.oneOf(["a", "b"])), "b,a")).toEqual(["b", "a"]);
      expect(one(s.array(s.object({ id: s.number() })), '[{"id":1}]')).toEqual([{ id: 1 }]);
      expect(one(s.tuple([s.string(), s.number(), s.boolean()]), "1,1,1")).toEqual(["1", 1, true]);
    });

    test("a union gets the text if it allows a string, else the first kind that reads it", () => {
      // Joi goes on to convert the string itself.
      expect(one(s.union([s.number(), s.string()]), "1")).toBe(name === "joi" ? 1 : "1");
      expect(one(s.union([s.number(), s.boolean()]), "5")).toBe(5);
      expect(one(s.union([s.number(), s.boolean()]), "on")).toBe(true);
      expect(one(s.union([s.literal("auto"), s.number()]), "5")).toBe(5);
      expect(one(s.union([s.literal("auto"), s.number()]), "auto")).toBe("auto");
    });

    test("pipes and refinements are seen through", () => {
      expect(
        one(
          s.transform(s.number(), (n) => n + 1),
          "1",
        ),
      ).toBe(2);
      expect(
        one(
          s.pipe(s.string(), (text) => text.length, s.number()),
          "007",
        ),
      ).toBe(3);
      expect(
        one(
          s.refine(
            s.number(),
            (n) => n > 0,
            () => "too low",
          ),
          "1",
        ),
      ).toBe(1);
      const whole = s.refine(
        s.object({ a: s.number() }),
        () => true,
        () => "",
      );
      expect(objectify({ env: { A: "1" }, schema: s.transform(whole, ({ a }) => [a]) })).toEqual([1]);
    });

    test.skipIf(name === "joi")("coerce: false hands every text over as it is", () => {
      expect(faultsOf(() => one(s.number(), "1", { coerce: false }))).toHaveLength(1);
      expect(one(s.transform(s.string(), Number), "1", { coerce: false })).toBe(1);
    });
  });

  describe("unset variables", () => {
    test("optional, default and nullable leaves", () => {
      const fields = { a: s.optional(s.number()), b: s.withDefault(s.number(), 2), c: s.nullable(s.number()) };
      expect(read(fields, {})).toStrictEqual({ b: 2, c: null });
      expect(read(fields, { A: "1", B: "1", C: "0" })).toStrictEqual({ a: 1, b: 1, c: 0 });
    });

    test("an empty variable counts as unset, unless keepEmpty is on", () => {
      expect(one(s.withDefault(s.string(), "x"), "")).toBe("x");
      expect(one(s.withDefault(s.string(), "x"), "", { keepEmpty: true })).toBe("");
      expect(faultsOf(() => one(s.string(), ""))).toEqual(["A: is empty"]);
      expect(faultsOf(() => one(s.number(), "", { keepEmpty: true }))).toEqual(["A: expected a number"]);
    });

    test("a group with no variable set gets its members' defaults, unless it is optional", () => {
      const group = () => s.object({ pool: s.object({ size: s.withDefault(s.number(), 5) }) });
      const fields = { a: group(), b: s.optional(group()), c: s.nullable(group()) };
      expect(read(fields, { B_OTHER: "1" })).toStrictEqual({ a: { pool: { size: 5 } }, c: null });
      expect(read(fields, { B_POOL_SIZE: "1" })).toMatchObject({ b: { pool: { size: 1 } } });
    });

    test("a group's own default holds until one of its variables is set", () => {
      const fields = { db: s.withDefault(s.object({ host: s.string(), port: s.number() }), { host: "h", port: 1 }) };
      expect(read(fields, {})).toEqual({ db: { host: "h", port: 1 } });
      expect(faultsOf(() => read(fields, { DB_PORT: "2" }))).toEqual(["DB_HOST: not set"]);
    });

    test("defaults fill in before validation", () => {
      const fields = {
        a: s.number(),
        b: s.nullable(s.string()),
        db: s.optional(s.object({ x: s.number(), y: s.number() })),
      };
      const defaults = { a: 1, b: "b", db: { x: 1 } };
      expect(read(fields, { DB_Y: "2" }, { defaults })).toEqual({ a: 1, b: "b", db: { x: 1, y: 2 } });
      expect(faultsOf(() => read(fields, {}, { defaults }))).toEqual(["DB_Y: not set"]);
    });
  });

  describe("records, unions and intersections", () => {
    test("a record reads every variable under its name, with keys in camel case", () => {
      const env = { TAGS_TEAM_SIZE: "1", tags_x: "2", TAGS_DB1: "3", TAGS_DB_1: "4", TAGS: "5", TAGSX: "6" };
      expect(read({ tags: s.record(s.number()) }, env)).toEqual({ tags: { teamSize: 1, x: 2, db1: 3, db_1: 4 } });
      expect(read({ tags: s.record(s.number()) }, {})).toEqual({ tags: {} });
      expect(objectify({ env: { A_B: "1", C: "2" }, prefix: "A", schema: s.record(s.number()) })).toEqual({ b: 1 });
    });

    test("a record leaves alone what a field names", () => {
      const fields = { tags: s.record(s.string()), tagsMax: s.number(), tagsOld: s.record(s.string()) };
      const config = { tags: { a: "a", maxAge: "m" }, tagsMax: 1, tagsOld: { b: "b" } };
      expect(read(fields, envy(config))).toEqual(config);
    });

    test.each(["_", "__"] as const)("a record of groups, with the delimiter %j", (delimiter) => {
      const server = s.object({ host: s.string(), tls: s.object({ port: s.number() }) });
      const config = { servers: { euWest: { host: "a", tls: { port: 1 } }, myHost: { host: "b", tls: { port: 2 } } } };
      expect(read({ servers: s.record(server) }, envy(config, { delimiter }), { delimiter })).toEqual(config);
    });

    test("a record of leaves or groups loses no variable", () => {
      const fields = { dbs: s.record(s.union([s.string(), s.object({ port: s.string() })])) };
      expect(read(fields, { DBS_A: "a", DBS_A_PORT: "1", DBS_B_PORT: "2" })).toEqual({
        dbs: { a: "a", aPort: "1", b: { port: "2" } },
      });
    });

    test("the tag of a union chooses how the other fields are read", () => {
      const file = s.object({ kind: s.literal("file"), target: s.string() });
      const retry = s.object({ limit: s.withDefault(s.number(), 3) });
      const fields = {
        log: s.variant("kind", [file, s.object({ kind: s.literal("port"), target: s.number(), retry })]),
      };
      expect(read(fields, { LOG_KIND: "file", LOG_TARGET: "1" })).toEqual({ log: { kind: "file", target: "1" } });
      expect(read(fields, { LOG_KIND: "port", LOG_TARGET: "1" })).toEqual({
        log: { kind: "port", target: 1, retry: { limit: 3 } },
      });
      expect(faultsOf(() => read(fields, { LOG_KIND: "file" }))).toEqual(["LOG_TARGET: not set"]);
      expect(faultsOf(() => read(fields, { LOG_TARGET: "1" }))).toEqual(["LOG_KIND: not set"]);
    });

    test("a union of a leaf and a group takes whichever is set", () => {
      const fields = { db: s.union([s.string(), s.object({ port: s.number() })]) };
      expect(read(fields, { DB: "url" })).toEqual({ db: "url" });
      expect(read(fields, { DB_PORT: "1" })).toEqual({ db: { port: 1 } });
    });

    test("an intersection has the fields of both sides", () => {
      const schema = s.both(s.object({ a: s.number() }), s.object({ b: s.boolean() }));
      expect(objectify({ env: { A: "1", B: "1" }, schema })).toEqual({ a: 1, b: true });
    });
  });

  describe("errors", () => {
    test("one error lists every fault", () => {
      const fields = { db: s.object({ port: s.number() }), log: s.object({ level: s.oneOf(["debug", "info"]) }) };
      const error = errorOf(() => read(fields, { APP_DB_PORT: "abc" }, { prefix: "APP" }));
      expect(String(error)).toBe(
        "EnvError: Invalid environment:\n  APP_DB_PORT: expected a number\n  APP_LOG_LEVEL: not set",
      );
      expect(error.issues).toEqual([
        { variable: "APP_DB_PORT", path: ["db", "port"], code: "malformed", message: "expected a number" },
        { variable: "APP_LOG_LEVEL", path: ["log", "level"], code: "missing", message: "not set" },
      ]);
    });

    test("a variable is named as the environment spells it", () => {
      const fields = { line1: s.url(), ids: s.array(s.object({ id: s.number() })), tags: s.record(s.number()) };
      const { issues } = errorOf(() => read(fields, { line_1: "x", Ids: '[{"id":"y"}]', tags_a_b: "z" }));
      expect(issues.map(({ variable, path }) => [variable, path]).sort()).toEqual([
        ["Ids", ["ids"]],
        ["line_1", ["line1"]],
        ["tags_a_b", ["tags", "aB"]],
      ]);
    });

    test("a refinement's own message is kept, for a leaf, a group or the whole", () => {
      const fail = (schema: unknown) =>
        s.refine(
          schema,
          () => false,
          () => "must be at least 10",
        );
      expect(faultsOf(() => one(fail(s.number()), "1"))).toEqual(["A: must be at least 10"]);
      expect(faultsOf(() => read({ db: fail(s.object({ a: s.number() })) }, { DB_A: "1" }))).toEqual([
        "DB: must be at least 10",
      ]);
      expect(errorOf(() => objectify({ env: {}, prefix: "APP", schema: fail(s.object({})) })).message).toBe(
        "Invalid environment:\n  must be at least 10",
      );
    });

    test("a schema that is no object has no shape", () => {
      expect(() => objectify({ env: {}, schema: s.string() })).toThrow(
        /cannot find the schema's shape; use an object schema/,
      );
    });
  });

  test("objectify gives back what envy was given", () => {
    const options = fc.record({
      prefix: fc.constantFrom("", "myApp", "X_"),
      delimiter: fc.constantFrom("_" as const, "__" as const),
    });
    const property = fc.property(configs(s, 2), options, ([schema, config], naming) => {
      expect(objectify({ env: envy(config as object, naming), schema, keepEmpty: true, ...naming })).toEqual(config);
    });
    fc.assert(property, { ...seeded, numRuns: 100 });
  });
});

type Sample = fc.Arbitrary<[schema: never, value: unknown]>;

/** A config and its schema. No key is another's first word, so no two paths give one name. */
function configs(s: Library, depth: number): Sample {
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("", " ", "007", "true", "a,b", "[1]", "{", '"'),
  );
  const number = fc
    .double({ noNaN: true, noDefaultInfinity: true })
    .filter((n) => Math.abs(n) < 2 ** 53 || Math.abs(n) >= 1e21);
  const scalars = [
    [s.string(), text],
    [
      s.number(),
      fc.oneof(
        fc.integer(),
        number.map((n) => n + 0),
      ),
    ],
    [s.boolean(), fc.boolean()],
  ];
  const leaves = [
    ...scalars,
    ...scalars.map(([item, values]) => [s.array(item), fc.array(values, { maxLength: 3 })]),
    [
      s.array(s.object({ aB: s.string() })),
      fc.array(fc.record({ aB: text }, { noNullPrototype: true }), { maxLength: 2 }),
    ],
    [s.array(s.array(s.number())), fc.array(fc.array(fc.integer(), { maxLength: 2 }), { maxLength: 2 })],
  ].map(([schema, values]) => values.map((value: unknown) => [schema, value]) as Sample);
  const field = depth > 0 ? fc.oneof(fc.oneof(...leaves), configs(s, depth - 1)) : fc.oneof(...leaves);
  const key = fc.constantFrom("db", "apiURL", "maxAge", "line1", "s3", "userIDs", "snake_key", "größe", "x.y");
  return fc.dictionary(key, field, { maxKeys: 4 }).map((fields) => {
    const side = (index: 0 | 1) =>
      Object.fromEntries(Object.entries(fields).map(([name, pair]) => [name, pair[index]]));
    return [s.object(side(0)) as never, side(1)];
  });
}
