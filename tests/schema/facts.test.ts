// Single cases beside the properties in properties.test.ts.

import { type } from "arktype";
import Joi from "joi";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { z as z3 } from "zod-3";
import { listRows } from "../../src/cli/example/rows.js";
import { describeEnv, objectify } from "../../src/index.js";
import { readEnv } from "../../src/objectify/internal/shared.js";
import { faultsOf } from "../support/env.js";

const printed = (options: object) => listRows(options).map(({ defaultValue }) => defaultValue);

test.each([
  [z.object({ limits: z.record(z.enum(["free", "EU-1"]).or(z.string()), z.number()) })],
  [z3.object({ limits: z3.record(z3.enum(["free", "EU-1"]).or(z3.string()), z3.number()) })],
  [v.object({ limits: v.record(v.union([v.picklist(["free", "EU-1"]), v.string()]), v.number()) })],
])("record %# over an enum or any string reads both", (schema) => {
  const env = { LIMITS_FREE: "1", LIMITS_EU_1: "2", LIMITS_PRO_PLAN: "3" };
  expect(objectify({ schema, env })).toEqual({ limits: { free: 1, "EU-1": 2, proPlan: 3 } });
  expect(objectify({ schema, env: {} })).toEqual({ limits: {} });
});

test.each([
  [Joi.string().valid("debug", "info").insensitive(), "DEBUG"],
  [Joi.string().valid("debug", "info").lowercase(), "Debug"],
  [Joi.string().valid("debug", "info").trim(), " debug "],
])("choice %# is the schema's to accept", (level, LEVEL) => {
  const schema = Joi.object({ level, port: Joi.number() });
  expect(objectify({ schema, env: { LEVEL } })).toEqual({ level: "debug" });
  expect(objectify({ schema, env: { LEVEL, PORT: "x" }, skipValidation: true })).toEqual({ level: "debug" });
  expect(faultsOf(() => objectify({ schema, env: { LEVEL, PORT: "x" } }))).toEqual(["PORT: expected a number"]);
  expect(faultsOf(() => objectify({ schema, env: { LEVEL: "x" } }))).toEqual(['LEVEL: expected "debug" or "info"']);
});

test("a default that skips a transform is not printed, and one that goes through it is", () => {
  const seconds = z.string().transform((text) => Number.parseInt(text, 10) * 1000);
  const schema = z.object({ a: seconds.default(30_000), b: seconds.prefault("30") });
  expect(printed({ schema })).toEqual([undefined, "30"]);
  expect(objectify({ schema: schema.extend({ c: z.string() }), env: { A: "" }, skipValidation: true })).toEqual({
    a: 30_000,
    b: 30_000,
  });
});

test("a default is printed only if it is the same for each field that reads the variable", () => {
  const member = (kind: string, port: number) =>
    z.object({ kind: z.literal(kind), port: z.number().default(port), wait: z.number().default(5) });
  const schema = z.discriminatedUnion("kind", [member("http", 80), member("https", 443)]);
  expect(printed({ schema })).toEqual([undefined, undefined, "5"]);
  expect(printed({ defaults: { dbPort: 1, db: { port: 2 } } })).toEqual([undefined]);
});

test("an object that one member of a union has shows its defaults", () => {
  const retry = z.object({ limit: z.number().default(3), url: z.string() });
  const schema = z.union([z.object({ kind: z.literal("a"), retry }), z.object({ kind: z.literal("b") })]);
  expect(describeEnv({ schema }).slice(1)).toMatchObject([{ default: 3 }, { required: false }]);
});

test("a default that would be read back as another value is not printed", () => {
  expect(printed({ defaults: { port: 80, host: "h" }, coerce: false })).toEqual([undefined, "h"]);
  expect(printed({ defaults: { api: new URL("https://example.com") } })).toEqual([undefined]);
  expect(printed({ schema: type({ key: ["string", "=", () => String(Math.random())] }) })).toEqual([undefined]);
});

test("a default in a checked arktype object is not given unconverted", () => {
  const schema = type({ port: "string.integer.parse = '3000'", key: "string" }).narrow(() => true);
  expect([3000, undefined]).toContain(objectify({ schema, env: {}, skipValidation: true }).port);
});

test("a function that expects a validation under way is not called outside one", () => {
  const fromParent = vi.fn((parent: { host: string }) => `${parent.host}:80`);
  const joi = Joi.object({ host: Joi.string(), url: Joi.string().default(fromParent), key: Joi.string().required() });
  const byInput = vi.fn((_input: unknown) => v.string());
  const fromDataset = vi.fn((_dataset: unknown) => "x");
  describeEnv({ schema: joi });
  describeEnv({ schema: v.object({ a: v.lazy(byInput), b: v.optional(v.string(), fromDataset) }) });
  expect([fromParent, byInput, fromDataset].flatMap(({ mock }) => mock.calls)).toEqual([]);

  expect(objectify({ schema: joi, env: { HOST: "h" }, skipValidation: true })).toEqual({ host: "h", url: "h:80" });
  expect(new Set(fromParent.mock.calls.map(([parent]) => parent.host))).toEqual(new Set(["h"]));
});

test("z.preprocess is not called to find the variables, nor with JSON that no variable holds", () => {
  const parse = vi.fn((text: unknown) => JSON.parse(text as string));
  const schema = z.object({ db: z.preprocess(parse, z.object({ host: z.string() })) });
  expect(readEnv({ schema, env: { DB_HOST: "h" } }).used).toMatchObject([{ name: "DB_HOST", value: "h" }]);
  describeEnv({ schema });
  expect(parse).not.toHaveBeenCalled();

  faultsOf(() => objectify({ schema, env: {} }));
  expect(parse).not.toHaveBeenCalledWith("{}");
});

test("a key that must be there is passed as undefined, beside defaults too", () => {
  const schema = v.object({ a: v.undefinedable(v.string()), b: v.number() });
  expect(objectify({ schema, env: {}, defaults: { b: 1 } })).toStrictEqual({ a: undefined, b: 1 });
});

test("under skipValidation, an object whose default has a gap still has its fields", () => {
  const db = z.object({ host: z.string(), port: z.number().default(1), pool: z.number().default(2) });
  const schema = z.object({ db: db.prefault({ port: 5 } as never) });
  expect(objectify({ schema, env: {}, skipValidation: true })).toEqual({ db: { port: 5, pool: 2 } });
});
