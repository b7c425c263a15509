// Validates one place of the config apart from the others.

import { complaintsOf, type Outcome, runSchema } from "../../../schema/run-schema.js";
import { libraryOf } from "../../../schema/schema-shapes.js";
import type { StandardSchema } from "../../../schema/standard-schema.js";
import type { Place } from "../read/place.js";

/** The place's own schemas: one, or one for each member of a union that has it. */
function schemasAt(schema: StandardSchema, { shapes, path }: Place): StandardSchema[] {
  if (path.length === 0) return [schema];
  try {
    const field = libraryOf(schema).fieldAt?.(schema, path);
    return field ? [field] : [...new Set(shapes.flatMap((shape) => shape.schema ?? []))];
  } catch {
    // The library cannot reach a field of a record or of a union.
    return [];
  }
}

/** Gives the whole schema a config that has nothing but this place, and keeps the complaints about it. */
function checkInEmptyConfig(schema: StandardSchema, { path, shapes }: Place, input: unknown): Outcome {
  const config = path.reduceRight((inner, key) => ({ [key]: inner }), input);
  const outcome = runSchema(schema, config);
  if (outcome.status === "threw" || outcome.status === "async") return outcome;
  const complaints = complaintsOf(outcome)
    .filter((complaint) => path.every((key, index) => String(complaint.path[index]) === key))
    .map((complaint) => ({ ...complaint, path: complaint.path.slice(path.length) }));
  if (complaints.length > 0) return { status: "invalid", complaints };
  // A validation that failed elsewhere has no output, so the input stands in for it unless the shape can decode it.
  const { decode } = shapes.find((shape) => shape.decode) ?? {};
  return { status: "valid", value: decode ? decode(input) : input };
}

/** Validates `input` at `place`. The paths of the complaints start there. */
export function checkPlace(schema: StandardSchema, place: Place, input: unknown): Outcome {
  const outcomes = schemasAt(schema, place).map((own) => runSchema(own, input));
  return outcomes.find(({ status }) => status === "valid") ?? outcomes[0] ?? checkInEmptyConfig(schema, place, input);
}
