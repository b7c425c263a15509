// Runs schemas of zod 3 and zod 4.

import { attempt } from "../../data/attempt.js";
import { isGroupShape, isLeafShape, type Shape, undefinedShape } from "../shapes/shape.js";
import type { SchemaResult, StandardIssue, StandardSchema } from "../shapes/standard-schema.js";

interface ZodParser extends StandardSchema {
  safeParse?(input: unknown, options: { reportInput: true }): { data?: unknown; error?: { issues: StandardIssue[] } };
}

/** How both versions say that a synchronous parse met a promise. */
const metPromise = /encountered promise|encountered during synchronous parse/i;

/**
 * Validates, and throws what a callback throws. Zod's standard `validate` would start again asynchronously instead, and
 * could leave a rejection unhandled.
 */
export function validateWithZod(schema: ZodParser, input: unknown): SchemaResult | Promise<SchemaResult> {
  if (!schema.safeParse) return schema["~standard"].validate(input);
  try {
    // The input of a check, which a transform may have changed, is needed to mask it.
    const { data, error } = schema.safeParse(input, { reportInput: true });
    return error ? { issues: error.issues } : { value: data };
  } catch (error) {
    if (error instanceof Error && metPromise.test(error.message)) return Promise.resolve({});
    throw error;
  }
}

/** What `schema`, a `z.preprocess` around `shapes`, takes. Its function may expect a string, even for an object. */
export function preprocessed(shapes: readonly Shape[], schema: ZodParser): Shape[] {
  function preprocesses(input: unknown): boolean {
    const result = attempt(() => validateWithZod(schema, input));
    // An issue inside the object shows that there was an object.
    return !!result && !("then" in result) && (result.issues ?? []).every(({ path = [] }) => path.length > 0);
  }
  return shapes.map((shape) => {
    if (isGroupShape(shape)) return { ...shape, preprocesses };
    // The function comes before a default, so no input is known to have the same result.
    if (shape.getDefault) return undefinedShape;
    // `(text) => text === "true"` would turn a boolean into `false`.
    return isLeafShape(shape) ? { ...shape, coerces: true } : shape;
  });
}
