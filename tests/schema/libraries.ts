// One vocabulary over seven schema libraries, so that each behaviour is written once and tried on all of them.

import { type } from "arktype";
import { Effect, Schema, SchemaGetter } from "effect";
import Joi from "joi";
import * as v from "valibot";
import * as z from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod-3";

// biome-ignore lint/suspicious/noExplicitAny: the libraries' schemas have no type in common
type Any = any;

export interface Library {
  string(): Any;
  number(): Any;
  boolean(): Any;
  date(): Any;
  bigint?(): Any;
  unknown(): Any;
  url(): Any;
  literal(value: string | number | boolean): Any;
  oneOf(values: string[]): Any;
  array(item: Any): Any;
  tuple(items: Any[]): Any;
  object(fields: Record<string, Any>): Any;
  record(value: Any): Any;
  union(members: Any[]): Any;
  variant(tag: string, members: Any[]): Any;
  both(left: Any, right: Any): Any;
  optional(schema: Any): Any;
  nullable(schema: Any): Any;
  withDefault(schema: Any, value: unknown): Any;
  transform(schema: Any, change: (value: Any) => unknown): Any;
  pipe(schema: Any, change: (value: Any) => unknown, next: Any): Any;
  refine(schema: Any, passes: (value: Any) => boolean, message: (value: Any) => string): Any;
  /** A check of an object that blames one of its fields. */
  refineAt?(schema: Any, key: string, passes: (value: Any) => boolean, message: string): Any;
  /** A string or number with the author's message for a missing or mistyped value. */
  withMessage(kind: "string" | "number", message: string): Any;
  describe(schema: Any, description: string): Any;
  minLength(length: number, message?: string): Any;
  startsWith(start: string): Any;
  positive(): Any;
  withCatch?(schema: Any, value: unknown): Any;
}

function zodLike(zod: Any) {
  const { string, number, boolean, unknown, literal, array, tuple, object, union, optional, nullable } = zod;
  return {
    ...{ string, number, boolean, unknown, literal, array, tuple, object, union, optional, nullable },
    date: zod.date,
    bigint: zod.bigint,
    oneOf: zod.enum,
    record: (value: Any) => zod.record(zod.string(), value),
    variant: zod.discriminatedUnion,
    both: zod.intersection,
  };
}

const chained = (zod: Any): Omit<Library, keyof ReturnType<typeof zodLike> | "url" | "withMessage"> => ({
  describe: (schema, description) => schema.describe(description),
  minLength: (length, message) => zod.string().min(length, message),
  startsWith: (start) => zod.string().startsWith(start),
  positive: () => zod.number().positive(),
  withCatch: (schema, value) => schema.catch(value),
  refineAt: (schema, key, passes, message) =>
    schema.superRefine((value: Any, context: Any) => {
      if (!passes(value)) context.addIssue({ code: "custom", path: [key], message });
    }),
  withDefault: (schema, value) => schema.default(value),
  transform: (schema, change) => schema.transform(change),
  pipe: (schema, change, next) => schema.transform(change).pipe(next),
  refine: (schema, passes, message) =>
    schema.superRefine((value: Any, context: Any) => {
      if (!passes(value)) context.addIssue({ code: "custom", message: message(value) });
    }),
});

export const arktypeLike = (ark: Any): Library => ({
  string: () => ark("string"),
  number: () => ark("number"),
  boolean: () => ark("boolean"),
  date: () => ark("Date"),
  bigint: () => ark("bigint"),
  withMessage: (kind, message) => ark(kind).configure({ message }),
  describe: (schema, description) => schema.describe(description),
  minLength: (length, message) =>
    message ? ark(`string >= ${length}`).configure({ message }) : ark(`string >= ${length}`),
  startsWith: (start) => ark(new RegExp(`^${start}`)),
  positive: () => ark("number > 0"),
  refineAt: (schema, key, passes, message) =>
    schema.narrow((value: Any, context: Any) => passes(value) || context.reject({ message, relativePath: [key] })),
  unknown: () => ark("unknown"),
  url: () => ark("string.url"),
  literal: (value) => ark.unit(value),
  oneOf: (values) => ark.enumerated(...values),
  array: (item) => item.array(),
  tuple: (items) => ark(items),
  object: (fields) => ark(fields),
  record: (value) => ark({ "[string]": value }),
  union: (members) => members.reduce((left, right) => left.or(right)),
  variant: (_tag, members) => members.reduce((left, right) => left.or(right)),
  both: (left, right) => left.and(right),
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.or("null"),
  withDefault: (schema, value) => schema.default(typeof value === "object" ? () => value : value),
  transform: (schema, change) => schema.pipe(change),
  pipe: (schema, change, next) => schema.pipe(change, next),
  refine: (schema, passes, message) =>
    schema.narrow((value: Any, context: Any) => passes(value) || context.reject({ message: message(value) })),
});

const effect: Any = Schema;

const joiError = (helpers: Any, text: string) => helpers.message({ custom: "{#text}" }, { text });
const standard = (schema: Any) => effect.toStandardJSONSchemaV1(effect.toStandardSchemaV1(schema));
const decodeWith = (schema: Any, change: (value: Any) => unknown, next: Any) =>
  standard(
    schema.pipe(effect.decodeTo(next, { decode: SchemaGetter.transform(change), encode: SchemaGetter.passthrough() })),
  );

