// An object's properties as a union of entries, and back. See "Records in unions" in docs/internals.md.

import type {
  IsWide,
  KeysBesideSignature,
  KeysOfEach,
  RuntimeKey,
  SingleLiteral,
} from "../../../data/types/certainty.js";
import type { PresentValue, Simplify } from "../../../data/types/objects.js";

/**
 * A property under its flat key, whose `path` may be a template, such as `` `tags.${number}` ``. As an interface it
 * would be deferred, and each entry would carry the whole object that it came from.
 */
export type FlatEntry<Path = string, Held = unknown, Maybe = boolean> = { path: Path; value: Held; optional: Maybe };

/** The keys but for symbols, and but for those that a string signature hides. */
type TextKeys<Holder> = Holder extends unknown ? (string extends keyof Holder ? string : keyof Holder) : never;

/** Includes `true` if some member of `Holders` may be without `Key`: `{ a: 1 } | { a?: 2 }, "a"` → `boolean` */
export type MayLack<Holders, Key extends PropertyKey> =
  Holders extends Record<Key, unknown> ? (Key extends KeysOfEach<Holders> ? IsWide<Key> : true) : true;

/** What any of `Groups` holds under `Key`: `{ a?: 1 } | { [key: string]: 2 }, "a"` → `1 | 2` */
type ValuesAtKey<Groups, Key> = Groups extends unknown
  ? Key extends KeysOfEach<Groups> // Unlike `keyof`, this is cached.
    ? Required<Groups>[Key]
    : PresentValue<Groups, Key>
  : never;

type EntriesAt<Groups, Key, Prefix extends string, Optional> = Key extends string | number
  ? FlatEntry<`${Prefix}${RuntimeKey<Key>}`, ValuesAtKey<Groups, Key>, Optional | MayLack<Groups, Key>>
  : never;

/** `{ a: 1 } | { a: 2; b: 3 }, "x."` → `x.a`, which holds `1 | 2`, and the optional `x.b` */
export type EntriesIn<Groups, Prefix extends string, Optional> =
  | EntriesAt<Groups, TextKeys<Groups>, Prefix, Optional>
  | EntriesAt<Groups, KeysBesideSignature<Groups>, Prefix, Optional>;

/** The paths that are sure to be there. One that is a union or a template promises no key. */
type CertainPaths<Entries> = Entries extends { path: infer Path; optional: false } ? SingleLiteral<Path> : never;

/** Whether a path is written without a `?`. A template always is, as an index signature cannot be optional. */
type IsRequiredPath<Path extends string, Certain> = Path extends Certain ? true : IsWide<Path>;

/** One object with the properties of `Rest`, and one for each path: `a | b?` → `{ a: A; b?: B }` */
export type CollectEntries<Entries extends FlatEntry, Rest = unknown, Certain = CertainPaths<Entries>> = Simplify<
  { [One in Entries as IsRequiredPath<One["path"], Certain> extends true ? One["path"] : never]: One["value"] } & {
    [One in Entries as IsRequiredPath<One["path"], Certain> extends true ? never : One["path"]]?: One["value"];
  } & Rest
>;
