// Follows a path through a type, a key at a time. No list of all paths is ever made, so depth and recursion cost
// nothing.
//
// The search carries *positions*: `[type, remainder]`, a type that it has reached and what is left to match there.

import type { Advance } from "../../../data/path-matcher.js";
import type { HasWideKey, KeysBesideSignature, RuntimeKey } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";
import type { ReachableObjects } from "../../../data/types/reachable.js";
import type { IsOpenType } from "../../../data/types/unknown.js";
import type { PossiblePaths, RemaindersOf } from "./argument.js";

// Step 1: the objects to which a segment applies.

/**
 * The objects in a type and in its arrays. An open type stands for a dictionary.
 *
 * `{ a: 1 }[] | Date | null` → `{ a: 1 }`, and `unknown` → `{ [key: string]: unknown }`
 */
export type ObjectsAt<Value> = Value extends Primitive
  ? never
  : Value extends readonly unknown[]
    ? AsObjects<WithArrayItems<Value[number]>>
    : AsObjects<Value>;

type ArrayItems<Value> = Value extends readonly unknown[] ? Value[number] : never;

/** `{ a: 1 }[][]` → that, `{ a: 1 }[]` and `{ a: 1 }`. It stops when nothing is new, as on a JSON type. */
type WithArrayItems<Value> = [ArrayItems<Value>] extends [never]
  ? Value
  : Value | ArrayItems<Value> extends infer Next
    ? IsEqual<Next, Value> extends true
      ? Value
      : WithArrayItems<Next>
    : never;

type AsObjects<Value> = Value extends unknown
  ? IsOpenType<Value> extends true
    ? { [key: string]: 0 extends 1 & Value ? Value : unknown } // Under `any` there is `any`.
    : PlainObjectsIn<Value>
  : never;

// Step 2: one key further on.

/** What a property can hold. An optional one can hold `undefined`, unless `exactOptionalPropertyTypes` is on. */
type HeldUnder<Holder, Key extends keyof Holder> = undefined extends Holder[Key]
  ? { [Name in Key]: undefined } extends Pick<Holder, Key>
    ? Holder[Key]
    : Exclude<Holder[Key], undefined>
  : Holder[Key];

/** `{ a: { b: 1 }; c: 2 }, "a.b."` → `[{ b: 1 }, "b."]` */
type StepIntoObjects<Holder, Remainder> = Holder extends unknown
  ?
      | StepIntoKeys<Holder, Remainder, KeysOnPath<keyof Holder, Remainder>>
      | StepIntoKeys<Holder, Remainder, KeysOnPath<KeysBesideSignature<Holder>, Remainder>>
  : never;

/**
 * The keys that a remainder may go on under. It is a quick sieve, whose answer for a key the compiler caches.
 *
 * `"a" | "c", "a.b."` → `"a"`
 */
type KeysOnPath<Key, Remainder> = Key extends unknown ? (IsOnPath<Key, Remainder> extends true ? Key : never) : never;

type IsOnPath<Key, Remainder> = Remainder extends `*${string}` | `${Extract<RuntimeKey<Key>, string>}.${string}`
  ? true
  : false;

type StepIntoKeys<Holder, Remainder, Key> = Key extends keyof Holder
  ? Positions<HeldUnder<Holder, Key>, Advance<Remainder, Key>>
  : never;

/** `1, "a." | Uncertain<"">` → `[1, "a."] | [1, ""]` */
type Positions<Value, Remainder> = Remainder extends unknown ? EagerTuple<[Value, PossiblePaths<Remainder>]> : never;

/** `{ a: 1 } | { b: 2 }` → `1 | 2` */
type AllValues<Holder> = Holder extends unknown
  ? Holder[keyof Holder] | Holder[KeysBesideSignature<Holder> & keyof Holder]
  : never;

/** `[1, "a."] | [2, "a."] | [3, "b."], "a."` → `1 | 2` */
type TypesAt<Position, Remainder> = Position extends [infer Value, Remainder] ? Value : never;

/** `[1, "a."] | [2, "b."]` → `"a." | "b."` */
type RemaindersIn<Position> = Position extends [unknown, infer Remainder] ? Remainder : never;

/**
 * The positions that are one key further on, or for `**`, any number of keys and then one that matches. It takes the
 * types that share a remainder together, so that a `**` costs one search and not one for each.
 */
type Step<Position, Remainder = RemaindersIn<Position>> = Remainder extends "" | "**." | `**.**.${string}`
  ? never // It has ended, or the same remainder without its first `**` is there too and finds as much.
  : string extends Remainder
    ? EagerTuple<[AllValues<ReachableObjects<TypesAt<Position, Remainder>>>, ""]> // An unknown path may end anywhere.
    : Remainder extends `**.${infer Rest}`
      ? StepIntoObjects<ReachableObjects<TypesAt<Position, Remainder>>, Rest>
      : StepIntoObjects<ObjectsAt<TypesAt<Position, Remainder>>, Remainder>;

// Step 3: to the end of the path.

/** The first positions. A path never matches the root, so a lone `**` ends where `*` does. */
type Start<Value, Path> = Positions<Value, AtRoot<RemaindersOf<Path>>>;

type AtRoot<Remainder> = Remainder extends readonly [infer Possible]
  ? AtRoot<Possible>
  : Remainder extends ""
    ? "*."
    : Remainder;

type CollectEnded<Position, Found = never> = [Position] extends [never]
  ? Found
  : CollectEnded<Step<Position>, Found | TypesAt<Position, "">>;

/**
 * The union of all that `Value` can hold at `Path`.
 *
 * `{ items: { id: 1 }[]; user: { id: "a" } }, "*.id"` → `1 | "a"`
 */
export type FoundAt<Value, Path> = CollectEnded<Start<Value, Path>>;

/** Includes `true` if the path has ended at a position, or goes on into an open type or an index signature. */
type IsSatisfied<Position> = Position extends [infer Value, infer Remainder]
  ? Remainder extends ""
    ? true
    : string extends Remainder
      ? true // A path that is no literal cannot be checked.
      : HasSignature<ObjectsAt<Value>>
  : never;

type HasSignature<Holder> = Holder extends unknown ? HasWideKey<keyof Holder> : never;

type CanBeSatisfied<Position> = [Position] extends [never]
  ? false
  : true extends IsSatisfied<Position>
    ? true
    : CanBeSatisfied<Step<Position>>;

/**
 * Whether one path may match something in `Value`.
 *
 * `{ a: { b: 1 }[] }, "a.b"` → `true`, and with `"a.c"` → `false`
 */
export type PathCanMatch<Value, Path> = [Value] extends [never] ? true : CanBeSatisfied<Start<Value, Path>>;
