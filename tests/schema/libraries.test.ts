// What only some libraries have, and schemas of no library at all.

import { scope, type } from "arktype";
import Joi from "joi";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod-3";
import { objectify } from "../../src/index.js";
import { faultsOf } from "../support/env.js";

enum Level {
  Low = 1,
}

test.each<[string, z.ZodType | mini.ZodMiniType | z3.ZodType | v.GenericSchema, string, unknown]>([
  ["an integer", z.int(), "1", 1],
  ["a coerced date", z.coerce.date(), "2024-01-01", new Date("2024-01-01")],
  ["a coerced bigint", mini.coerce.bigint(), "1", 1n],
  ["a coerced boolean", z.coerce.boolean(), "false", false],
  ["a stringbool", mini.stringbool(), "enabled", true],
  ["a template literal", mini.templateLiteral([mini.number(), "s"]), "5s", "5s"],
  ["a schema with an id", z.number().meta({ id: "a/b~c" }), "1", 1],
  ["a brand", z3.number().brand(), "1", 1],
  ["a readonly list", z3.array(z3.number()).readonly(), "1", [1]],
  ["a tuple with a rest", v.tupleWithRest([v.string()], v.number()), "1,2", ["1", 2]],
  ["a native enum", z3.nativeEnum(Level), "1", 1],
  ["a valibot enum", v.enum(Level), "1", 1],
  ["a preprocessed number", mini.pipe(mini.transform(Number), mini.number()), "1", 1],
  ["a preprocessed enum", z.preprocess((text) => `${text}`.toLowerCase(), z.enum(["a"])), "A", "a"],
  ["a lazy schema", v.lazy(() => v.number()), "1", 1],
  ["a JSON value", z.json(), "1", "1"],
  ["a list of JSON values", mini.array(mini.json()), "a,1", ["a", "1"]],
  ["zod's catch", z.number().catch(2), "x", 2],
  ["zod's catch, not needed", z.number().catch(2), "1", 1],
  ["zod 3's catch", z3.number().catch(2), "x", 2],
  ["valibot's fallback", v.fallback(v.number(), 2), "x", 2],
])("%s", (_name, a, A, value) => {
  const { vendor } = a["~standard"];
  const object =
    vendor === "valibot"
      ? v.object
      : a instanceof z3.ZodType
        ? z3.object
        : a instanceof z.ZodType
          ? z.object
          : mini.object;
  expect(objectify({ env: { A }, schema: (object as typeof z.object)({ a }) })).toEqual({ a: value });
});

test.each([
  [z.preprocess, z],
  [z3.preprocess, z3],
  [(change: never, inner: never) => mini.pipe(mini.transform(change), inner), mini],
] as unknown as [typeof z.preprocess, typeof z][])("preprocess %# gets the text", (preprocess, zod) => {
  const schema = zod.object({
    flag: preprocess((text) => text === "true", zod.boolean()),
    list: zod.optional(preprocess((text) => (text as string).split(";"), zod.array(zod.string()))),
    group: preprocess((group) => group, zod.object({ port: zod.number() })),
  });
  expect(objectify({ env: { FLAG: "true", LIST: "a;b,c", GROUP_PORT: "1" }, schema })).toEqual({
    flag: true,
    list: ["a", "b,c"],
    group: { port: 1 },
  });
});

test("an optional field does not hide that its text fits no shape", () => {
  const schema = z.object({ a: z.number().optional() });
  expect(faultsOf(() => objectify({ env: { A: "x" }, schema }))).toEqual(["A: expected a number"]);
});

test("metadata is not taken for a schema's own fields", () => {
  const schema = z.object({ a: z.number().meta({ in: "query", schema: "x", options: [] }), $ref: z.string() });
  expect(objectify({ env: { A: "1", $REF: "#" }, schema })).toEqual({ a: 1, $ref: "#" });
});

test("a coercing schema gets no text that does not read as its type", () => {
  const schema = z.object({ a: z.coerce.boolean(), b: z.coerce.number() });
  expect(faultsOf(() => objectify({ env: { A: "maybe", B: "0x10" }, schema }))).toEqual([
    "A: expected a boolean",
    "B: expected a number",
  ]);
});

test("a wrong literal is answered with the right ones", () => {
  const schema = mini.object({ a: mini.nullish(mini.enum(["x", "y"])), b: mini.literal([1, true]) });
  expect(faultsOf(() => objectify({ env: { A: "z", B: "2" }, schema }))).toEqual([
    'A: expected "x" or "y"',
    "B: expected 1 or true",
  ]);
});

test("a library's message is kept up to what it received, and masked where it still quotes a value", () => {
  const schema = v.object({
    a: v.pipe(v.string(), v.minLength(10)),
    b: v.pipe(v.string(), v.url()),
    c: v.pipe(
      v.string(),
      v.transform((text) => [...text].reverse().join("")),
      v.email(({ input }) => `${input}?`),
    ),
  });
  expect(faultsOf(() => objectify({ env: { A: "short", B: "nope", C: "hunter2" }, schema }))).toEqual([
    "A: Invalid length: Expected >=10",
    "B: Invalid URL",
    "C: ***?",
  ]);
});

