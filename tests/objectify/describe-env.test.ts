import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { describeEnv } from "../../src/index.js";
import { libraries } from "../schema/libraries.js";

describe.each(Object.entries(libraries))("%s", (_name, s) => {
  test("each variable is listed with what the schema says of it", () => {
    const schema = s.object({
      db: s.object({ url: s.describe(s.url(), "Where the data is") }),
      hosts: s.array(s.string()),
      level: s.oneOf(["debug", "info"]),
      tags: s.record(s.string()),
      tls: s.optional(s.object({ key: s.string() })),
      wait: s.withDefault(s.number(), 5),
    });
    expect(describeEnv({ schema, prefix: "app", aliases: { "db.url": "DATABASE_URL" } })).toStrictEqual([
      {
        name: "APP_DB_URL",
        path: ["db", "url"],
        kind: "string",
        required: true,
        description: "Where the data is",
        aliases: ["DATABASE_URL"],
      },
      { name: "APP_HOSTS", path: ["hosts"], kind: "array", required: true },
      { name: "APP_LEVEL", path: ["level"], kind: "string", required: true, choices: ["debug", "info"] },
      { name: "APP_TAGS", path: ["tags"], kind: "record", required: false },
      { name: "APP_TLS_KEY", path: ["tls", "key"], kind: "string", required: false },
      { name: "APP_WAIT", path: ["wait"], kind: "number", required: false, default: 5 },
    ]);
  });

  test("of a union, only what every member needs is required", () => {
    const members = [s.object({ kind: s.literal("a"), path: s.string() }), s.object({ kind: s.literal("b") })];
    expect(describeEnv({ schema: s.object({ log: s.variant("kind", members) }) })).toMatchObject([
      { name: "LOG_KIND", required: true, choices: ["a", "b"] },
      { name: "LOG_PATH", required: false },
    ]);
  });
});

test("defaults are listed in their order, and a function gets no variables", () => {
  const defaults = vi.fn(() => ({ z: 1n, a: { since: new Date(0), on: false }, none: undefined }));
  expect(describeEnv({ env: { Z: "2" }, defaults, delimiter: "__" })).toStrictEqual([
    { name: "Z", path: ["z"], kind: "bigint", required: false, default: 1n },
    { name: "A__SINCE", path: ["a", "since"], kind: "date", required: false, default: new Date(0) },
    { name: "A__ON", path: ["a", "on"], kind: "boolean", required: false, default: false },
    { name: "NONE", path: ["none"], kind: "string", required: false },
  ]);
  expect(defaults.mock.calls).toEqual([[{}]]);
  expect(describeEnv({})).toEqual([]);
});

test("a default may come from the option, the field or its group", () => {
  const schema = z.object({
    a: z.number().default(1),
    b: z.coerce.date().nullable(),
    c: z.union([z.number(), z.boolean()]).catch(1),
    db: z.object({ host: z.string() }).default({ host: "h" }),
  });
  expect(describeEnv({ schema, defaults: { a: 2 } })).toStrictEqual([
    { name: "A", path: ["a"], kind: "number", required: false, default: 2 },
    { name: "B", path: ["b"], kind: "date", required: false },
    { name: "C", path: ["c"], kind: "union", required: false },
    { name: "DB_HOST", path: ["db", "host"], kind: "string", required: false, default: "h" },
  ]);
});

test("a recursive schema is listed up to where it recurs", () => {
  const node: z.ZodType = z.lazy(() => z.object({ id: z.number(), next: node.optional() }));
  expect(describeEnv({ schema: z.object({ a: node, b: node }) }).map(({ name }) => name)).toEqual(["A_ID", "B_ID"]);
});
