// What other areas may use of `objectify/`, besides its public exports.

export type { InferredOptions, OptionsArgument, WithDefaults } from "./call-types.js";
export { type EnvVariable, listVariables } from "./list-variables.js";
export type { BlockInference, MayLackTransform, Objectify } from "./objectify-type.js";
export { type ObjectifyOptions, objectifyChecks } from "./options.js";
export { readGroupJson } from "./read/read-value.js";
export type { UsedVariable } from "./read/target.js";
export { maskValues } from "./report/mask/masker.js";
export { createMisspellingFinder } from "./report/misspelling.js";
export { readEnv, resolveDefaults } from "./steps.js";
