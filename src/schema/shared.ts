// What other areas may use of `schema/`, which has no public exports.

export { libraryOf, type Outcome, runSchema, type SchemaIssue, schemaShapes } from "./schema.js";
export { defaultShapes } from "./shapes/build-shapes.js";
export { isSameValue } from "./shapes/same-value.js";
export * from "./shapes/shape.js";
export type { SchemaType, StandardSchema } from "./shapes/standard-schema.js";