test("each fault of one variable has a line", () => {
  const schema = z.object({ a: z.string().min(8, "too short").regex(/\d/, "needs a digit") });
  expect(faultsOf(() => objectify({ env: { A: "xyz" }, schema }))).toEqual(["A: too short", "A: needs a digit"]);
});

const zodNode: z.ZodType = z.object({ id: z.number(), next: z.lazy(() => zodNode).optional() });
const zod3Node: z3.ZodType = z3.object({ id: z3.number(), next: z3.lazy(() => zod3Node).optional() });
const valibotNode: v.GenericSchema = v.object({ id: v.number(), next: v.optional(v.lazy(() => valibotNode)) });
const arkNode = scope({ node: { id: "number", "next?": "node" } }).export().node;

test.each([[zodNode], [zod3Node], [valibotNode], [arkNode]])(
  "recursive schema %# goes as deep as the variables",
  (schema) => {
    expect(objectify({ env: { ID: "1", NEXT_ID: "2", NEXT_NEXT_ID: "3" }, schema })).toEqual({
      id: 1,
      next: { id: 2, next: { id: 3 } },
    });
  },
);

test.each([
  [z.looseObject({ a: z.number() })],
  [z.strictObject({ a: z.number() })],
  [mini.looseObject({ a: mini.number() })],
  [z3.object({ a: z3.number() }).passthrough()],
  [v.looseObject({ a: v.number() })],
  [type({ a: "number", "+": "reject" })],
])("loose or strict object %# gets only its own variables", (schema) => {
  expect(objectify({ env: { A: "1", HOME: "/" }, schema })).toEqual({ a: 1 });
});

test.each([
  [z.object({ a: z.string() }).catchall(z.number())],
  [z3.object({ a: z3.string() }).catchall(z3.number())],
  [v.objectWithRest({ a: v.string() }, v.number())],
])("object %# with a typed rest reads the other variables too", (schema) => {
  expect(objectify({ env: { A: "1", B_C: "2" }, schema })).toEqual({ a: "1", bC: 2 });
});

test.each([
  [z.record(z.enum(["us-east", "EU"]), z.number())],
  [mini.record(mini.enum(["us-east", "EU"]), mini.number())],
  [z3.record(z3.enum(["us-east", "EU"]), z3.number())],
  [v.record(v.picklist(["us-east", "EU"]), v.number())],
])("record %# over an enum keeps its keys' spelling", (schema) => {
  expect(objectify({ env: { US_EAST: "1", EU: "2", HOME: "/" }, schema })).toEqual({ "us-east": 1, EU: 2 });
});

test("a group made required again gets its members' defaults", () => {
  const schema = v.required(v.object({ db: v.optional(v.object({ port: v.optional(v.number(), 1) })) }));
  expect(objectify({ env: {}, schema })).toEqual({ db: { port: 1 } });
});

test("a fault inside an unset group is given its variable", () => {
  const schema = z.object({ db: z.object({ pool: z.object({ size: z.number() }) }).prefault({ pool: {} } as never) });
  expect(faultsOf(() => objectify({ env: {}, prefix: "APP", schema }))).toEqual(["APP_DB_POOL_SIZE: not set"]);
});

test.each([
  [z.object({ a: z.string().refine(async () => true) })],
  [z3.object({ a: z3.string().refine(async () => true) })],
  [v.objectAsync({ a: v.string() })],
])("asynchronous answer %# is refused, and its rejection is handled", async (schema) => {
  const unhandled = vi.fn();
  process.once("unhandledRejection", unhandled);
  expect(() => objectify({ env: { A: "x" }, schema })).toThrow("the schema is asynchronous (use a synchronous one)");
  await new Promise((resolve) => setImmediate(resolve));
  process.off("unhandledRejection", unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

const custom = (input?: () => object, validate = (value: unknown): object => ({ value })) => ({
  "~standard": { version: 1, vendor: "custom", validate, jsonSchema: input && { input } },
});

test("any schema with Standard JSON Schema will do, and is asked for it once", () => {
  const input = vi.fn(() => ({
    allOf: [
      { $ref: "#/definitions/base" },
      { type: "object", patternProperties: { "^b": { type: ["integer", "null"] } } },
    ],
    definitions: { base: { type: "object", properties: { a: { const: true }, c: true } } },
  }));
  const schema = custom(input);
  expect(objectify({ env: { A: "on", B: "1", C: "1" }, schema })).toEqual({ a: true, b: 1, c: "1" });
  objectify({ env: {}, schema });
  expect(input).toHaveBeenCalledTimes(1);
});

test("a schema that tells no shape, or whose converter throws, gets an error that says what to do", () => {
  for (const schema of [custom(), custom(() => JSON.parse("{"))]) {
    expect(() => objectify({ env: {}, schema })).toThrow(/cannot find the schema's shape; use an object schema/);
  }
});

test("a failure that lists no issue is still a failure", () => {
  const schema = custom(
    () => ({ type: "object" }),
    () => ({ issues: [] }),
  );
  expect(faultsOf(() => objectify({ env: {}, schema }))).toEqual([": not valid"]);
});

test("joi's own words for a boolean are read", () => {
  const schema = Joi.object({ a: Joi.boolean().truthy("Y").falsy("N"), b: Joi.boolean().truthy("Y") });
  expect(objectify({ env: { A: "N", B: "on" }, schema })).toEqual({ a: false, b: true });
});
