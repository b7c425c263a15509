// Follows a path through a type, a key at a time. No list of all paths is ever made, so depth and recursion cost
// nothing.
//
// The search carries *positions*: `[type, pattern]`, a type that it has reached and what is left to match there.

import type { Advance } from "../../../data/path-matcher.js";
import type { HasWideKey, NamedKeys } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { Reachable } from "../../../data/types/reachable.js";
import type { PatternsOf, PossiblePaths } from "./argument.js";

/** Whether a type does not reveal what it holds: `any`, `unknown` or `object`. */
export type IsOpenType<Value> = unknown extends Value ? true : IsEqual<Value, object>;

type ArrayItems<Value> = Value extends readonly unknown[] ? Value[number] : never;

/** `string | { a: 1 }[][]` → that, `{ a: 1 }[]` and `{ a: 1 }`. It stops when nothing is new, as on a JSON type. */
type WithArrayItems<Value, Next = Value | ArrayItems<Value>> =
  IsEqual<Next, Value> extends true ? Value : WithArrayItems<Next>;

/**
 * The objects to which a path's next segment applies. An open type stands for a dictionary.
 *
 * `{ a: 1 }[] | Date | null` → `{ a: 1 }`, and `unknown` → `{ [key: string]: unknown }`
 */
export type ObjectsAt<Value> = AsObjects<WithArrayItems<Value>>;

type AsObjects<Value> = unknown extends Value
  ? { [key: string]: Value }
  : Value extends unknown
    ? IsOpenType<Value> extends true
      ? { [key: string]: unknown }
      : PlainObjectsIn<Value>
    : never;

/** What a property can hold. An optional one can hold `undefined`, unless `exactOptionalPropertyTypes` is on. */
type HeldUnder<Holder, Key extends keyof Holder> = undefined extends Holder[Key]
  ? { [Name in Key]: undefined } extends Pick<Holder, Key>
    ? Holder[Key]
    : Exclude<Holder[Key], undefined>
  : Holder[Key];

/** `{ a: { b: 1 }; c: 2 }, "a.b."` → `[{ b: 1 }, "b."]` */
type StepIntoObject<Holder, Pattern> = Holder extends unknown
  ? StepIntoKeys<Holder, Pattern, keyof Holder> | StepIntoKeys<Holder, Pattern, KeysBesideSignature<Holder>>
  : never;

/** In `keyof` alone, an index signature would swallow the named keys. */
export type KeysBesideSignature<Holder> = string extends keyof Holder ? NamedKeys<Holder> : never;

type StepIntoKeys<Holder, Pattern, Key> = Key extends keyof Holder
  ? [Advance<Pattern, Key>] extends [never]
    ? never
    : Positions<HeldUnder<Holder, Key>, Advance<Pattern, Key>>
  : never;

/** The same for the `[key, value]` pairs that {@link Reachable} gives. */
type StepIntoProperties<Property, Pattern> = Property extends [infer Key, infer Value]
  ? Positions<Value, Advance<Pattern, Key>>
  : never;

/** `1, "a." | Uncertain<"">` → `[1, "a."] | [1, ""]` */
type Positions<Value, Pattern> = Pattern extends unknown ? EagerTuple<[Value, PossiblePaths<Pattern>]> : never;

/** The positions that are one key further on, or for `**`, any number of keys and then one that matches. */
type Step<Position> = Position extends [infer Value, infer Pattern]
  ? Pattern extends "" | "**." | `**.**.${string}`
    ? never // It has ended, or the same pattern without its first `**` is there too and finds as much.
    : string extends Pattern
      ? StepIntoProperties<Reachable<Value>, "*."> // An unknown path may end at any property.
      : Pattern extends `**.${infer Rest}`
        ? StepIntoProperties<Reachable<Value>, Rest>
        : StepIntoObject<ObjectsAt<Value>, Pattern>
  : never;

/** The first positions. A path never matches the root, so a lone `**` ends where `*` does. */
type Start<Value, Path> = Positions<Value, AtRoot<PatternsOf<Path>>>;

type AtRoot<Pattern> = Pattern extends readonly [infer Possible]
  ? AtRoot<Possible>
  : Pattern extends ""
    ? "*."
    : Pattern;

type Ended<Position> = Position extends [infer Value, ""] ? Value : never;

type CollectEnded<Position, Found = never> = [Position] extends [never]
  ? Found
  : CollectEnded<Step<Position>, Found | Ended<Position>>;

/**
 * The union of all that `Value` can hold at `Path`.
 *
 * `{ items: { id: 1 }[]; user: { id: "a" } }, "*.id"` → `1 | "a"`
 */
export type FoundAt<Value, Path> = CollectEnded<Start<Value, Path>>;

/** Includes `true` if the path has ended at a position, or goes on into an open type or an index signature. */
type IsSatisfied<Position> = Position extends [infer Value, infer Pattern]
  ? Pattern extends ""
    ? true
    : string extends Pattern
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
