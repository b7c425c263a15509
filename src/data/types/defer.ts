// What the deep types do while a type parameter is still open. A declaration file has to spell such a type out, and
// with a recursive helper that never ends. So each type waits under a name.

/**
 * `never`, but only once `Argument` is no longer a type parameter. Added to the first test of a public type, it makes
 * that type wait under its own name.
 *
 * `"id"` → `never`
 */
export type WaitFor<Argument> = [Argument] extends [unknown] ? never : Argument;

/** A search through a type. It is an interface so that the compiler writes out no more than its name. */
export interface Search {
  found: unknown;
}

/** No `true` fits `done` while the search has met a type parameter, as in `{ rows: Row[] }`. */
interface Progress<Pending extends Search> {
  done: [Pending["found"]] extends [infer _Found] ? true : never;
}

/** What a search has found. Until it is done it waits under the name of its interface. */
export type SearchResult<Pending extends Search> = Pending[{ done: true } extends Progress<Pending> ? "found" : never];

/**
 * `Type`, which counts as `unknown` while it waits. The compiler would otherwise expand it in search of a constraint.
 */
export type Unexpanded<Type> = Type extends infer Same ? Same : never;

/** `Row[]` → `Row`. A search starts there, so that it can read the constraint of `Row`. */
export type ItemsOrSelf<Value> = Value extends readonly unknown[] ? Value[number] : Value;
