// One vocabulary over five schema libraries, so that each behaviour is written once and tried on all of them.

import { type } from "arktype";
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
}

function zodLike(zod: Any) {
  const { string, number, boolean, unknown, literal, array, tuple, object, union, optional, nullable } = zod;
  return {
    ...{ string, number, boolean, unknown, literal, array, tuple, object, union, optional, nullable },
    oneOf: zod.enum,
    record: (value: Any) => zod.record(zod.string(), value),
    variant: zod.discriminatedUnion,
    both: zod.intersection,
  };
}

const chained: Pick<Library, "withDefault" | "transform" | "pipe" | "refine"> = {
  withDefault: (schema, value) => schema.default(value),
  transform: (schema, change) => schema.transform(change),
  pipe: (schema, change, next) => schema.transform(change).pipe(next),
  refine: (schema, passes, message) =>
    schema.superRefine((value: Any, context: Any) => {
      if (!passes(value)) context.addIssue({ code: "custom", message: message(value) });
    }),
};

const ark: Any = type;

export const libraries: Record<string, Library> = {
  "zod 4": { ...zodLike(z), ...chained, url: z.url },
  "zod 3": { ...zodLike(z3), ...chained, url: () => z3.string().url() },
  "zod/mini": {
    ...zodLike(mini),
    url: mini.url,
    withDefault: mini._default,
    transform: (schema, change) => mini.pipe(schema, mini.transform(change)),
    pipe: (schema, change, next) => mini.pipe(mini.pipe(schema, mini.transform(change)), next),
    refine: (schema, passes, message) => schema.check(mini.refine(passes, { error: ({ input }) => message(input) })),
  },
  valibot: {
    ...zodLike(v),
    url: () => v.pipe(v.string(), v.url()),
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
  arktype: {
    string: () => ark("string"),
    number: () => ark("number"),
    boolean: () => ark("boolean"),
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
  },
};
