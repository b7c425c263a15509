import type { CanMeet, Single, Spelled } from "./certainty.js";

/** The names that `Table` is sure to have. */
type SureNames<Table> = keyof {
  [Key in keyof Table as Record<never, never> extends Pick<Table, Key> ? never : Spelled<Key>]: 0;
};

type IsFixed<Table> = Spelled<keyof Table> extends SureNames<Table> ? true : false;

type ByName<Table> = { [Key in keyof Table as Spelled<Key>]: Table[Key] };

type Candidates<Name, Table, Key = keyof Table> = Key extends keyof Table
  ? true extends CanMeet<Name, Spelled<Key>>
    ? Table[Key]
    : never
  : never;

/** What `Table` holds under `Key`, or `Missing`. Where the types cannot tell which, both. */
export type LookUp<Key, Table, Missing, Name = Spelled<Key>> = Table extends unknown
  ? Name extends SureNames<Table>
    ? ByName<Table> extends { [Found in Name]: infer Value }
      ? Value
      : never
    : // A literal that a fixed table lacks needs no search.
      [Name, IsFixed<Table>] extends [Single<Name>, true]
      ? Missing
      : Candidates<Name, Required<Table>> | Missing
  : never;
