// What other areas may use of `deep/`, besides its public exports.

export type { IsDropped, WhatStays } from "./by-value/dropping.js";
export type { PassesGuard } from "./by-value/overlaps.js";
export type { CollectEntries, FlatEntry } from "./flat/entries.js";
export type { RunawayPaths } from "./flat/runaway-paths.js";
export type { IsJsonUnion } from "./merge/json-union.js";
export { type CopyOrMerge, mergeInto } from "./merge/merge-into.js";
export { isMergeableObject, type MergeableIn, type UnlessMerged } from "./merge/mergeable.js";
export { type PathState, PathStates } from "./paths/states.js";
export type { PropertyTypes, RemainingKeys } from "./remaining-keys.js";
