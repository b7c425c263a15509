// Finds all the objects in a type, at any depth.
//
// The search goes down a level at a time, and adds what it finds to a union, until a level adds nothing. It asks
// whether that is so only once in a round of many levels. Where nothing was added, the compiler sees at once that the
// two unions are one. Otherwise it compares their members in pairs, which on the types of a large API takes minutes.

import type { NamedKeys } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { Apply, TypeFunction } from "./map-list.js";
import type { IsPlainObject, Primitive } from "./plain.js";
import type { IsOpenType } from "./unknown.js";

// Step 1: what a walk goes into.

/** Stands for contents that the type does not reveal. */
type UnknownContents = { [key: string]: unknown };

/** The arrays and plain objects in a union: `{ a: 1 } | Date | 1[]` → `{ a: 1 } | 1[]` */
type Containers<Value> = Value extends Primitive ? never : AsContainer<Value>;

type AsContainer<Value> =
  IsOpenType<Value> extends true
    ? UnknownContents
    : Value extends readonly unknown[]
      ? Value
      : IsPlainObject<Value> extends true
        ? Value
        : never; // An instance.

// Step 2: one level down.

/** Chooses, of an object's keys, those to go on under. This one chooses them all. */
interface EveryKey extends TypeFunction {
  output: this["input"];
}

/**
 * Adds the containers that lie one level down. The compiler caches `Children` for each member, so a level costs little
 * for those that the last one had too.
 *
 * `{ a: { b: 1 }; c: 2 }` → that and `{ b: 1 }`
 */
type WithChildren<Found, Choose extends TypeFunction> = Found extends unknown ? Found | Children<Found, Choose> : never;

type Children<Container, Choose extends TypeFunction> = Container extends readonly unknown[]
  ? Containers<Container[number]>
  : string extends keyof Container
    ? // An index signature, which hides the named keys from `keyof`.
        | ContainersUnder<Container, Apply<Choose, keyof Container>>
        | ContainersUnder<Container, Apply<Choose, NamedKeys<Container>>>
    : ContainersUnder<Container, Apply<Choose, keyof Container>>;

/** It takes all the keys at once, unless an `unknown` under one of them would swallow what the others hold. */
type ContainersUnder<Holder, Keys, Held = Holder[Keys & keyof Holder]> = [Keys] extends [never]
  ? never
  : unknown extends Held
    ? ContainersUnderEach<Holder, Keys>
    : Containers<Held>;

type ContainersUnderEach<Holder, Key> = Key extends keyof Holder ? Containers<Holder[Key]> : never;

// Step 3: every level.

type LevelsInRound = 20;

/** After so many rounds the search gives up, as it must on a type that grows as it recurs. */
type MaxRounds = 10;

// Each `infer` below only names a result. But in generic code it also hides that result from the compiler, which would
// otherwise unroll every level in search of a constraint: see "Keeping the compiler out" in docs/internals.md.

/** `Found` and all that lies up to one round below it. */
type OneRound<Found, Choose extends TypeFunction, Levels extends 0[] = []> = Levels["length"] extends LevelsInRound
  ? Found
  : WithChildren<Found, Choose> extends infer Next
    ? OneRound<Next, Choose, [...Levels, 0]>
    : never;

/** The objects in `Start` and below it. */
type AllRounds<Start, Choose extends TypeFunction, Rounds extends 0[] = [0]> =
  OneRound<Start, Choose> extends infer Found
    ? WithChildren<Found, Choose> extends infer Next
      ? IsEqual<Next, Found> extends true
        ? Exclude<Found, readonly unknown[]>
        : Rounds["length"] extends MaxRounds
          ? UnknownContents
          : AllRounds<Next, Choose, [...Rounds, 0]>
      : never
    : never;

/**
 * Every plain object that a walk over `Value` can meet. `Choose` gets the keys of each, and gives those that the walk
 * goes on under.
 *
 * `{ a: { b: 1 }[] }` → `{ a: { b: 1 }[] } | { b: 1 }`
 */
export type ReachableObjects<Value, Choose extends TypeFunction = EveryKey> = AllRounds<Containers<Value>, Choose>;
