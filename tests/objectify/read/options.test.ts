// The options that need a schema or `defaults`, and the spellings of a name.

import { describe, expect, test } from "vitest";
import * as z from "zod";
import { type ObjectifyOptions, objectify } from "../../../src/index.js";
import { libraries } from "../../schema/libraries.js";
import { faultsOf } from "../../support/env.js";

describe.each(Object.entries(libraries))("%s", (_name, s) => {
  const read = (fields: Record<string, unknown>, env: object, options: ObjectifyOptions = {}) =>
    objectify({ env, schema: s.object(fields), ...options });

  test("a key's own spelling is read when the usual name is unset", () => {
    const fields = { apiKey: s.withDefault(s.string(), "none"), AzureWebJobsStorage: s.string() };
    expect(read(fields, { apiKey: "real", APIKEY: "no", AzureWebJobsStorage: "a" })).toEqual({
      apiKey: "real",
      AzureWebJobsStorage: "a",
    });
    expect(read(fields, { apiKey: "no", API_KEY: "usual", AzureWebJobsStorage: "a" })).toMatchObject({
      apiKey: "usual",
    });
    const nested = { ConnectionStrings: s.object({ MainDb: s.string() }) };
    expect(read(nested, { ConnectionStrings__MainDb: "m" }, { delimiter: "__" })).toEqual({
      ConnectionStrings: { MainDb: "m" },
    });
  });

  test("a key's own spelling must be exact, so hostName does not read the shell's HOSTNAME", () => {
    expect(read({ hostName: s.optional(s.string()) }, { HOSTNAME: "box", hostname: "box" })).toEqual({});
  });

  test("an empty variable is read where unset would fail and the schema lists it", () => {
    const urlOrEmpty = () => s.union([s.url(), s.literal("")]);
    expect(read({ u: urlOrEmpty(), v: s.optional(urlOrEmpty()) }, { U: "", V: "" })).toEqual({ u: "" });
    expect(faultsOf(() => read({ u: urlOrEmpty() }, {}))).toEqual(["U: not set"]);
  });

  test.runIf(s.withCatch)("a catch around a default takes any text", () => {
    const fields = { n: s.withCatch?.(s.withDefault(s.number(), 5), 6) };
    expect([{ N: "x" }, { N: "1" }, {}].map((env) => read(fields, env))).toEqual([{ n: 6 }, { n: 1 }, { n: 5 }]);
  });

  test("aliases are whole names, tried in order after the field's own", () => {
    const fields = { db: s.optional(s.object({ url: s.string() })), port: s.number() };
    const options = { prefix: "APP", aliases: { "db.url": ["DATABASE_URL", "POSTGRES_URL"], port: "PORT" } };
    expect(read(fields, { DATABASE_URL: "", POSTGRES_URL: "p", PORT: "1" }, options)).toEqual({
      db: { url: "p" },
      port: 1,
    });
    expect(read(fields, { DATABASE_URL: "d", POSTGRES_URL: "p", PORT: "1", APP_PORT: "2" }, options)).toEqual({
      db: { url: "d" },
      port: 2,
    });
    expect(faultsOf(() => read(fields, { PORT: "x" }, options))).toEqual(["PORT: expected a number"]);
    expect(faultsOf(() => read(fields, {}, options))).toEqual(["APP_PORT: not set (also tried PORT)"]);
  });

  test("an alias may name a record's entry, and a record leaves an alias alone", () => {
    const fields = { tags: s.record(s.string()), a: s.string() };
    expect(read(fields, { TAGS_OLD: "1", TEAM: "2" }, { aliases: { a: "TAGS_OLD", "tags.team": "TEAM" } })).toEqual({
      tags: { team: "2" },
      a: "1",
    });
  });

  test("keepEmpty takes the paths of leaves and groups", () => {
    const fields = {
      db: s.object({ password: s.string() }),
      port: s.withDefault(s.number(), 80),
      tags: s.record(s.string()),
    };
    const env = { DB_PASSWORD: "", PORT: "", TAGS_A: "" };
    expect(read(fields, env, { keepEmpty: ["db.password"] })).toEqual({ db: { password: "" }, port: 80, tags: {} });
    expect(read(fields, env, { keepEmpty: ["db", "tags"] })).toEqual({
      db: { password: "" },
      port: 80,
      tags: { a: "" },
    });
  });

  test("skipValidation converts what is valid, applies defaults, and leaves the rest undefined", () => {
    const fields = {
      port: s.number(),
      size: s.transform(s.string(), (text) => text.length),
      retries: s.withDefault(s.number(), 3),
      wait: s.withDefault(s.number(), 4),
      json: s.transform(s.string(), JSON.parse),
      db: s.object({ url: s.url(), password: s.string(), user: s.string() }),
      cache: s.optional(s.object({ url: s.string() })),
    };
    const env = { PORT: "80", SIZE: "abc", WAIT: "x", JSON: "{", DB_URL: "no url" };
    const config = read(fields, env, { skipValidation: true, defaults: { db: { user: "u" } } });
    expect(config).toEqual({ port: 80, db: { user: "u" }, size: 3, retries: 3, wait: 4 });
  });

  test("skipValidation runs the transforms inside a valid group, list or optional field", () => {
    const size = () => s.transform(s.string(), (text) => text.length);
    const fields = { a: s.object({ b: size() }), c: s.array(size()), d: s.optional(size()), unset: s.string() };
    const config = read(fields, { A_B: "x", C: "xx,xxx", D: "xxxx" }, { skipValidation: true });
    expect(config).toEqual({ a: { b: 1 }, c: [2, 3], d: 4 });
  });

  test.runIf(s.withCatch)("a group's catch covers the variables inside it, and its JSON", () => {
    const fields = { db: s.withCatch?.(s.object({ port: s.number() }), { port: 1 }) };
    for (const env of [{ DB_PORT: "x" }, { DB: '{"port":' }]) expect(read(fields, env)).toEqual({ db: { port: 1 } });
    expect(read(fields, { DB_PORT: "x" }, { skipValidation: true })).toEqual({ db: { port: 1 } });
    expect(read(fields, { DB_PORT: "2" })).toEqual({ db: { port: 2 } });
  });
});

