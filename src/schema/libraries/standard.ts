// Any library that implements Standard JSON Schema.

import { type JsonSchema, jsonSchemaShapes } from "../shapes/json-schema.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import type { Library } from "./library.js";

const targets = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** The JSON Schema of a schema's input, in the first dialect that its library can write. */
export function toJsonSchema(
  schema: StandardSchema,
  libraryOptions: Record<string, unknown> = {},
): JsonSchema | undefined {
  for (const target of targets) {
    try {
      return schema["~standard"].jsonSchema?.input({ target: target as "draft-2020-12", libraryOptions });
    } catch {
      // The standard has a converter throw for a dialect that it lacks.
    }
  }
  return undefined;
}

export const standardLibrary: Library = {
  readShapes(schema) {
    const json = toJsonSchema(schema);
    return json && jsonSchemaShapes(json);
  },
  advice: "use an object schema from zod or valibot, or one that implements Standard JSON Schema",
  definitionOf: (schema) => toJsonSchema(schema),
};
