// What other areas may use of `keys/`, besides its public exports.

export { cached, type Namer } from "./cache.js";
export type {
  HasOneNameEach,
  KeepsJsonType,
  KeyTwin,
  Mutable,
  Recurse,
  WaitForOptions,
  WireKey,
} from "./convert-keys-type.js";
export type { OrRenamed, PropertyName } from "./naming-type.js";
export type { InScope, OptionsOf, Plan, PlanOf } from "./plan.js";
export type { Descend, IsDictionary, IsStopped } from "./scope-type.js";
export { type KeyCodecOptions, twoWayChecks, twoWayNamers } from "./two-way.js";
