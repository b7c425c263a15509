import { jsonShapes } from "./json-shapes.js";
import { type OwnFields, ownShapes } from "./own-shapes.js";
import type { Shape } from "./shape.js";
import type { StandardSchema } from "./standard-schema.js";

// Writing a schema's JSON Schema takes longer than all the rest of a call.
const knownShapes = /* @__PURE__ */ new WeakMap<StandardSchema, Shape[]>();

/** The shapes that a schema takes as its input. */
export function schemaShapes(schema: StandardSchema): Shape[] {
  let shapes = knownShapes.get(schema);
  try {
    // Without these options, zod and arktype 2 refuse a schema that holds a date or a refinement.
    const libraryOptions = { unrepresentable: "any", fallback: ({ base }: { base: unknown }) => base };
    const converter = schema["~standard"].jsonSchema;
    shapes ??= converter && jsonShapes(converter.input({ target: "draft-2020-12", libraryOptions }));
  } catch {
    // The standard lets a converter throw. The schema's own fields may still tell.
  }
  shapes ??= ownShapes(schema as OwnFields);
  knownShapes.set(schema, shapes);
  return shapes;
}
