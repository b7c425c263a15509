import type { IsMember, NamedKeys } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { IsPlainObject, Primitive } from "./plain.js";

/** Stands for contents that the type does not reveal. */
type Unseen = { [key: string]: unknown };

/** The arrays and plain objects among the members of `Value`. */
type Containers<Value> = unknown extends Value
  ? Unseen
  : Value extends Primitive
    ? never
    : Value extends readonly unknown[]
      ? Value
      : IsPlainObject<Value> extends false
        ? never
        : // Only `object` has no keys and yet refuses a string.
          [keyof Value, string extends Value ? 1 : 0] extends [never, 0]
          ? Unseen
          : Value;

type Pair<Value, Key> = Key extends keyof Value ? [key: Key, value: Value[Key]] : never;

/** Each property of an object with its type. In `keyof` alone, an index signature would swallow the named keys. */
type Properties<Value> = Value extends unknown
  ? string extends keyof Value
    ? Pair<Value, keyof Value> | Pair<Value, NamedKeys<Value>>
    : Pair<Value, keyof Value>
  : never;

type Entered<Property, Final> = Property extends [infer Key, infer Value]
  ? [IsMember<Key, Final>] extends [true]
    ? never
    : Containers<Value>
  : never;

type Children<Container, Final> = Container extends readonly unknown[]
  ? Containers<Container[number]>
  : Entered<Properties<Container>, Final>;

/** Adds a level at a time until nothing is new, which ends on recursive types. One that grows for ever is cut short. */
type Spread<Found, Final, Levels extends 0[], Next = Found | Children<Found, Final>> =
  IsEqual<Next, Found> extends true
    ? Found
    : Levels["length"] extends 200
      ? Unseen
      : Spread<Next, Final, [...Levels, 0]>;

/** Every property that a walk over `Value` can meet, as `[key, value]`, if it does not go past the keys in `Final`. */
export type Reachable<Value, Final = never> = Properties<
  Exclude<Spread<Containers<Value>, Final, []>, readonly unknown[]>
>;
