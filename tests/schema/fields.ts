// Every kind of field of every library, with a valid value for its variable `A`, for the properties to be tried on.

import { type as type2 } from "arktype-2";
import { Effect, Schema } from "effect";
import Joi from "joi";
import * as v from "valibot";
import * as z from "zod";
import { z as z3 } from "zod-3";
import { arktypeLike, type Library, libraries } from "./libraries.js";

/** A field, and valid values for its variables by what follows its name. */
export type Field = [name: string, schema: unknown, values: Record<string, string>];

const toMs = (text: string) => Number.parseInt(text, 10) * 1000;
const one = { "": "7" };
const hostAndPort = { _HOST: "x", _PORT: "7" };

function commonFields(s: Library): Field[] {
  const port = () => s.withDefault(s.number(), 1);
  const server = () => s.object({ host: s.string(), port: s.number() });
  const loose = () => s.object({ host: s.withDefault(s.string(), "h"), port: port() });
  return [
    ["a string", s.string(), one],
    ["an optional number", s.optional(s.number()), one],
    ["a nullable number", s.nullable(s.number()), one],
    ["any value", s.unknown(), one],
    ["a number with a default", port(), one],
    ["a boolean with a default", s.withDefault(s.boolean(), false), { "": "on" }],
    ["a list with a default", s.withDefault(s.array(s.string()), ["a,b", "c"]), one],
    ["a date with a default", s.withDefault(s.date(), new Date(0)), { "": "2024-02-29" }],
    ["a default of null", s.withDefault(s.nullable(s.number()), null), one],
    ["a number as the default of a union", s.withDefault(s.union([s.string(), s.number()]), 5), one],
    ["a number too large to spell", s.withDefault(s.number(), 2 ** 60), one],
    ["a transform with a default", s.withDefault(s.transform(s.string(), toMs), "30"), one],
    [
      "a transform that keeps the type",
      s.withDefault(
        s.transform(s.number(), (n) => n * 2),
        4,
      ),
      one,
    ],
    ["transformed items with a default", s.withDefault(s.array(s.transform(s.number(), (n) => n * 2)), [4]), one],
    ["a record with a default", s.withDefault(s.record(s.number()), { k: 1 }), { _K: "7" }],
    ["an object", s.object({ host: s.string(), port: port() }), hostAndPort],
    ["an optional object", s.optional(loose()), hostAndPort],
    ["a nullable object", s.nullable(loose()), hostAndPort],
    ["an object with a whole default", s.withDefault(server(), { host: "h", port: 1 }), hostAndPort],
    ["an object with an empty default", s.withDefault(loose(), {}), hostAndPort],
    ["an object with a default unlike its fields'", s.withDefault(loose(), { host: "g", port: 2 }), hostAndPort],
    ["an object whose default changes one field", s.withDefault(loose(), { host: "h", port: 2 }), hostAndPort],
    ...(s.withCatch ? [["a catch", s.withCatch(s.number(), 2), one] as Field] : []),
  ];
}

// biome-ignore lint/suspicious/noExplicitAny: zod 3 and zod 4 have no type in common
const zodFields = (zod: any): Field[] => [
  ["a default before a transform", zod.string().default("30").transform(toMs), one],
  ["a default that a check changes", zod.string().toLowerCase().default("A"), one],
  ["an optional default", zod.number().default(1).optional(), one],
  ["a nullable default", zod.number().default(1).nullable(), one],
  ["two defaults", zod.number().default(1).default(2), one],
  ["a default in a union", zod.union([zod.number(), zod.boolean().default(true)]), one],
  ["a union with undefined", zod.union([zod.number(), zod.undefined()]), one],
  ["any", zod.any(), one],
  ["a custom type", zod.custom((value: unknown) => value !== undefined), one],
  ["a coerced string", zod.coerce.string(), one],
  ["a coerced number", zod.coerce.number(), one],
  ["a coerced boolean", zod.coerce.boolean(), { "": "on" }],
  ["a coerced date with a default", zod.coerce.date().default(new Date(0)), { "": "2024-02-29" }],
  [
    "a preprocessed default",
    zod.preprocess((text?: string) => text?.split(";"), zod.array(zod.string()).default(["a", "b"])),
    one,
  ],
  ["a record of an enum", zod.record(zod.enum(["host", "port"]), zod.string()), hostAndPort],
  ["a record of an enum, with a default", zod.record(zod.enum(["host"]), zod.string().default("h")), { _HOST: "x" }],
];

const zod4Fields: Field[] = [
  ["an output as the default", z.string().transform(toMs).default(30_000), one],
  ["a default that fails its checks", z.number().positive().default(0), one],
  ["a prefault", z.string().transform(toMs).prefault("30"), one],
  ["a stringbool with a default", z.stringbool().default(true), { "": "off" }],
  ["an empty prefault", z.object({ host: z.string(), port: z.number().default(1) }).prefault({} as never), hostAndPort],
  ["a partial prefault", z.object({ host: z.string(), port: z.number() }).prefault({ port: 1 } as never), hostAndPort],
  ["a partial record", z.partialRecord(z.enum(["host", "port"]), z.string()), hostAndPort],
  ["an exact optional", z.number().exactOptional(), one],
  ["a default made required", z.number().default(1).nonoptional(), one],
];

