// Reads valibot from its schemas' properties. Its JSON Schema is in a package of its own.

import * as build from "../shapes/build-shapes.js";
import { nullShape, type Shape, undefinedShape, unknownShape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { type Library, standardLibrary, standardShapes } from "./library.js";

/** A schema or an action in a pipe. A schema with a pipe has the properties of the pipe's first item. */
interface PipeItem {
  readonly pipe?: readonly PipeItem[];
  readonly description?: unknown;
  readonly metadata?: { readonly description?: unknown };
}

type ValibotSchema = StandardSchema &
  PipeItem &
  (
    | { type: "string" | "number" | "boolean" }
    | { type: "literal"; literal: unknown }
    | { type: "picklist" | "enum"; options: unknown[] }
    | { type: "array"; item: ValibotSchema }
    | { type: "tuple"; items: ValibotSchema[]; rest?: ValibotSchema }
    | { type: "object"; entries: Record<string, ValibotSchema>; rest?: ValibotSchema }
    | { type: "record"; key: ValibotSchema; value: ValibotSchema }
    | { type: "union" | "variant" | "intersect"; options: ValibotSchema[] }
    | { type: "optional" | "exact_optional" | "undefinedable"; wrapped: ValibotSchema; default: unknown }
    | { type: "nullable" | "nullish"; wrapped: ValibotSchema; default: unknown }
    | { type: "non_optional" | "non_nullable" | "non_nullish"; wrapped: ValibotSchema }
    | { type: "lazy"; getter: () => ValibotSchema }
  );

/** The last description in a pipe, or in the pipes inside it. */
function describedIn({ pipe = [], description, metadata }: PipeItem): unknown {
  return description ?? metadata?.description ?? pipe.map(describedIn).filter(Boolean).at(-1);
}

function valibotShapes(schema: ValibotSchema): Shape[] {
  const shapes = Object.hasOwn(schema, "fallback") ? build.withCatch(readValibot(schema)) : readValibot(schema);
  return build.annotate(shapes, describedIn(schema), schema);
}

/** `shapes`, after the `absent` ones, for which valibot puts in the default if there is one. */
function orAbsent(shapes: Shape[], absent: Shape[], value: unknown): Shape[] {
  if (value === undefined) return [...absent, ...shapes];
  function getDefault(): unknown {
    if (typeof value !== "function") return value;
    // A function with parameters expects a validation under way.
    return value.length === 0 ? value() : undefined;
  }
  return [...absent.map((shape) => ({ ...shape, getDefault })), ...shapes];
}

/** Only the outermost wrapper decides whether a key may be missing. */
function entryShapes(schema: ValibotSchema): Shape[] {
  const mayBeMissing = schema.type === "optional" || schema.type === "exact_optional" || schema.type === "nullish";
  return mayBeMissing ? valibotShapes(schema) : build.withKey(valibotShapes(schema));
}

function readValibot(schema: ValibotSchema): Shape[] {
  // Tuples and objects each have several types: loose, strict, and with a rest.
  if ("items" in schema) return [build.list(valibotShapes, schema.rest, schema.items)];
  if ("entries" in schema) {
    const { entries, rest } = schema;
    return [build.object(entries, build.lazyFields(entries, entryShapes), () => rest && valibotShapes(rest))];
  }
  switch (schema.type) {
    case "literal":
      return build.literals([schema.literal]);
    case "picklist":
    case "enum":
      return build.literals(schema.options);
    case "array":
      return [build.list(valibotShapes, schema.item)];
    case "record":
      return [build.record(schema, valibotShapes(schema.key), () => valibotShapes(schema.value))];
    case "union":
    case "variant":
      return schema.options.flatMap(valibotShapes);
    case "intersect":
      return build.intersectAll(schema.options.map(valibotShapes));
    case "optional":
    case "exact_optional":
    case "undefinedable":
      return orAbsent(valibotShapes(schema.wrapped), [undefinedShape], schema.default);
    case "nullable":
      return orAbsent(valibotShapes(schema.wrapped), [nullShape], schema.default);
    case "nullish":
      return orAbsent(valibotShapes(schema.wrapped), [undefinedShape, nullShape], schema.default);
    case "non_optional":
      return build.without(valibotShapes(schema.wrapped), "undefined");
    case "non_nullable":
      return build.without(valibotShapes(schema.wrapped), "null");
    case "non_nullish":
      return build.without(valibotShapes(schema.wrapped), "undefined", "null");
    case "lazy":
      // A getter with a parameter chooses by the input, which is not known yet.
      return schema.getter.length > 0 ? [unknownShape] : valibotShapes(build.resolveLazy(schema.getter));
    default:
      return build.scalar(schema.type);
  }
}

export const valibot: Library = {
  // What `toStandardJsonSchema` returns has no `type`.
  readShapes: (schema) => ("type" in schema ? valibotShapes(schema as ValibotSchema) : standardShapes(schema)),
  advice: "pass the valibot schema itself",
  mayGive: (schema, path, value) => !!standardLibrary.mayGive?.(schema, path, value),
  definitionOf: (schema) => ("type" in schema ? schema : standardLibrary.definitionOf(schema)),
  isDefaultMessage: ({ message }) => /^Invalid [\w -]+: (?:Expected .* but received|Received) /s.test(message),
  reportsMissingKeys: true,
};
