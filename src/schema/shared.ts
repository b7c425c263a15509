// What other areas may use of `schema/`, which has no public exports.

export { type Complaint, complaintsOf, type Outcome, runSchema } from "./run-schema.js";
export { libraryOf, schemaShapes } from "./schema-shapes.js";
export { isSameValue } from "./shapes/same-value.js";
export * from "./shapes/shape.js";
export type { SchemaIssue, SchemaType, StandardSchema } from "./shapes/standard-schema.js";
