import { isPlainObject } from "../../../data/plain.js";
import { EnvError } from "../../../env/env-error.js";
import {
  isGroupShape,
  kindOfValue,
  lazyFields,
  libraryOf,
  type Shape,
  type StandardSchema,
  schemaShapes,
} from "../../../schema/shared.js";

/** The shapes of what may replace a default. Twin of `WidenDefaults`. */
function defaultShapes(value: unknown): Shape[] {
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

/**
 * The objects that a config may be. Throws an `EnvError` for a schema that takes none, or does not tell. `anew` reads
 * the schema again, since its JSON Schema holds each default as it was made when that was written.
 */
export function rootShapes(schema: StandardSchema | undefined, defaults: object | undefined, anew = false): Shape[] {
  if (!schema) return defaultShapes(defaults ?? {});
  const shapes = anew ? libraryOf(schema).readShapes(schema) : schemaShapes(schema);
  if (shapes?.some(isGroupShape)) return shapes.filter(isGroupShape);

  const vendor = schema["~standard"].vendor ?? "its library";
  const advice = shapes ? "use an object schema" : libraryOf(schema).advice;
  const message = `cannot find the schema's shape; ${advice} (this one is from ${vendor})`;
  throw new EnvError([{ variable: "", path: [], code: "unsupported", message }]);
}
