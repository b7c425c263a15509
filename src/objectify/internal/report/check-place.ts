// Validates one place of the config apart from the others.

import { attempt } from "../../../data/attempt.js";
import { setOwn } from "../../../data/own.js";
import type { Outcome, SchemaIssue, StandardSchema } from "../../../schema/shared.js";
import { isRequired, libraryOf, runSchema } from "../../../schema/shared.js";
import { inputOf, type Place } from "../read/place.js";

/** The place's own schemas: one, or one for each member of a union that has it. */
export function schemasAt(schema: StandardSchema, { shapes, path }: Place): StandardSchema[] {
  if (path.length === 0) return [schema];
  const { fieldAt } = libraryOf(schema);
  if (!fieldAt) return [...new Set(shapes.flatMap((shape) => shape.schema ?? []))];
  // The library cannot reach a field of a record or of a union.
  return attempt(() => [fieldAt(schema, path)]) ?? [];
}

/** The issues at `path` or under it, with paths that start there. */
export function issuesAt(outcome: Outcome, path: readonly string[]): SchemaIssue[] {
  return outcome.issues
    .filter((issue) => path.every((key, index) => String(issue.path[index]) === key))
    .map((issue) => ({ ...issue, path: issue.path.slice(path.length) }));
}

/**
 * For a place with no schema of its own: runs the whole schema without the other required places. Their absence fails
 * their object before a function of it runs. The optional ones stay, or their defaults would pass for the real values.
 */
function checkInConfig(schema: StandardSchema, root: Place, place: Place): Outcome {
  const input = inputOf(place);
  let keepsOthers = false;
  function configOf(group: Place): unknown {
    if (group.path.length === place.path.length) return input;
    const config = { ...(inputOf(group) as object) };
    for (const [key, member] of group.members()) {
      if (key === place.path[group.path.length]) setOwn(config, key, configOf(member));
      else if (isRequired(member.shapes)) Reflect.deleteProperty(config, key);
      else keepsOthers ||= member.isSet;
    }
    return config;
  }

  const outcome = runSchema(schema, configOf(root));
  if (outcome.status === "async" || (outcome.status === "threw" && !keepsOthers)) return outcome;
  const issues = issuesAt(outcome, place.path);
  if (issues.length > 0) return { status: "invalid", issues };
  // A validation that failed elsewhere has no output, so the input stands in for it unless the shape can decode it.
  const { decode } = place.shapes.find((shape) => shape.decode) ?? {};
  const decoded = attempt(() => ({ value: decode ? decode(input) : input }));
  return { status: decoded ? "valid" : "threw", issues, ...decoded };
}

/** Validates one place in `root`. The paths of the issues start there. */
export function checkPlace(schema: StandardSchema, root: Place, place: Place): Outcome {
  const outcomes = schemasAt(schema, place).map((own) => runSchema(own, inputOf(place)));
  return outcomes.find(({ status }) => status === "valid") ?? outcomes[0] ?? checkInConfig(schema, root, place);
}
