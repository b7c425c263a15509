// Reads joi through its JSON Schema.

import { getOwn, mapEntries } from "../../../../data/entries.js";
import { type JsonSchema, jsonSchemaShapes } from "../json-schema.js";
import type { Library } from "../library.js";
import type { StandardSchema } from "../standard-schema.js";
import { toJsonSchema } from "./standard.js";

interface JoiSchema extends StandardSchema {
  describe(): JoiDescription;
  prefs(preferences: { abortEarly: boolean }): StandardSchema;
  extract(path: readonly string[]): StandardSchema;
}

interface JoiDescription {
  readonly allow?: readonly unknown[];
  readonly flags?: { readonly failover?: unknown };
  readonly keys?: Readonly<Record<string, JoiDescription>>;
}

/** Adds what joi leaves out of its JSON Schema: `allow("")` and `failover`. */
function complete(json: JsonSchema, { allow = [], flags = {}, keys }: JoiDescription): JsonSchema {
  if (keys && json.properties) {
    const properties = mapEntries(json.properties, (key, field) => [key, complete(field, getOwn(keys, key) ?? {})]);
    return { ...json, properties };
  }
  if ("failover" in flags) return { ...json, "x-catches": true };
  return allow.includes("") ? { anyOf: [json, { const: "" }], default: json.default } : json;
}

/** Joi starts with the field's label, in quotes. */
const joiDefaultMessage = /^".*" (?:is required$|must be |does not match any of the allowed types$)/s;

export const joiLibrary: Library<JoiSchema> = {
  readShapes(schema) {
    const json = toJsonSchema(schema);
    return json && jsonSchemaShapes(complete(json, schema.describe()));
  },
  advice: "upgrade to a version of joi that implements Standard JSON Schema",
  definitionOf: (schema) => schema.describe(),
  isDefaultMessage: ({ message }) => joiDefaultMessage.test(message),
  // By default joi stops at the first issue.
  validate: (schema, input) => schema.prefs({ abortEarly: false })["~standard"].validate(input),
  fieldAt: (schema, path) => schema.extract(path),
  issueWithoutPath: "override",
};
