// What is needed of a schema library, and how any that implements Standard JSON Schema gives it.

import { attempt } from "../../data/attempt.js";
import { type JsonSchema, jsonSchemaShapes } from "../shapes/json-schema.js";
import { hasKind, isGroupShape, kindOfValue, mergedFields, restShapes, type Shape } from "../shapes/shape.js";
import type { SchemaResult, Side, StandardIssue, StandardSchema } from "../shapes/standard-schema.js";

/** What Standard Schema leaves to each library. Only the first three members are needed. */
export interface Library<Schema extends StandardSchema = StandardSchema> {
  /** The shapes that the schema takes as its input, or `undefined` if it does not tell. */
  readShapes(schema: Schema): Shape[] | undefined;
  /** What to do about a schema that does not tell. */
  readonly advice: string;
  /** The data that the author built the schema from: its keys, literals, bounds and messages. */
  definitionOf(schema: Schema): unknown;
  /** Whether the message is the library's default for a missing or mistyped value, and not the author's. */
  isDefaultMessage?(issue: StandardIssue): boolean;
  /** Validates in the place of the standard's `validate`, where that does less than the library can. */
  validate?(schema: Schema, input: unknown): SchemaResult | Promise<SchemaResult>;
  /** The schema of a field, where its shapes do not carry it. It may throw. */
  fieldAt?(schema: Schema, path: readonly string[]): StandardSchema;
  /** For a field with no schema of its own: whether the output may hold `value` there, and not just the input. */
  mayGive?(schema: Schema, path: readonly string[], value: unknown): boolean;
  /** What an issue with no path at all stands for: a callback that threw, or an error that replaced all issues. */
  readonly issueWithoutPath?: "threw" | "overridden";
  /** A missing key is the object's issue, so the field's own message is seen only when it is given `undefined`. */
  readonly reportsMissingKeys?: boolean;
}

/** The cast is to the one dialect that every library's types take. */
const targets = ["draft-2020-12", "draft-07", "openapi-3.0"] as "draft-2020-12"[];

/** The JSON Schema of a schema's input or output, in the first dialect that its library can write. */
export function toJsonSchema(schema: StandardSchema, options = {}, side: Side = "input"): JsonSchema | undefined {
  for (const target of targets) {
    // The standard has a converter throw for a dialect that it lacks.
    const json = attempt(() => schema["~standard"].jsonSchema?.[side]?.({ target, libraryOptions: options }));
    if (json) return json;
  }
  return undefined;
}

export function standardShapes(...request: Parameters<typeof toJsonSchema>): Shape[] | undefined {
  const json = toJsonSchema(...request);
  return json && jsonSchemaShapes(json);
}

/** Whether the output has the kind of `value` at `path`. After a transform it has another, or none. */
export function outputAllows(output: Shape[] | undefined, path: readonly string[], value: unknown): boolean {
  const inside = (groups: Shape[], key: string): Shape[] => mergedFields(groups).get(key) ?? restShapes(groups);
  const shapes = path.reduce((outer, key) => inside(outer.filter(isGroupShape), key), output ?? []);
  return hasKind(shapes, kindOfValue(value));
}

export const standardLibrary: Library = {
  readShapes: standardShapes,
  advice: "use an object schema from zod or valibot, or one that implements Standard JSON Schema",
  mayGive: (schema, path, value) =>
    !schema["~standard"].jsonSchema?.output || outputAllows(standardShapes(schema, {}, "output"), path, value),
  definitionOf: (schema) => toJsonSchema(schema),
};
