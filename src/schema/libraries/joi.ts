// Reads joi through its JSON Schema.

import { mapEntries } from "../../data/entries.js";
import { type JsonSchema, jsonSchemaShapes } from "../shapes/json-schema.js";
import type { SchemaResult, StandardSchema } from "../shapes/standard-schema.js";
import type { Library } from "./library.js";
import { toJsonSchema } from "./standard.js";

interface JoiValues {
  values(): unknown[];
}

interface JoiSchema extends StandardSchema {
  describe(): unknown;
  prefs(preferences: { abortEarly: boolean }): JoiSchema;
  validate(input: unknown): { error?: { details?: { context?: { value?: unknown } }[] } };
  extract(path: readonly string[]): StandardSchema;
  $_getFlag(name: string): unknown;
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string; readonly schema: JoiSchema }[] | null;
    readonly truthy?: JoiValues | null;
    readonly falsy?: JoiValues | null;
  };
  readonly _valids: JoiValues | null;
}

/**
 * Adds what joi leaves out of its JSON Schema: `allow("")`, a boolean's own words, and `failover`. They are not taken
 * from `describe()`, which throws for some schemas.
 */
function complete(json: JsonSchema, schema: JoiSchema): JsonSchema {
  const { keys, truthy, falsy } = schema.$_terms;
  const fields = new Map(keys?.map((field) => [field.key, field.schema]));
  const properties = mapEntries(json.properties, (key, property) => {
    const field = fields.get(key);
    return [key, field ? complete(property, field) : property];
  });
  const own = { ...json, ...(json.properties && { properties }) };
  if (schema.$_getFlag("failover") !== undefined) return { ...own, "x-catches": true };

  const empty = schema._valids?.values().includes("") ? [""] : [];
  const words = [...empty, ...(truthy?.values() ?? []), ...(falsy?.values() ?? [])];
  return words.length > 0 ? { anyOf: [own, { enum: words }], default: json.default } : own;
}

/** Validates, and adds to each issue the value as joi had converted it by then, which is needed to mask it. */
function validateWithJoi(schema: JoiSchema, input: unknown): SchemaResult | Promise<SchemaResult> {
  // By default joi stops at the first issue.
  const thorough = schema.prefs({ abortEarly: false });
  const result = thorough["~standard"].validate(input);
  if ("then" in result || !result.issues) return result;
  const details = thorough.validate(input).error?.details;
  return { issues: result.issues.map((issue, index) => ({ ...issue, input: details?.[index]?.context?.value })) };
}

/** Joi starts with the field's label, in quotes. */
const joiDefaultMessage = /^".*" (?:is required$|must be |does not match any of the allowed types$)/s;

export const joiLibrary: Library<JoiSchema> = {
  readShapes(schema) {
    const json = toJsonSchema(schema);
    return json && jsonSchemaShapes(complete(json, schema));
  },
  advice: "upgrade to a version of joi that implements Standard JSON Schema",
  definitionOf: (schema) => schema.describe(),
  isDefaultMessage: ({ message }) => joiDefaultMessage.test(message),
  validate: validateWithJoi,
  fieldAt: (schema, path) => schema.extract(path),
  issueWithoutPath: "override",
};
