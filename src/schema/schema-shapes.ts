// Chooses the reader for a schema by its vendor.

import { EnvError } from "../env/env-error.js";
import { arktypeLibrary } from "./libraries/arktype.js";
import { effectLibrary } from "./libraries/effect.js";
import { joiLibrary } from "./libraries/joi.js";
import { standardLibrary } from "./libraries/standard.js";
import { valibotLibrary } from "./libraries/valibot.js";
import { zodLibrary } from "./libraries/zod.js";
import type { Library } from "./library.js";
import { isGroupShape, type Shape } from "./shape.js";
import type { StandardSchema } from "./standard-schema.js";

export function libraryOf(schema: StandardSchema): Library {
  switch (schema["~standard"].vendor) {
    case "zod":
      return zodLibrary;
    case "valibot":
      return valibotLibrary;
    case "arktype":
      return arktypeLibrary;
    case "joi":
      return joiLibrary;
    case "effect":
      return effectLibrary;
    default:
      return standardLibrary;
  }
}

// Writing a schema's JSON Schema takes longer than all the rest of a call.
const knownShapes = /* @__PURE__ */ new WeakMap<StandardSchema, Shape[]>();

/** The objects that a schema takes as its input. Throws an `EnvError` if it takes none, or does not tell. */
export function schemaShapes(schema: StandardSchema): Shape[] {
  const known = knownShapes.get(schema);
  if (known) return known;

  const library = libraryOf(schema);
  const shapes = library.readShapes(schema);
  const groups = shapes?.filter(isGroupShape) ?? [];
  if (groups.length === 0) {
    const vendor = schema["~standard"].vendor ?? "its library";
    const advice = shapes ? "use an object schema" : library.advice;
    const message = `cannot find the schema's shape; ${advice} (this one is from ${vendor})`;
    throw new EnvError([{ variable: "", path: [], code: "unsupported", message }]);
  }
  knownShapes.set(schema, groups);
  return groups;
}