const valibotFields: Field[] = [
  ["a default before a transform", v.pipe(v.optional(v.string(), "30"), v.transform(toMs)), one],
  [
    "a transform of an optional",
    v.pipe(
      v.optional(v.string()),
      v.transform((text) => text ?? "none"),
    ),
    one,
  ],
  ["an optional default", v.optional(v.optional(v.number(), 1)), one],
  ["a default for null", v.nullable(v.number(), 1), one],
  ["an optional default for null", v.optional(v.nullable(v.number(), 1)), one],
  ["a nullable default", v.nullable(v.optional(v.number(), 1)), one],
  ["a nullish default", v.nullish(v.number(), 1), one],
  ["an exact optional", v.exactOptional(v.number(), 1), one],
  ["an undefinedable", v.undefinedable(v.number()), one],
  ["an undefinedable with a default", v.undefinedable(v.number(), 1), one],
  ["a union with undefined", v.union([v.number(), v.undefined()]), one],
  ["a record of a picklist", v.record(v.picklist(["host", "port"]), v.string()), hostAndPort],
  ["an empty default", v.optional(v.object({ host: v.string(), port: v.number() }), {} as never), hostAndPort],
];

const arktypeFields: Field[] = [
  ["a parsed default", "string.integer.parse = '3000'", one],
  ["a bigint with a default", "bigint = 5n", one],
  ["a union with undefined", "number | undefined", one],
  ["a parsed default in an object", { port: "string.integer.parse = '3000'" }, { _PORT: "7" }],
];

const joiServer = Joi.object({ host: Joi.string(), port: Joi.number().optional().default(1) });
const joiFields: Field[] = [
  ["a reference as the default", Joi.string().default(Joi.ref("other")), one],
  ["a reference as the default of any value", Joi.any().default(Joi.ref("other")), one],
  ["an expression as the default", Joi.string().default(Joi.x("{other}!")), one],
  ["a default made from its object", Joi.string().default((parent) => `${parent.other}!`), one],
  ["a default that fails its checks", Joi.number().positive().default(0), one],
  ["a default that joi converts", Joi.string().lowercase().default("A"), one],
  ["a required default", Joi.number().default(1).required(), one],
  [
    "a default under a condition",
    Joi.number()
      .default(1)
      .when("other", { is: "x", otherwise: Joi.number().default(2) }),
    one,
  ],
  ["an object made of its defaults", joiServer.default(), hostAndPort],
  ["an object that prefers presence", joiServer.prefs({ presence: "required" }), hostAndPort],
  ["presence that is inherited", Joi.object({ db: joiServer }).prefs({ presence: "required" }), { _DB_HOST: "x" }],
  ["a field that prefers presence", Joi.number().prefs({ presence: "required" }), one],
];

const effectFields: Field[] = [
  ["a default key", Schema.FiniteFromString.pipe(Schema.withDecodingDefaultKey(Effect.succeed("30"))), one],
  ["an output as the default", Schema.FiniteFromString.pipe(Schema.withDecodingDefaultType(Effect.succeed(30))), one],
  ["a constructor's default", Schema.Number.pipe(Schema.withConstructorDefault(Effect.succeed(1))), one],
  ["an optional key", Schema.optionalKey(Schema.Number), one],
  ["a union with undefined", Schema.UndefinedOr(Schema.Number), one],
  ["a record of literals", Schema.Record(Schema.Literals(["host", "port"]), Schema.String), hostAndPort],
];

/** The same schemas under a vendor's name that we do not know, so that they are read through their JSON Schema. */
function disguised(s: Library): Library {
  const object = (fields: Record<string, unknown>) => {
    const { validate, jsonSchema } = s.object(fields)["~standard"];
    return { "~standard": { version: 1, vendor: "other", validate, jsonSchema } };
  };
  return { ...s, object };
}

function suite(s: Library, own: Field[] = [], root = s) {
  return { s, root: root.object, fields: [...commonFields(s), ...own] };
}

const { "zod 4": zod4, arktype } = libraries;
const viaJsonSchema = suite(zod4, zod4Fields, disguised(zod4));

export const suites = {
  "zod 4": suite(zod4, [...zodFields(z), ...zod4Fields]),
  "zod 3": suite(libraries["zod 3"], zodFields(z3)),
  "zod/mini": suite(libraries["zod/mini"]),
  valibot: suite(libraries.valibot, valibotFields),
  "arktype 3": suite(arktype, [
    ...arktypeFields,
    ["a record of literals", "Record<'host' | 'port', string>", hostAndPort],
  ]),
  "arktype 2.1": suite(arktypeLike(type2), arktypeFields),
  joi: suite(libraries.joi, joiFields),
  effect: suite(libraries.effect, effectFields),
  "Standard JSON Schema": {
    ...viaJsonSchema,
    // Zod writes no JSON Schema for a date, and for these defaults it writes one that is not true of the input.
    fields: viaJsonSchema.fields.filter(([name]) => !/date|with an empty default|fails its checks/.test(name)),
  },
};
