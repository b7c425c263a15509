import type { CanBeEqual, RuntimeKey } from "../../../data/types/certainty.js";
import type { IsPlainObject, Primitive } from "../../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";

/**
 * Whether a guard for `From` passes a value of type `Value`.
 *
 * `"a", string` → `true`, and `1, string` → `false`, while `string, "a"` and `"a" | 1, string` → `boolean`
 */
export type PassesGuard<Value, From> = Value extends From
  ? true | (MayFailGuard<Value, From> extends true ? false : never)
  : false | Overlaps<Value, From>;

/**
 * Whether one member that is assignable to `From` may fail its guard all the same. Plain data can have the shape of an
 * instance and fail `instanceof`. And without `strict`, `null` and `undefined` are assignable to everything.
 *
 * `{ name: string; message: string }, Error` → `true`, and `RangeError, Error` → `false`
 */
export type MayFailGuard<Value, From> =
  IsUnknownOrAny<From> extends true
    ? false
    : Value extends null | undefined
      ? [undefined, `${Value}` & NullishName<From>] extends [string, never]
        ? true
        : false
      : Value extends Primitive | readonly unknown[] | WithoutInstances<From>
        ? false
        : IsPlainObject<Value>;

/** `null | 1` → `"null"` */
type NullishName<From> = From extends null | undefined ? `${From}` : never;

/** `Error | { id: 1 } | null` → `{ id: 1 } | null` */
type WithoutInstances<From> = From extends object ? (IsPlainObject<From> extends true ? From : never) : From;

/** How many levels are compared, so that recursive types end. Below them, the answer is yes. */
type OverlapDepthLimit = 4;

/**
 * Includes `true` if some value of type `Value` can be a `From`. Objects are compared property by property, since two
 * can share a value though neither is assignable to the other.
 *
 * `{ kind: "a" | "b"; size: 1 }, { kind: "a" }` → `true`, and `{ kind: "b" }, { kind: "a" }` → `never`
 */
export type Overlaps<Value, From, Levels extends 0[] = []> = Value extends unknown
  ? From extends Value
    ? true
    : Value extends From
      ? true
      : Value extends Primitive
        ? PrimitivesOverlap<Value, From>
        : From extends Primitive
          ? never // An object is no primitive.
          : Levels["length"] extends OverlapDepthLimit
            ? true
            : ContentsOverlap<Value, From, [...Levels, 0]>
  : never;

/** `number & Brand` → `number`, and `1` → `1` */
type WithoutNumericBrand<Value> = Value extends object
  ? Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : Value
  : Value;

/** `` `a${string}`, `${string}b` `` → `true`, and `1, 2` → `never` */
type PrimitivesOverlap<Value, From> = [Value, From] extends [string, string]
  ? CanBeEqual<RuntimeKey<Value>, RuntimeKey<From>>
  : [WithoutNumericBrand<Value> & WithoutNumericBrand<From>] extends [never]
    ? never // Different kinds, or different literals.
    : From extends Primitive
      ? true
      : never;

/** The same for two arrays or two objects. */
type ContentsOverlap<Value, From, Levels extends 0[]> = Value extends readonly unknown[]
  ? From extends readonly unknown[]
    ? 0 extends Value["length"] & From["length"]
      ? true // Both may be empty.
      : [Value["length"] & From["length"]] extends [never]
        ? never // Tuples of different lengths.
        : Overlaps<Value[number], From[number], Levels>
    : never
  : From extends readonly unknown[]
    ? never
    : [IsPlainObject<Value> | IsPlainObject<From>] extends [true]
      ? [keyof { [Key in keyof From as ConflictingKey<Value, From, Key, Levels>]: 0 }] extends [never]
        ? true // No property tells them apart.
        : never
      : never; // An instance overlaps only with what it is assignable to or from.

/**
 * `Key` if that property of `From` shows that no `Value` is one.
 *
 * `{ kind: "b" }, { kind: "a" }, "kind"` → `"kind"`
 */
type ConflictingKey<Value, From, Key extends keyof From, Levels extends 0[]> = Key extends keyof Value
  ? true extends Overlaps<Value[Key], From[Key], Levels>
    ? never
    : Key
  : Record<never, never> extends Pick<From, Key>
    ? never // `Value` lacks it, but it is optional.
    : Key;
