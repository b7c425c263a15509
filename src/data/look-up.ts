import type { CanMeet, Single, Spelled } from "./certainty.js";

type SpelledKeys<Table> = { [Key in keyof Table as Spelled<Key>]: Table[Key] };

type Candidates<Name, Table, Key = keyof Table> = Key extends keyof Table
  ? true extends CanMeet<Name, Spelled<Key>>
    ? Required<Table>[Key]
    : never
  : never;

/** The keys that `Table` is sure to have. */
type Present<Table> = keyof {
  [Key in keyof Table as Record<never, never> extends Pick<Table, Key> ? never : Single<Spelled<Key>>]: 0;
};

/** What `Table` holds under `Key`, or `Missing`. Where the types cannot tell which, both. */
export type LookUp<Key, Table, Missing> = Table extends unknown
  ? Spelled<Key> extends Present<Table>
    ? SpelledKeys<Table>[Spelled<Key> & keyof SpelledKeys<Table>]
    : Candidates<Spelled<Key>, Table> | Missing
  : never;
