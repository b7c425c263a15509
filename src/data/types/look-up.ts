import type { CanBeEqual, RuntimeKey, SingleLiteral } from "./certainty.js";

/** The keys that every such object has, as run-time keys: `{ 1: "a"; b?: "b" }` → `"1"` */
type RequiredNames<Table> = keyof {
  [Key in keyof Table as Record<never, never> extends Pick<Table, Key> ? never : RuntimeKey<Key>]: 0;
};

/** Whether `Table` has no optional key and no index signature. */
type IsFixed<Table> = RuntimeKey<keyof Table> extends RequiredNames<Table> ? true : false;

/** `{ 1: "a" }` → `{ "1": "a" }` */
type ByName<Table> = { [Key in keyof Table as RuntimeKey<Key>]: Table[Key] };

/** The values of the entries that `Name` may hit: `string, { a: 1; b: 2 }` → `1 | 2` */
type Candidates<Name, Table, Key = keyof Table> = Key extends keyof Table
  ? true extends CanBeEqual<Name, RuntimeKey<Key>>
    ? Table[Key]
    : never
  : never;

/**
 * What `Table` holds under `Key`, or `Missing`. Where the types cannot tell which, both.
 *
 * `"a", { a: 1 }, 0` → `1`, and `"a", { a?: 1 }, 0` → `1 | 0`
 */
export type LookUp<Key, Table, Missing, Name = RuntimeKey<Key>> = Table extends unknown
  ? Name extends RequiredNames<Table>
    ? ByName<Table> extends { [Found in Name]: infer Value }
      ? Value
      : never
    : [Name, IsFixed<Table>] extends [SingleLiteral<Name>, true]
      ? Missing // A literal that a fixed table lacks needs no search.
      : Candidates<Name, Required<Table>> | Missing
  : never;
