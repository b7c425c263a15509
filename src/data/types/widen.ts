import type { IsWide, SingleLiteral } from "./certainty.js";

/**
 * What is in doubt about the `Names` that `Key` may get: its literal names, unless there is just one, which is then
 * certain. `symbol`, which no new name can be, says that a known key gets an unknown name.
 */
export type UncertainNames<Key, Names, Whole = Names> = Names extends unknown
  ? [SingleLiteral<Names>] extends [never]
    ? [SingleLiteral<Key>] extends [never]
      ? never
      : symbol
    : [Whole] extends [Names]
      ? never
      : Names
  : never;

/** `Value` with the keys of `Doubtful` made optional, and with room for a key of unknown name if it has `symbol`. */
export type WidenKeys<Value, Doubtful> = keyof Doubtful extends never
  ? Value
  : symbol extends keyof Doubtful
    ? WithStrayKey<WithOptional<Value, Exclude<keyof Doubtful, symbol>>>
    : WithOptional<Value, keyof Doubtful>;

type WithOptional<Value, Optional> = { [Key in keyof Value as Exclude<Key, Optional>]: Value[Key] } & {
  [Key in keyof Value as Extract<Key, Optional>]?: Value[Key];
} extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;

/** The stray key made an index signature. That must hold the named values too, and each of those may be overwritten. */
type WithStrayKey<Value, Named = { [Key in keyof Value as Exclude<SingleLiteral<Key>, symbol>]: Value[Key] }> = {
  [Key in keyof Value]: Key extends symbol
    ? Value[Key]
    : Value[Key] | (IsWide<Key> extends true ? Named[keyof Named] : Value[string & keyof Value]);
};
