// Two equal object types are two types to the compiler, and so is one that is written inside a generic function, at
// each call. Given both as options, it would convert the same data twice, and compare the two results member by member.
// It does share equal unions and tuples. So options are taken apart into those, and put together again.

import type { EagerTuple } from "./eager-tuple.js";
import type { NoOptions } from "./options.js";
import type { IsPlainObject, Primitive } from "./plain.js";

/**
 * One type for all equal options, tables or key patterns, however and wherever they were written. Give it to whatever
 * walks the data. It is its own canonical form, so a walk may recurse through a public type that applies it.
 *
 * `{ stopPaths: ["a"] }` and `{ readonly stopPaths: readonly ["a"] }` → the same `{ readonly stopPaths: readonly ["a"] }`
 */
export type Canonical<Argument, Levels extends 0[] = []> = 0 extends 1 & Argument
  ? Argument // `any`.
  : Argument extends Primitive
    ? Argument
    : Levels["length"] extends MaxLevels
      ? Argument
      : Argument extends readonly unknown[]
        ? { readonly [Index in keyof Argument]: Canonical<Argument[Index], [...Levels, 0]> }
        : [IsPlainObject<Argument>, OpenKeys<Argument>] extends [true, never]
          ? FromEntries<Entries<Argument, [...Levels, 0]>>
          : Argument; // An instance, a function, or an object that its entries would not describe.

/** The same for a table whose values go into a result, and so must stay as they are: it starts at the last level. */
export type CanonicalTable<Table> = Canonical<Table, [0, 0, 0, 0]> extends infer Same extends object ? Same : never;

/** No option lies deeper, and the limit ends a recursive type. */
type MaxLevels = 5;

/** The optional keys and index signatures: `{ a: 1; b?: 2 }` → `"b"` */
type OpenKeys<Holder, Key = keyof Holder> = Key extends keyof Holder
  ? Record<never, never> extends Pick<Holder, Key>
    ? Key
    : never
  : never;

/** `{ a: 1; b: 2 }` → `["a", 1] | ["b", 2]` */
type Entries<Holder, Levels extends 0[], Key = keyof Holder> = Key extends keyof Holder
  ? EagerTuple<[Key, Canonical<Holder[Key], Levels>]>
  : never;

/** `["a", 1] | ["b", 2]` → `{ readonly a: 1; readonly b: 2 }` */
type FromEntries<Pairs extends [PropertyKey, unknown]> = [Pairs] extends [never]
  ? NoOptions
  : { readonly [Pair in Pairs as Pair[0]]: Pair[1] };
