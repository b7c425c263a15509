import { EnvError } from "../../../env/env-error.js";
import type { Shape, StandardSchema } from "../../../schema/shared.js";
import { defaultShapes, isGroupShape, libraryOf, schemaShapes } from "../../../schema/shared.js";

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