export const libraries: Record<string, Library> = {
  "zod 4": { ...zodLike(z), ...chained(z), url: z.url, withMessage: (kind, error) => zodLike(z)[kind]({ error }) },
  "zod 3": {
    ...zodLike(z3),
    ...chained(z3),
    url: () => z3.string().url(),
    withMessage: (kind, message) => z3[kind]({ message }),
  },
  "zod/mini": {
    ...zodLike(mini),
    url: mini.url,
    withMessage: (kind, error) => zodLike(mini)[kind]({ error }),
    describe: (schema, description) => schema.check(mini.describe(description)),
    minLength: (length, message) => mini.string().check(mini.minLength(length, message)),
    startsWith: (start) => mini.string().check(mini.startsWith(start)),
    positive: () => mini.number().check(mini.positive()),
    withCatch: mini.catch,
    refineAt: (schema, key, passes, error) => schema.check(mini.refine(passes, { error, path: [key] })),
    withDefault: mini._default,
    transform: (schema, change) => mini.pipe(schema, mini.transform(change)),
    pipe: (schema, change, next) => mini.pipe(mini.pipe(schema, mini.transform(change)), next),
    refine: (schema, passes, message) => schema.check(mini.refine(passes, { error: ({ input }) => message(input) })),
  },
  valibot: {
    ...zodLike(v),
    url: () => v.pipe(v.string(), v.url()),
    withMessage: (kind, message) => zodLike(v)[kind](message),
    describe: (schema, description) => v.pipe(schema, v.description(description)),
    minLength: (length, message) => v.pipe(v.string(), v.minLength(length, message)),
    startsWith: (start) => v.pipe(v.string(), v.startsWith(start)),
    positive: () => v.pipe(v.number(), v.gtValue(0)),
    withCatch: v.fallback,
    refineAt: (schema, key, passes, message) => v.pipe(schema, v.forward(v.check(passes, message), [key] as Any)),
    oneOf: v.picklist,
    variant: v.variant,
    both: (left, right) => v.intersect([left, right]),
    withDefault: v.optional,
    transform: (schema, change) => v.pipe(schema, v.transform(change)),
    pipe: (schema, change, next) => v.pipe(schema, v.transform(change), next),
    refine: (schema, passes, message) =>
      v.pipe(
        schema,
        v.check(passes, ({ input }) => message(input)),
      ),
  },
  arktype: arktypeLike(type),
  joi: {
    string: () => Joi.string().min(0).required(),
    number: () => Joi.number().unsafe().required(),
    boolean: () => Joi.boolean().required(),
    date: () => Joi.date().required(),
    unknown: () => Joi.any().required(),
    url: () => Joi.string().uri().required(),
    literal: (value) => Joi.valid(value).required(),
    oneOf: (values) =>
      Joi.string()
        .valid(...values)
        .required(),
    array: (item) => Joi.array().items(item.optional()).required(),
    tuple: (items) =>
      Joi.array()
        .ordered(...items)
        .required(),
    object: (fields) => Joi.object(fields).required(),
    record: (value) => Joi.object().pattern(Joi.string(), value).required(),
    union: (members) => Joi.alternatives(...members).required(),
    variant: (_tag, members) => Joi.alternatives(...members).required(),
    both: (left, right) => left.concat(right),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.allow(null),
    withDefault: (schema, value) => schema.optional().default(value),
    transform: (schema, change) => schema.custom((value: unknown) => change(value)),
    pipe: (schema, change, next) => schema.custom((value: unknown) => Joi.attempt(change(value), next)),
    refine: (schema, passes, message) =>
      schema.custom((value: unknown, helpers: Any) => (passes(value) ? value : joiError(helpers, message(value)))),
    withMessage: (kind, message) =>
      Joi[kind]()
        .required()
        .messages({ "any.required": message, [`${kind}.base`]: message }),
    describe: (schema, description) => schema.description(description),
    minLength: (length, message) =>
      (message ? Joi.string().min(length).message(message) : Joi.string().min(length)).required(),
    startsWith: (start) =>
      Joi.string()
        .pattern(new RegExp(`^${start}`))
        .required(),
    positive: () => Joi.number().greater(0).required(),
    withCatch: (schema, value) => schema.failover(value),
  },
  effect: {
    string: () => standard(effect.String.annotate({})),
    number: () => effect.Number,
    boolean: () => effect.Boolean,
    date: () => effect.Date,
    bigint: () => effect.BigInt,
    unknown: () => effect.Unknown,
    url: () => effect.URLFromString,
    literal: effect.Literal,
    oneOf: effect.Literals,
    array: effect.Array,
    tuple: effect.Tuple,
    object: (fields) => standard(effect.Struct(fields)),
    record: (value) => standard(effect.Record(effect.String, value)),
    union: (members) => standard(effect.Union(members)),
    variant: (_tag, members) => effect.Union(members),
    both: (left, right) => standard(effect.Struct({ ...left.fields, ...right.fields })),
    optional: effect.optional,
    nullable: effect.NullOr,
    withDefault: (schema, value) => schema.pipe(effect.withDecodingDefault(Effect.succeed(value))),
    transform: (schema, change) => decodeWith(schema, change, effect.Unknown),
    pipe: decodeWith,
    refine: (schema, passes, message) =>
      standard(schema.check(effect.makeFilter((value: unknown) => passes(value) || message(value)))),
    refineAt: (schema, key, passes, issue) =>
      standard(schema.check(effect.makeFilter((value: unknown) => passes(value) || { path: [key], issue }))),
    withMessage: (kind, message) => (kind === "string" ? effect.String : effect.Number).annotate({ message }),
    describe: (schema, description) => schema.annotate({ description }),
    minLength: (length, message) => effect.String.check(effect.isMinLength(length, message ? { message } : {})),
    startsWith: (start) => effect.String.check(effect.isPattern(new RegExp(`^${start}`))),
    positive: () => effect.Number.check(effect.isGreaterThan(0)),
  },
};
