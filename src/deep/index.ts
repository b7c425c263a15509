export { type DeepOmit, deepOmit } from "./deep-omit.js";
export { type DeepReplace, deepReplace } from "./deep-replace.js";
export { type OmitPaths, omitPaths } from "./omit-paths.js";
export { type PickPaths, pickPaths } from "./pick-paths.js";
export { type Replace, type ReplaceOptions, replace } from "./replace.js";
export { type ReplacePaths, replacePaths } from "./replace-paths.js";
export { type ReplaceValues, replaceValues } from "./replace-values.js";
export { type SelectVariant, selectVariant } from "./select-variant.js";
