import { isPlainObject } from "../../../data/plain.js";
import { kindOfValue, lazyFields, type Shape } from "../../../schema/shared.js";

/** The shapes of what may replace a default. Twin of `WidenDefaults`. */
export function defaultShapes(value: unknown): Shape[] {
  if (Array.isArray(value)) {
    // An empty array is a list of strings.
    const items: unknown[] = value.length > 0 ? value : [""];
    return [{ kind: "array", rest: () => items.flatMap(defaultShapes), isUnvalidated: true }];
  }
  if (isPlainObject(value)) return [{ kind: "object", fields: lazyFields(value, defaultShapes), isUnvalidated: true }];

  const kind = kindOfValue(value);
  if (kind === "null" || kind === "undefined") return [{ kind: "string" }, { kind }];
  // A variable replaces an instance or a function with its string.
  return [{ kind: kind === "object" || kind === "unknown" ? "string" : kind }];
}
