// Reads joi through its JSON Schema.

import { attempt } from "../../data/attempt.js";
import { getOwn, mapEntries } from "../../data/entries.js";
import { isPlain } from "../../data/plain.js";
import { type JsonSchema, jsonSchemaShapes } from "../shapes/json-schema.js";
import { passesUnchanged } from "../shapes/same-value.js";
import { kindOfValue } from "../shapes/shape.js";
import type { SchemaResult, StandardSchema } from "../shapes/standard-schema.js";
import { type Library, toJsonSchema } from "./library.js";

type JoiValues = { values(): unknown[] } | null;

interface JoiDescription {
  readonly preferences?: { readonly presence?: string };
  readonly keys?: Readonly<Record<string, JoiDescription>>;
}

interface JoiSchema extends StandardSchema {
  describe(): JoiDescription;
  prefs(preferences: { abortEarly: boolean }): JoiSchema;
  validate(input: unknown): { value: unknown; error?: { details?: { context?: { value?: unknown } }[] } };
  extract(path: readonly string[]): StandardSchema;
  $_getFlag(name: string): unknown;
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string; readonly schema: JoiSchema }[] | null;
    readonly truthy?: JoiValues;
    readonly falsy?: JoiValues;
  };
  readonly _valids: JoiValues;
}

/** Joi cannot describe every schema that it can build. */
function describe(schema: JoiSchema): JoiDescription | undefined {
  return attempt(() => schema.describe());
}

function holdsFunction(description: unknown): boolean {
  return typeof description === "function" || (isPlain(description) && Object.values(description).some(holdsFunction));
}

/**
 * A default is an output, which is never validated. It serves as an input only if `schema` passes it unchanged, and
 * does so without a function of the author's.
 */
function asInput(schema: JoiSchema, output: unknown): unknown {
  const description = describe(schema);
  // `default()` with no value builds an object from its keys' defaults.
  if (typeof output === "symbol") return {};
  // A reference or an expression is an instance.
  const isReference = kindOfValue(output) === "object" && !isPlain(output);
  if (isReference || !description || holdsFunction(description)) return undefined;
  return passesUnchanged(() => schema["~standard"].validate(output), output) ? output : undefined;
}

/**
 * Adds what joi leaves out of its JSON Schema: the preference `presence`, `allow("")`, a boolean's own words, and
 * `failover`. `inherited` is the presence that the objects around it prefer.
 */
function complete(json: JsonSchema, schema: JoiSchema, description = describe(schema), inherited?: string): JsonSchema {
  const { keys, truthy, falsy } = schema.$_terms;
  const presence = description?.preferences?.presence ?? inherited;
  const fields = new Map(keys?.map((field) => [field.key, field.schema]));
  const required: string[] = [];
  const properties = mapEntries(json.properties, (key, property) => {
    const field = fields.get(key);
    if (!field) return [key, property];
    const own = getOwn(description?.keys, key);
    const completed = complete(property, field, own, presence);
    if ((field.$_getFlag("presence") ?? own?.preferences?.presence ?? presence) !== "required") return [key, completed];
    required.push(key);
    // Joi refuses a missing value before it looks for a default.
    return [key, { ...completed, default: undefined }];
  });
  const getDefault = json.default === undefined ? undefined : () => asInput(schema, json.default);
  const own = { ...json, ...(json.properties && { properties, required }), default: getDefault };
  if (schema.$_getFlag("failover") !== undefined) return { ...own, "x-catches": true };

  const empty = schema._valids?.values().includes("") ? [""] : [];
  const words = [...empty, ...(truthy?.values() ?? []), ...(falsy?.values() ?? [])];
  return words.length > 0 ? { anyOf: [own, { enum: words }], default: getDefault } : own;
}

/** Validates, and adds to each issue the value as joi had converted it by then, which is needed to mask it. */
function validateWithJoi(schema: JoiSchema, input: unknown): SchemaResult | Promise<SchemaResult> {
  // By default joi stops at the first issue.
  const thorough = schema.prefs({ abortEarly: false });
  const result = thorough["~standard"].validate(input);
  if ("then" in result || !result.issues) return result;
  const { value: partial, error } = thorough.validate(input);
  const issues = result.issues.map((issue, index) => ({ ...issue, input: error?.details?.[index]?.context?.value }));
  return { partial, issues };
}

/** Joi starts with the field's label, in quotes. */
const joiDefaultMessage = /^".*" (?:is required$|must be |does not match any of the allowed types$)/s;

export const joi: Library<JoiSchema> = {
  readShapes(schema) {
    const json = toJsonSchema(schema);
    return json && jsonSchemaShapes(complete(json, schema));
  },
  advice: "upgrade to a version of joi that implements Standard JSON Schema",
  definitionOf: (schema) => schema.describe(),
  isDefaultMessage: ({ message }) => joiDefaultMessage.test(message),
  validate: validateWithJoi,
  fieldAt: (schema, path) => schema.extract(path),
  issueWithoutPath: "overridden",
};
