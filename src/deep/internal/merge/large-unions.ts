// `Override` merges each member of one union with each member of another. For two large unions, such as the hundreds of
// events of an API, that would stall the compiler. So each is read as one object, which holds every outcome too.

import type { KeysOfEach } from "../../../data/types/certainty.js";
import type { IsUnion } from "../../../data/types/compare.js";
import type { Simplify } from "../../../data/types/objects.js";

// Step 1: count the members. A union has no length, so this turns them into overloads, of which `infer` reads the last.

/** `infer` reads the second signature. The first passes the test that follows, which would compare all the members. */
type Taking<Parameter> = { (anything: unknown): void; (parameter: Parameter): void };

/** `A | B` → `(() => A) & (() => B)` */
type AsOverloads<Union> = (Union extends unknown ? Taking<() => Union> : never) extends (all: infer All) => void
  ? All
  : never;

type FiveOverloads<Result> = { (): Result; (): Result; (): Result; (): Result; (): Result };

/** `A | B | C | D | E | F` → one of them */
type WithoutFive<Union> = AsOverloads<Union> extends FiveOverloads<infer Five> ? Exclude<Union, Five> : never;

/** Whether a union has more than 20 members. */
type HasManyMembers<Union, Rounds extends 0[] = []> = [Union] extends [never]
  ? false
  : Rounds["length"] extends 4
    ? true
    : WithoutFive<Union> extends infer Rest
      ? HasManyMembers<Rest, [...Rounds, 0]>
      : never;

/** The first test spares an ordinary call the count. */
export type AreBothLarge<Left, Right> = [IsUnion<Left>, IsUnion<Right>] extends [true, true]
  ? HasManyMembers<Left> extends true
    ? HasManyMembers<Right>
    : false
  : false;

// Step 2: read a union as one object.

type HeldByAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** `{ a: 1; b: 2 } | { a: 3 }` → `{ a: 1 | 3; b?: 2 }` */
export type AsOneObject<Union> = Simplify<
  Pick<Union, keyof Union> & { [Key in Exclude<KeysOfEach<Union>, keyof Union>]?: HeldByAny<Union, Key> }
>;
