import type { CanBeEqual, RuntimeKey, SingleLiteral } from "./certainty.js";

/** The names that `Table` is sure to have. */
type SureNames<Table> = keyof {
  [Key in keyof Table as Record<never, never> extends Pick<Table, Key> ? never : RuntimeKey<Key>]: 0;
};

type IsFixed<Table> = RuntimeKey<keyof Table> extends SureNames<Table> ? true : false;

type ByName<Table> = { [Key in keyof Table as RuntimeKey<Key>]: Table[Key] };

type Candidates<Name, Table, Key = keyof Table> = Key extends keyof Table
  ? true extends CanBeEqual<Name, RuntimeKey<Key>>
    ? Table[Key]
    : never
  : never;

/** What `Table` holds under `Key`, or `Missing`. Where the types cannot tell which, both. */
export type LookUp<Key, Table, Missing, Name = RuntimeKey<Key>> = Table extends unknown
  ? Name extends SureNames<Table>
    ? ByName<Table> extends { [Found in Name]: infer Value }
      ? Value
      : never
    : // A literal that a fixed table lacks needs no search.
      [Name, IsFixed<Table>] extends [SingleLiteral<Name>, true]
      ? Missing
      : Candidates<Name, Required<Table>> | Missing
  : never;