test("skipValidation changes nothing for a valid environment, and gives a bad variable its default", () => {
  const schema = z.object({ a: z.number() }).transform(({ a }) => [a]);
  expect(objectify({ env: { A: "1" }, schema, skipValidation: true })).toEqual([1]);
  const env = { A: "x", B: "2", C: '{"d', C_D: "3" };
  expect(objectify({ env, defaults: { a: 1, b: 1, c: { d: 1 } }, skipValidation: true })).toEqual({
    a: 1,
    b: 2,
    c: { d: 3 },
  });
});

test("defaults may be a function, which gets all the variables as strings", () => {
  const defaults = (env: Record<string, string | undefined>) => ({
    pretty: env.NODE_ENV !== "production",
    ci: env.CI,
    port: 1,
  });
  const env = { NODE_ENV: "production", CI: true, APP_PORT: "2" };
  expect(objectify({ env, prefix: "APP", defaults })).toEqual({ pretty: false, ci: "true", port: 2 });
  expect(objectify({ env: {}, schema: z.object({ pretty: z.boolean() }), defaults })).toEqual({ pretty: true });
});

test.each([
  [{ defaults: () => [] }, 'Option "defaults" must return a plain object'],
  [{ defaults: { a: 1 }, aliases: { b: "B" } }, 'Option "aliases" has the path "b", which the config lacks'],
  [{ defaults: { a: 1 }, keepEmpty: ["a.b"] }, 'Option "keepEmpty" has the path "a.b", which the config lacks'],
  [{ aliases: { a: "B" } }, 'Option "aliases" needs "schema" or "defaults"'],
  [{ aliases: { a: 1 } }, 'Option "aliases" must be an object whose values are names or arrays of names'],
  [{ keepEmpty: "a" }, 'Option "keepEmpty" must be a boolean or an array of paths'],
])("%j is refused", (options, message) => {
  expect(() => objectify({ env: {}, ...options } as never)).toThrow(new TypeError(message));
});

test("a path may lead through a key with a dot", () => {
  expect(objectify({ env: { X: "2" }, defaults: { "a.b": { c: 1 } }, aliases: { "a.b.c": "X" } })).toEqual({
    "a.b": { c: 2 },
  });
});
