// What other areas may use of `deep/`, besides its public exports.

export type { RunawayPaths } from "./flat/runaway-paths.js";
export type { IsJsonUnion } from "./merge/json-union.js";
export { type CopyOrMerge, mergeInto } from "./merge/merge-into.js";
export type { UnlessMerged } from "./merge/unless-merged.js";
