// Both types list properties as a union of entries: see "Records in unions" in docs/internals.md.

import type { IsWide, KeysBesideSignature } from "../../../data/types/certainty.js";

/** A property under its flat key. A wide `path`, such as `` `tags.${number}` ``, is a *pattern*. */
export interface FlatEntry<Path = string, Value = unknown, Optional = boolean> {
  path: Path;
  value: Value;
  optional: Optional;
}

/** The keys but for symbols. Those that a string signature hides are in {@link KeysBesideSignature}. */
export type TextKeys<Holder> = Holder extends unknown
  ? string extends keyof Holder
    ? string
    : keyof Holder & (string | number)
  : never;

/** Includes `true` if some member of `Holders` may be without `Key`: `{ a: 1 } | { a?: 2 }, "a"` → `boolean` */
export type MayLack<Holders, Key extends PropertyKey> =
  Holders extends Record<Key, unknown>
    ? Key extends keyof Holders
      ? IsWide<Key>
      : true // It only inherits the key.
    : true;
