// Objects and arrays that one variable holds, as JSON or as a worker's binding.

import { describe, expect, test } from "vitest";
import * as z from "zod";
import { z as z3 } from "zod-3";
import { objectify } from "../../../src/index.js";
import { libraries } from "../../schema/libraries.js";
import { faultsOf } from "../../support/env.js";

describe.each(Object.entries(libraries))("%s", (_name, s) => {
  const read = (fields: Record<string, unknown>, env: object) => objectify({ env, schema: s.object(fields) });
  const db = () => s.object({ host: s.string(), pool: s.object({ maxSize: s.withDefault(s.number(), 5) }) });

  test("a record or an object reads JSON, with its keys as they are", () => {
    const headers = { "X-Api-Key": "1", snake_key: "2" };
    expect(read({ headers: s.record(s.string()) }, { HEADERS: JSON.stringify(headers) })).toEqual({ headers });
    expect(read({ db: s.optional(db()) }, { DB: ' { "host": "h" }' })).toEqual({
      db: { host: "h", pool: { maxSize: 5 } },
    });
    expect(read({ dbs: s.record(db()) }, { DBS_EU_WEST: '{"host":"h"}' })).toMatchObject({
      dbs: { euWest: { host: "h" } },
    });
  });

  test("a field's own variable wins over the JSON", () => {
    const env = { DB: '{"host":"a","pool":{"maxSize":1}}', DB_POOL_MAX_SIZE: "2", TAGS: '{"a":1,"b":1}', TAGS_B: "2" };
    expect(read({ db: db(), tags: s.record(s.number()) }, env)).toEqual({
      db: { host: "a", pool: { maxSize: 2 } },
      tags: { a: 1, b: 2 },
    });
  });

  test("a tag in the JSON chooses how the other variables are read", () => {
    const members = [
      s.object({ kind: s.literal("file"), to: s.string() }),
      s.object({ kind: s.literal("port"), to: s.number() }),
    ];
    expect(read({ log: s.variant("kind", members) }, { LOG: '{"kind":"port"}', LOG_TO: "1" })).toEqual({
      log: { kind: "port", to: 1 },
    });
  });

  test("broken JSON is one error, and other text is ignored", () => {
    expect(faultsOf(() => read({ db: db() }, { DB: '{"host":' }))).toEqual(["DB: expected a JSON object"]);
    for (const DB of ["root", "{time} {msg}", "[1]", "{}x"]) {
      expect(read({ db: db() }, { DB, DB_HOST: "h" })).toMatchObject({ db: { host: "h" } });
    }
  });

  test("a binding is used where the schema expects its kind, if it is plain data", () => {
    const env = { HOSTS: ["a,b"], DB: { host: "h" }, NAME: { a: 1 }, KV: { get() {} }, LIST: { a: 1 } };
    const fields = {
      hosts: s.array(s.string()),
      db: db(),
      name: s.optional(s.string()),
      kv: s.optional(s.record(s.unknown())),
      list: s.optional(s.array(s.number())),
    };
    const config = read(fields, env) as { hosts: string[] };
    expect(config).toEqual({ hosts: ["a,b"], db: { host: "h", pool: { maxSize: 5 } } });
    expect(config.hosts).not.toBe(env.HOSTS);
    expect(env.DB).toEqual({ host: "h" });
  });

  test("dates and bigints are read as they are in defaults, in JSON too", () => {
    const at = new Date("2024-02-29");
    const fields = { a: s.date(), b: s.array(s.date()), c: s.object({ at: s.date() }) };
    expect(read(fields, { A: "2024-02-29", B: '["2024-02-29"]', C: '{"at":"2024-02-29"}' })).toEqual({
      a: at,
      b: [at],
      c: { at },
    });
    expect(faultsOf(() => read({ a: s.date() }, { A: "soon" }))).toHaveLength(1);
    if (s.bigint) expect(read({ a: s.bigint() }, { A: "98765432109876543" })).toEqual({ a: 98765432109876543n });
    expect(read({ a: s.union([s.string(), s.date()]) }, { A: "2024-02-29" })).toEqual({ a: "2024-02-29" });
  });
});

describe.each([[z], [z3 as never as typeof z]])("z.preprocess %#", (zod) => {
  test.each([
    ["expects a string", (text: never) => JSON.parse(text)],
    ["takes either", (value: unknown) => (typeof value === "string" ? JSON.parse(value) : value)],
    ["expects an object", (value: unknown) => value ?? {}],
  ])("of a record or an object reads JSON, if its function %s", (_case, change) => {
    const schema = zod.object({
      headers: zod.preprocess(change as never, zod.record(zod.string(), zod.string())),
      db: zod.preprocess(change as never, zod.object({ host: zod.string(), port: zod.number() })),
    });
    const env = { HEADERS: '{"a":"1"}', DB: '{"host":"h","port":1}', DB_PORT: "2" };
    expect(objectify({ env, schema })).toEqual({ headers: { a: "1" }, db: { host: "h", port: 2 } });
  });

  test("whose function is written for JSON gets nothing for an unset variable, and JSON for its fields", () => {
    const parse = (text: unknown) => (text ? JSON.parse(text as string) : { a: "none" });
    const schema = zod.object({ headers: zod.preprocess(parse, zod.record(zod.string(), zod.string())) });
    expect(objectify({ env: {}, schema })).toEqual({ headers: { a: "none" } });
    expect(objectify({ env: { HEADERS_B: "1" }, schema })).toEqual({ headers: { b: "1" } });
    expect(objectify({ env: {}, schema, defaults: { headers: { c: "2" } } })).toEqual({ headers: { c: "2" } });
  });
});

test("a group of defaults reads JSON and bindings, and holds them to the defaults' types", () => {
  const defaults = { headers: {}, db: { host: "h", port: 1, since: new Date(0) }, ports: [1] };
  const env = { HEADERS: '{"a":"1"}', DB: { port: "2", since: "2024-02-29" }, PORTS: [80, "443"] };
  expect(objectify({ env, defaults })).toEqual({
    headers: { a: "1" },
    db: { host: "h", port: 2, since: new Date("2024-02-29") },
    ports: [80, 443],
  });
  expect(
    faultsOf(() => objectify({ env: { DB: '{"host":1,"port":null}', HEADERS: '{"a', PORTS: [true] }, defaults })),
  ).toEqual([
    "HEADERS: expected a JSON object",
    "DB: host: expected a string",
    "DB: port: expected a number",
    "PORTS: expected a list of numbers",
  ]);
  expect(faultsOf(() => objectify({ env: { A: '{"b":1}' }, defaults: { a: { b: { c: 1 } } } }))).toEqual([
    "A: b: expected an object",
  ]);
});

test("JSON does not reach a prototype, and a binding with a cycle is ignored", () => {
  const config = objectify({ env: { A: '{"__proto__":{"polluted":1}}' }, defaults: { a: {} } });
  expect(JSON.stringify(config)).toBe('{"a":{"__proto__":{"polluted":1}}}');
  expect("polluted" in {}).toBe(false);
  const A: Record<string, unknown> = {};
  A.self = A;
  expect(objectify({ env: { A }, defaults: { a: {} } })).toEqual({ a: {} });
});
