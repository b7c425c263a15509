// Any library that implements Standard JSON Schema.

import { type JsonSchema, jsonSchemaShapes } from "../shapes/json-schema.js";
import { hasKind, isGroupShape, kindOfValue, mergedFields, restShapes, type Shape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import type { Library } from "./library.js";

const targets = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** The JSON Schema of a schema's input or output, in the first dialect that its library can write. */
export function toJsonSchema(
  schema: StandardSchema,
  libraryOptions: Record<string, unknown> = {},
  side: "input" | "output" = "input",
): JsonSchema | undefined {
  for (const target of targets) {
    try {
      return schema["~standard"].jsonSchema?.[side]?.({ target: target as "draft-2020-12", libraryOptions });
    } catch {
      // The standard has a converter throw for a dialect that it lacks.
    }
  }
  return undefined;
}

function memberShapes(shapes: readonly Shape[], key: string): Shape[] {
  const groups = shapes.filter(isGroupShape);
  return mergedFields(groups).get(key) ?? restShapes(groups);
}

/** Whether the JSON Schema of the output has the kind of `value` at `path`. After a transform it has another, or none. */
export function outputAllows(json: JsonSchema | undefined, path: readonly string[], value: unknown): boolean {
  const shapes = json && jsonSchemaShapes(json);
  return !!shapes && hasKind(path.reduce(memberShapes, shapes), kindOfValue(value));
}

export const standardLibrary: Library = {
  readShapes(schema) {
    const json = toJsonSchema(schema);
    return json && jsonSchemaShapes(json);
  },
  advice: "use an object schema from zod or valibot, or one that implements Standard JSON Schema",
  mayGive: (schema, path, value) =>
    !schema["~standard"].jsonSchema?.output || outputAllows(toJsonSchema(schema, {}, "output"), path, value),
  definitionOf: (schema) => toJsonSchema(schema),
};
