// Chooses the reader for a schema by its vendor.

import { getOwn } from "../data/entries.js";
import { arktypeLibrary } from "./libraries/arktype.js";
import { effectLibrary } from "./libraries/effect.js";
import { joiLibrary } from "./libraries/joi.js";
import { type Library, standardLibrary } from "./libraries/library.js";
import { valibotLibrary } from "./libraries/valibot.js";
import { zodLibrary } from "./libraries/zod.js";
import type { Shape } from "./shapes/shape.js";
import type { StandardSchema } from "./shapes/standard-schema.js";

const libraries: Readonly<Record<string, Library>> = {
  zod: zodLibrary,
  valibot: valibotLibrary,
  arktype: arktypeLibrary,
  joi: joiLibrary,
  effect: effectLibrary,
};

export function libraryOf(schema: StandardSchema): Library {
  return getOwn(libraries, schema["~standard"].vendor ?? "") ?? standardLibrary;
}

// Writing a schema's JSON Schema takes longer than all the rest of a call.
const knownShapes = /* @__PURE__ */ new WeakMap<StandardSchema, Shape[]>();

/** The shapes that a schema takes as its input, or `undefined` if it does not tell. */
export function schemaShapes(schema: StandardSchema): Shape[] | undefined {
  const shapes = knownShapes.get(schema) ?? libraryOf(schema).readShapes(schema);
  if (shapes) knownShapes.set(schema, shapes);
  return shapes;
}
