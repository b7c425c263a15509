// Reads arktype through its JSON Schema.

import type { JsonSchema } from "../shapes/json-schema.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { type Library, outputAllows, standardShapes } from "./library.js";

interface ArktypeSchema extends StandardSchema {
  readonly json: unknown;
  get(...path: string[]): StandardSchema;
}

/** What to write where JSON Schema has no word. Without it, arktype refuses a schema with a date or a refinement. */
function fallback({ code, domain, base }: { code: string; domain?: string; base: JsonSchema }): JsonSchema {
  if (code === "date") return { ...base, type: "date" };
  return domain === "bigint" ? { ...base, type: "bigint" } : base;
}

export const arktype: Library<ArktypeSchema> = {
  readShapes: (schema) => standardShapes(schema, { fallback }),
  advice: "upgrade to a version of arktype that implements Standard JSON Schema",
  definitionOf: ({ json }) => json,
  isDefaultMessage: ({ code, message }) => code !== "predicate" && message.includes("must be "),
  mayGive: (schema, path, value) => outputAllows(standardShapes(schema, { fallback }, "output"), path, value),
  fieldAt: (schema, path) => schema.get(...path),
};
