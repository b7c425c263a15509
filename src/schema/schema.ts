// Reads and runs a schema, in the way of its library.

import { attempt } from "../data/attempt.js";
import { getOwn } from "../data/entries.js";
import { arktype } from "./libraries/arktype.js";
import { effect } from "./libraries/effect.js";
import { joi } from "./libraries/joi.js";
import { type Library, standardLibrary } from "./libraries/library.js";
import { valibot } from "./libraries/valibot.js";
import { zod } from "./libraries/zod.js";
import type { Shape } from "./shapes/shape.js";
import type { StandardIssue, StandardSchema } from "./shapes/standard-schema.js";

const libraries: Readonly<Record<string, Library>> = { zod, valibot, arktype, joi, effect };

export function libraryOf(schema: StandardSchema): Library {
  return getOwn(libraries, schema["~standard"].vendor ?? "") ?? standardLibrary;
}

// Writing a schema's JSON Schema takes longer than all the rest of a call.
const knownShapes = /* @__PURE__ */ new WeakMap<StandardSchema, Shape[]>();

/** The shapes that a schema takes as its input, or `undefined` if it does not tell. */
export function schemaShapes(schema: StandardSchema): Shape[] | undefined {
  const shapes = knownShapes.get(schema) ?? libraryOf(schema).readShapes(schema);
  if (shapes) knownShapes.set(schema, shapes);
  return shapes;
}

/** A schema's issue, in one form for all libraries. Its message may still show a value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: readonly PropertyKey[];
  /** The library's name for the check, if it has one. */
  readonly code: unknown;
  /** What the check was given, where the library tells. A transform may have made it unlike any variable. */
  readonly inputs: readonly unknown[];
}

/** How a validation ended. */
export interface Outcome {
  /** `"overridden"`: one error of the author's replaced all issues, and does not say which field it is about. */
  readonly status: "valid" | "invalid" | "overridden" | "threw" | "async";
  readonly issues: readonly SchemaIssue[];
  /** The output, if the input is valid. */
  readonly value?: unknown;
  /** If it is not: the output as far as the library could make it. */
  readonly partial?: unknown;
}

function toSchemaIssue(issue: StandardIssue): SchemaIssue {
  const path = Array.from(issue.path ?? [], (step) => (getOwn(step, "key") ?? step) as PropertyKey);
  // Most libraries have `input`, arktype has `data`, and zod also the `keys` that it did not expect.
  const inputs = [issue.input, getOwn(issue, "data"), getOwn(issue, "keys")];
  return { message: String(issue.message), path, code: issue.code, inputs };
}

/** Validates `input`, and never throws. What the schema throws is dropped unread, since it may hold a value. */
export function runSchema(schema: StandardSchema, input: unknown): Outcome {
  const library = libraryOf(schema);
  const result = attempt(() => library.validate?.(schema, input) ?? schema["~standard"].validate(input));
  if (!result) return { status: "threw", issues: [] };
  if ("then" in result) {
    result.catch(() => {});
    return { status: "async", issues: [] };
  }
  if (!result.issues) return { status: "valid", issues: [], value: result.value };

  const given = Array.from(result.issues);
  const status = (given.some(({ path }) => path === undefined) && library.issueWithoutPath) || "invalid";
  return { status, issues: status === "threw" ? [] : given.map(toSchemaIssue), partial: result.partial };
}
