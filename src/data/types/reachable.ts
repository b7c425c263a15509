import type { IsMember, NamedKeys } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { IsPlainObject, Primitive } from "./plain.js";

/** Stands for contents that the type does not reveal. */
type UnknownContents = { [key: string]: unknown };

/** The arrays and plain objects in a union: `{ a: 1 } | Date | 1[]` → `{ a: 1 } | 1[]` */
type Containers<Value> = unknown extends Value
  ? UnknownContents
  : Value extends Primitive
    ? never
    : Value extends readonly unknown[]
      ? Value
      : IsPlainObject<Value> extends false
        ? never
        : // Only `object` has no keys and yet refuses a string.
          [keyof Value, string extends Value ? 1 : 0] extends [never, 0]
          ? UnknownContents
          : Value;

/** `{ a: 1; b: 2 }, "a" | "b"` → `["a", 1] | ["b", 2]` */
type Pair<Value, Key> = Key extends keyof Value ? [key: Key, value: Value[Key]] : never;

/** Each property of an object with its type. With an index signature, `keyof` alone would miss the named keys. */
type Properties<Value> = Value extends unknown
  ? string extends keyof Value
    ? Pair<Value, keyof Value> | Pair<Value, NamedKeys<Value>>
    : Pair<Value, keyof Value>
  : never;

/** What a walk recurses into under one property: `["a", 1[] | null]` → `1[]` */
type ContainersUnder<Property, StopKeys> = Property extends [infer Key, infer Value]
  ? [IsMember<Key, StopKeys>] extends [true]
    ? never
    : Containers<Value>
  : never;

/** The containers one level down: `{ a: { b: 1 }; c: 2 }` → `{ b: 1 }` */
type Children<Container, StopKeys> = Container extends readonly unknown[]
  ? Containers<Container[number]>
  : ContainersUnder<Properties<Container>, StopKeys>;

/** Where the search gives up on a type that grows as it recurs. */
type MaxLevels = 200;

/** Adds a level at a time until nothing is new, which ends on recursive types. One that grows for ever is cut short. */
type Collect<Found, StopKeys, Levels extends 0[], Next = Found | Children<Found, StopKeys>> =
  IsEqual<Next, Found> extends true
    ? Found
    : Levels["length"] extends MaxLevels
      ? UnknownContents
      : Collect<Next, StopKeys, [...Levels, 0]>;

/**
 * Every property that a walk over `Value` can meet, if it does not recurse under the keys in `StopKeys`.
 *
 * `{ a: { b: 1 }[] }` → `["a", { b: 1 }[]] | ["b", 1]`
 */
export type Reachable<Value, StopKeys = never> = Properties<
  Exclude<Collect<Containers<Value>, StopKeys, []>, readonly unknown[]>
>;
