import { getOwn } from "../../../data/entries.js";
import type { SchemaResult, StandardSchema } from "../schema/standard-schema.js";
import type { Variable } from "../variables.js";
import type { Place } from "./read-config.js";
import { createCensor } from "./secrecy.js";

/** Returns the schema's output. Its complaints are reported at the places that they are about. */
export function validate(schema: StandardSchema, input: unknown, root: Place, used: Variable[]): unknown {
  const threw = "a transform or refinement in the schema threw (have it report an issue instead)";
  let result: SchemaResult | Promise<SchemaResult>;
  try {
    result = schema["~standard"].validate(input);
  } catch {
    // What was thrown is dropped unread, since it may hold a value.
    return root.report(threw);
  }
  if ("then" in result) {
    // Zod also answers with a promise, a rejected one, when a transform throws.
    result.catch(() => {});
    return root.report(`the schema is asynchronous (use a synchronous one), or ${threw}`);
  }
  const { value, issues } = result;
  if (issues) {
    // A failure must not pass for a success, even one that lists no issue.
    if (!issues.length) root.report("not valid");
    const censor = createCensor(used, issues);
    for (const issue of issues) {
      let place = root;
      // A key that has no place may be part of a value.
      for (const step of issue.path ?? [])
        place = getOwn(place.enter(), (getOwn(step, "key") ?? step) as PropertyKey) ?? place;
      place.report(censor(issue));
    }
  }
  return value;
}
