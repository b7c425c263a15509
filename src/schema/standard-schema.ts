export type * from "./shapes/standard-schema.js";
