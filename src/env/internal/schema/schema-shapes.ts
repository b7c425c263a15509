import { getOwn } from "../../../data/entries.js";
import { walk } from "../../../data/walk.js";
import type { SchemaFields } from "./schema-fields.js";
import type { Shape } from "./shape.js";
import { isPreprocess, shapesOf } from "./shapes-of.js";
import type { StandardSchema } from "./standard-schema.js";

// Writing a schema's JSON Schema takes longer than all the rest of a call.
const knownShapes = /* @__PURE__ */ new WeakMap<StandardSchema, Shape[]>();

const libraryOptions = {
  // Without these two, zod and arktype 2 refuse a schema that holds a date or a refinement.
  unrepresentable: "any",
  fallback: ({ base }: { base: unknown }) => base,
  // Zod describes a `preprocess` by what follows it. This leaves the mark that zod 3 has.
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: SchemaFields } }; jsonSchema: SchemaFields }): void {
    if (isPreprocess(zodSchema._zod.def)) jsonSchema.effect = { type: "preprocess" };
  },
};

/** Copies a JSON Schema. Each reference in it gets a `getter`, as a lazy schema has. */
function link(json: unknown): unknown {
  const root: unknown = walk(json, (part, enter) => {
    const copy = enter(part) as SchemaFields | null;
    if (typeof copy?.$ref === "string") {
      const steps = copy.$ref.split("/").map((step) => step.replace(/~1/g, "/").replace(/~0/g, "~"));
      copy.getter = () => steps.slice(1).reduce<unknown>(getOwn, root) as SchemaFields;
    }
    return copy;
  });
  return root;
}

/** The shapes that a schema takes as its input, by its JSON Schema or else by its own fields. */
export function schemaShapes(schema: StandardSchema): Shape[] {
  if (!knownShapes.has(schema)) {
    let json: unknown;
    try {
      json = schema["~standard"].jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
    } catch {
      // The standard lets a converter throw. The schema's own fields may still tell.
    }
    knownShapes.set(schema, shapesOf((link(json) ?? schema) as SchemaFields));
  }
  return knownShapes.get(schema) as Shape[];
}
