import type { IsWide } from "./certainty.js";

/** The keys of `Value` that are in doubt. An index signature promises no key, so it has nothing to lose. */
type Doubtful<Key, Certain> = Key extends keyof Certain
  ? never
  : Key extends PropertyKey
    ? IsWide<Key> extends true
      ? never
      : Key
    : never;

/** `Value` with every property optional that `Certain` lacks. */
export type Loosen<Value, Certain, Optional = { [Key in keyof Value as Doubtful<Key, Certain>]?: Value[Key] }> = [
  keyof Optional,
] extends [never]
  ? Value
  : { [Key in keyof Value as Exclude<Key, keyof Optional>]: Value[Key] } & Optional extends infer Both
    ? { [Key in keyof Both]: Both[Key] }
    : never;
