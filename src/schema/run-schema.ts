import { getOwn } from "../data/entries.js";
import { libraryOf } from "./schema-shapes.js";
import type { SchemaIssue, SchemaResult, StandardSchema } from "./shapes/standard-schema.js";

/** A schema's issue, in one form for all libraries. Its message may still show a value. */
export interface Complaint {
  readonly message: string;
  readonly path: readonly PropertyKey[];
  readonly issue: SchemaIssue;
}

/** How a validation ended. */
export type Outcome =
  | { readonly status: "valid"; readonly value: unknown }
  | { readonly status: "invalid"; readonly complaints: readonly Complaint[]; readonly partial?: unknown }
  // One error of the author's replaced all issues, and does not say which field it is about.
  | { readonly status: "overridden"; readonly complaints: readonly Complaint[]; readonly partial?: unknown }
  | { readonly status: "threw" }
  | { readonly status: "async" };

function toComplaint(issue: SchemaIssue): Complaint {
  const path = Array.from(issue.path ?? [], (step) => (getOwn(step, "key") ?? step) as PropertyKey);
  return { message: String(issue.message), path, issue };
}

/** Validates `input`, and never throws. What the schema throws is dropped unread, since it may hold a value. */
export function runSchema(schema: StandardSchema, input: unknown): Outcome {
  const library = libraryOf(schema);
  let result: SchemaResult | Promise<SchemaResult>;
  try {
    result = library.validate ? library.validate(schema, input) : schema["~standard"].validate(input);
  } catch {
    return { status: "threw" };
  }

  if ("then" in result) {
    result.catch(() => {});
    return { status: "async" };
  }
  if (!result.issues) return { status: "valid", value: result.value };

  const complaints = Array.from(result.issues, toComplaint);
  const meaning = complaints.some(({ issue }) => issue.path === undefined) ? library.issueWithoutPath : undefined;
  if (meaning === "thrown") return { status: "threw" };
  return { status: meaning === "override" ? "overridden" : "invalid", complaints, partial: result.partial };
}

export function complaintsOf(outcome: Outcome): readonly Complaint[] {
  return "complaints" in outcome ? outcome.complaints : [];
}
