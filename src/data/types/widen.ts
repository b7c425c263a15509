// Widens a mapped type whose keys may get one of several names. See "Widening" in docs/internals.md.

import type { IsWide, SingleLiteral } from "./certainty.js";

/**
 * Says that a property got a name that is known only as `string`. It has to be a key type, and `symbol` is the one that
 * no renamed key can have.
 */
type UnknownName = symbol;

/**
 * Of the `Names` that `Key` may get, the ones that the result is not sure to have. Use it as the `as` clause of a
 * mapped type, and pass that to {@link WidenKeys}.
 *
 * `"a_b", "aB"` → `never`, `"a_b", "a_b" | "aB"` → `"a_b" | "aB"`, and `"a_b", string` → `UnknownName`
 */
export type UncertainNames<Key, Names, Whole = Names> = Names extends unknown
  ? [SingleLiteral<Names>] extends [never]
    ? [SingleLiteral<Key>] extends [never]
      ? never // An index signature stays one.
      : UnknownName
    : [Whole] extends [Names]
      ? never // It is the only name.
      : Names
  : never;

/**
 * `Value` with the keys of `Uncertainties` made optional, and with room for a property of unknown name.
 *
 * `{ a: 1; b: 2 }, { a: 0 }` → `{ a?: 1; b: 2 }`
 */
export type WidenKeys<Value, Uncertainties> = keyof Uncertainties extends never
  ? Value
  : UnknownName extends keyof Uncertainties
    ? WithUnknownName<WithOptional<Value, Exclude<keyof Uncertainties, UnknownName>>>
    : WithOptional<Value, keyof Uncertainties>;

/** `{ a: 1; b: 2 }, "a"` → `{ a?: 1; b: 2 }` */
type WithOptional<Value, Optional> = { [Key in keyof Value as Exclude<Key, Optional>]: Value[Key] } & {
  [Key in keyof Value as Extract<Key, Optional>]?: Value[Key];
} extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;

/**
 * The property of unknown name has become an index signature. That must hold the named values too, and the property
 * may have overwritten any of them. The conditional keeps this alias's name out of hovers.
 *
 * `{ [key: string]: 1; b: 2 }` → `{ [key: string]: 1 | 2; b: 1 | 2 }`
 */
type WithUnknownName<
  Value,
  Named = { [Key in keyof Value as Exclude<SingleLiteral<Key>, symbol>]: Value[Key] },
> = Value extends unknown
  ? {
      [Key in keyof Value]: Key extends symbol
        ? Value[Key]
        : Value[Key] | (IsWide<Key> extends true ? Named[keyof Named] : Value[string & keyof Value]);
    }
  : never;
