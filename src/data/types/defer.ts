// What a type does while one of its arguments is still a type parameter, as in `function clean<Row>(row: Row)`.
//
// The compiler cannot work such a type out, so it keeps it as written, and a declaration file has to spell it out. A
// public type is spelled by its name. A private one is expanded, which never ends if it is recursive. So the wait has
// to happen under a name. It is always spelled `WaitFor`, in the first test of a public type or as an index:
//
// - A public type with a test of its own:                    `Value extends Primitive | WaitFor<Key> ? Value : …`
// - One with none:                                           `unknown extends WaitFor<Old | New, unknown> ? … : never`
// - An interface is never expanded, and waits to be indexed: `Merge<Old, New>[WaitFor<Old | New, "result">]`
//
// `WaitFor` sees only a bare type parameter, or one in a union. For one that is nested, as in `{ rows: Row[] }`, give
// it `TypeParametersIn<…>`. Where only running a search shows whether it meets one, use `SearchResult`.

import type { IsKnownTrue } from "./known.js";
import type { IsPlainObject } from "./plain.js";

/**
 * `Then`, but only once `Argument` is no longer a type parameter. The default, `never`, adds nothing to a union.
 *
 * `"id", 1` → `1`, while `Key, 1` waits for `Key`
 */
export type WaitFor<Argument, Then = never> = [Argument] extends [unknown] ? Then : never;

/**
 * A type that waits as long as a type parameter is in the first five levels of `Value`, and is then `never`.
 *
 * `{ db: { port: 80 } }` → `never`, while `{ db: { port: Port } }` waits for `Port`
 */
export type TypeParametersIn<Value, Levels extends 0[] = []> = Value extends object
  ? Levels["length"] extends 5
    ? never
    : Value extends readonly unknown[]
      ? TypeParametersIn<Value[number], [...Levels, 0]>
      : IsPlainObject<Value> extends true
        ? TypeParametersIn<Value[keyof Value], [...Levels, 0]>
        : never // An instance or a function.
  : never;

/**
 * A search through a type. Extend it, so that the compiler writes out no more than the name of the new interface. Mark
 * its parameters `in out`, or the compiler goes through the whole search to learn their variance.
 */
export interface Search {
  found: unknown;
}

/**
 * What a search has found, once it has met no type parameter. `WaitFor<Pending["found"]>` would wait as long, but a
 * declaration file would expand its argument. So the test stands inside an interface too.
 */
export type SearchResult<Pending extends Search> = Pending[{ done: true } extends Progress<Pending> ? "found" : never];

/** No `true` fits `done` while the search waits for a type parameter. */
interface Progress<Pending extends Search> {
  done: [Pending["found"]] extends [infer _Found] ? true : never;
}

/**
 * `Type`, which counts as `unknown` while it waits. The compiler would otherwise expand it in search of a constraint.
 */
export type Unexpanded<Type> = [Type] extends [infer Same] ? Same : never;

/**
 * What to search, in a type that distributes over `Whole`. Distributing lets the compiler put a type parameter's
 * constraint in the place of `Member`. But a union that is known must be searched once, and not once for each member.
 *
 * `A, A | B` → `A | B`, and `A, Row` with a type parameter `Row` → `A`
 */
export type WholeIfKnown<Member, Whole> =
  IsKnownTrue<Member, Whole extends unknown ? true : never> extends true ? Whole : Member;

/** `Row[]` → `Row`. A search starts there, so that it can read the constraint of `Row`. */
export type ItemsOrSelf<Value> = Value extends readonly unknown[] ? Value[number] : Value;
