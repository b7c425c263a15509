import { getOwn } from "../merge-into.js";
import { constantName } from "../names.js";
import type { Place, Reading } from "./read-config.js";
import { expected } from "./read-value.js";
import { createCensor } from "./secrecy.js";
import { isGroupShape, isWrongLiteral } from "./shape.js";
import type { SchemaIssue, SchemaResult, StandardSchema } from "./standard-schema.js";

const threw = "a transform or refinement in the schema threw (have it report an issue instead)";

/** Runs the schema. What it throws is dropped unread, since that may hold a value. */
function run(schema: StandardSchema, input: object): SchemaResult | string {
  try {
    const result = schema["~standard"].validate(input);
    if (!("then" in result)) return result;
    // Zod also answers with a promise, a rejected one, when a transform throws.
    result.then(undefined, () => {});
    return `either the schema is asynchronous (use a synchronous one), or ${threw}`;
  } catch {
    return threw;
  }
}

/** The place that an issue is about, and the value that the schema was given there. */
function locate(issue: SchemaIssue, input: object, places: Reading["places"], delimiter: string): [Place, unknown] {
  let place = places.get("[]") as Place;
  let value: unknown = input;
  for (const step of issue.path ?? []) {
    const key = String(typeof step === "object" ? step.key : step);
    const path = [...place.path, key];
    const id = JSON.stringify(path);
    if (!places.has(id)) {
      // An unset group may not have been entered. Any other key without a place may be part of a value.
      if (place.isSet || !place.variable || !place.shapes.some(isGroupShape)) break;
      places.set(id, { ...place, variable: place.variable + delimiter + constantName(key), path, messages: new Set() });
    }
    place = places.get(id) as Place;
    value = getOwn(value, key);
  }
  return [place, value];
}

/** Returns the schema's output. Its complaints are added to the places that they are about. */
export function validate(schema: StandardSchema, input: object, { places, used }: Reading, delimiter: string): unknown {
  const result = run(schema, input);
  const { messages } = places.get("[]") as Place;
  if (typeof result === "string") return messages.add(result);
  if (!result.issues) return result.value;
  // A failure must not pass for a success, even one that lists no issue.
  if (result.issues.length === 0) messages.add("not valid");
  const censor = createCensor(used, result.issues);
  for (const issue of result.issues) {
    const [{ isMisfit, shapes, messages }, value] = locate(issue, input, places, delimiter);
    if (isMisfit) continue;
    messages.add(value === undefined ? "not set" : isWrongLiteral(value, shapes) ? expected(shapes) : censor(issue));
  }
  return undefined;
}
