// What other areas may use of `schema/`, which has no public exports.

export { issuesOf, type Outcome, runSchema, type SchemaIssue } from "./run-schema.js";
export { libraryOf, schemaShapes } from "./schema-shapes.js";
export { isSameValue } from "./shapes/same-value.js";
export * from "./shapes/shape.js";
export type { SchemaType, StandardSchema } from "./shapes/standard-schema.js";
