import { constantName } from "../names.js";
import type { Place, Reading } from "./read-config.js";
import { expected } from "./read-value.js";
import { quoteDetector } from "./secrecy.js";
import { isGroup } from "./shape.js";
import type { SchemaResult, StandardSchema } from "./standard-schema.js";

/** Runs the schema. Whatever it throws is dropped unread, since it may hold a value. */
function run(schema: StandardSchema, input: object): SchemaResult | string {
  try {
    const result = schema["~standard"].validate(input);
    if (!("then" in result)) return result;
    result.then(undefined, () => {});
    return "the schema is asynchronous, or a transform or refinement in it threw; make it synchronous, and have it report issues";
  } catch {
    return "a transform or refinement in the schema threw; have it report issues";
  }
}

/** Returns the schema's output, and adds its complaints to the places that they are about. */
export function validate(schema: StandardSchema, input: object, { places, used }: Reading, delimiter: string): unknown {
  const result = run(schema, input);
  const root = places.get("[]") as Place;
  if (typeof result === "string") return root.messages.add(result);
  if (!result.issues) return result.value;
  const quotes = quoteDetector(used, result.issues);
  for (const issue of result.issues) {
    let place = root;
    let value: unknown = input;
    for (const step of issue.path ?? []) {
      const key = String(typeof step === "object" ? step.key : step);
      const path = [...place.path, key];
      const id = JSON.stringify(path);
      // An unset group may not have been entered. Any other key that has no place may be part of a value.
      if (!places.has(id) && (place.isSet || place === root || !place.shapes.some(isGroup))) break;
      const variable = place.variable + delimiter + constantName(key);
      place = places.get(id) ?? { variable, path, shapes: place.shapes, messages: new Set() };
      places.set(id, place);
      value = Object.hasOwn(Object(value), key) ? (value as Record<string, unknown>)[key] : undefined;
    }
    if (place.isMisfit) continue;
    // Libraries end with what they received, in these words.
    const message = issue.message.replace(/[,:]? (but )?(received|\(was) .*/is, "");
    const fallback = place.shapes.some(({ literal }) => literal != null)
      ? expected(place.shapes)
      : `not valid (${issue.code ?? issue.type ?? "schema"})`;
    place.messages.add(value === undefined ? "not set" : quotes(message) ? fallback : message);
  }
  // A failure must never pass for a success, even one that lists no issue.
  return result.issues.length > 0 || root.messages.add("not valid");
}
