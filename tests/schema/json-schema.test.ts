import { type as oldArktype } from "arktype-2.1";
import { Schema } from "effect";
import Joi from "joi";
import oldJoi from "joi-18.0";
import { expect, test } from "vitest";
import { objectify } from "../../src/index.js";
import { errorOf } from "../support/env.js";

/** A schema that passes everything, and describes itself in one dialect. */
const described = (json: object, dialect = "draft-2020-12") => ({
  "~standard": {
    version: 1,
    vendor: "custom",
    validate: (value: unknown) => ({ value }),
    jsonSchema: {
      input({ target }: { target: string }) {
        if (target !== dialect) throw new Error("unsupported");
        return json;
      },
    },
  },
});

const number = { type: "number" };
const withA = (a: object, rest = {}) => ({ type: "object", properties: { a }, ...rest });

test.each<[string, object]>([
  ["allOf beside type", { type: "object", allOf: [{ properties: { a: number } }, { required: ["a"] }] }],
  ["allOf on both sides of a field", withA({ minimum: 0 }, { allOf: [withA(number)] })],
  ["allOf inside a field", withA({ allOf: [{ minimum: 0 }, number] })],
  ["anyOf beside properties", withA(number, { anyOf: [{ required: ["a"] }, { required: ["b"] }] })],
  ["$ref beside properties", { $ref: "#/$defs/base", properties: { b: number }, $defs: { base: withA(number) } }],
  ["an $anchor", withA({ $ref: "#port" }, { $defs: { x: { $anchor: "port", ...number } } })],
  ["an anchor of draft 7", withA({ $ref: "#port" }, { definitions: { x: { $id: "#port", ...number } } })],
  ["an $id", withA({ $ref: "Port" }, { $defs: { x: { $id: "Port", ...number } } })],
  ["an escaped $ref", withA({ $ref: "#/$defs/a~1b%20%3Cc%3E" }, { $defs: { "a/b <c>": number } })],
  ["a $ref with a bare percent sign", withA({ $ref: "#/$defs/100%" }, { $defs: { "100%": number } })],
  [
    "a union that holds itself",
    withA({ $ref: "#/$defs/x" }, { $defs: { x: { anyOf: [{ $ref: "#/$defs/x" }, number] } } }),
  ],
  [
    "a field under then",
    JSON.parse('{ "type": "object", "if": {}, "then": { "properties": { "a": { "type": "number" } } } }'),
  ],
])("%s is read", (_case, json) => {
  expect(objectify({ env: { A: "1" }, schema: described(json) })).toEqual({ a: 1 });
});

test("a library that writes only draft 7 is read, tuples included", () => {
  const json = withA({ type: "array", items: [{ type: "string" }], additionalItems: number });
  expect(objectify({ env: { A: "1,2" }, schema: described(json, "draft-07") })).toEqual({ a: ["1", 2] });
});

test.each<[string, unknown, RegExp]>([
  ["joi 18.0", oldJoi.object({ port: oldJoi.number().default(1) }), /upgrade to a version of joi/],
  ["arktype 2.1.20", oldArktype({ port: "number" }), /upgrade to a version of arktype/],
  ["effect, half wrapped", Schema.toStandardSchemaV1(Schema.Struct({ port: Schema.Number })), /toStandardJSONSchemaV1/],
  ["a $ref to another document", described(withA({ $ref: "other.json" })), /from custom/],
])("%s is refused, with what to do", (_case, schema, advice) => {
  expect(errorOf(() => objectify({ env: { PORT: "80" }, schema } as never)).issues).toEqual([
    { variable: "", path: [], code: "unsupported", message: expect.stringMatching(advice) },
  ]);
});

test("joi's allow of an empty string is seen", () => {
  const schema = Joi.object({ a: Joi.string().uri().allow("").required(), b: Joi.string().allow("").default("b") });
  expect(objectify({ env: { A: "", B: "" }, schema })).toEqual({ a: "", b: "b" });
});
