import type { IsPlainObject, Primitive } from "../../data/plain.js";
import type { CanBeEqual, RuntimeKey } from "../../data/types/certainty.js";

/**
 * Includes `true` if some value of type `Value` can be a `From`. Objects are compared member by member, since
 * `{ kind: "a" | "b"; size: 1 }` can be a `{ kind: "a" }` though neither is assignable to the other. At the depth where
 * the comparison stops, the answer is yes.
 */
export type Overlaps<Value, From, Levels extends 0[] = []> = Value extends unknown
  ? From extends Value
    ? true
    : Value extends From
      ? true
      : Value extends Primitive
        ? PrimitivesOverlap<Value, From>
        : From extends Primitive
          ? never
          : Levels["length"] extends 4
            ? true
            : ContentsOverlap<Value, From, [...Levels, 0]>
  : never;

type Unbranded<Value> = Value extends object
  ? Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : Value
  : Value;

type PrimitivesOverlap<Value, From> = [Value, From] extends [string, string]
  ? CanBeEqual<RuntimeKey<Value>, RuntimeKey<From>>
  : [Unbranded<Value> & Unbranded<From>] extends [never]
    ? never
    : From extends Primitive
      ? true
      : never;

type ContentsOverlap<Value, From, Levels extends 0[]> = Value extends readonly unknown[]
  ? From extends readonly unknown[]
    ? 0 extends Value["length"] & From["length"]
      ? true
      : [Value["length"] & From["length"]] extends [never]
        ? never
        : Overlaps<Value[number], From[number], Levels>
    : never
  : From extends readonly unknown[]
    ? never
    : [IsPlainObject<Value> | IsPlainObject<From>] extends [true]
      ? [keyof { [Key in keyof From as RulesOut<Value, From, Key, Levels>]: 0 }] extends [never]
        ? true
        : never
      : never;

/** `Key` if that member of `From` shows that no `Value` is one. */
type RulesOut<Value, From, Key extends keyof From, Levels extends 0[]> = Key extends keyof Value
  ? true extends Overlaps<Value[Key], From[Key], Levels>
    ? never
    : Key
  : Record<never, never> extends Pick<From, Key>
    ? never
    : Key;
