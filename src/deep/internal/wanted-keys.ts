// The `keyOrKeys` argument of `deepOmit` and `deepReplace`.

import { type Check, check } from "../../data/check.js";
import { type ItemsOf, itemsOf } from "./one-or-many.js";

export type KeyOrKeys = PropertyKey | readonly PropertyKey[];

/** A key, or one in a tuple of its own to say that it may or may not be wanted. */
export type WantedKey = PropertyKey | readonly [perhaps: PropertyKey];

/** Twin of {@link wantedKeys}. */
export type WantedKeys<Keys> = ItemsOf<Keys, PropertyKey>;

const aKey: Check = [(value) => ["string", "number", "symbol"].includes(typeof value), "a key or an array of keys"];

/** The keys as objects hold them, so with numbers as strings. */
export function wantedKeys(keyOrKeys: KeyOrKeys): Set<unknown> {
  const wanted = new Set<unknown>();
  for (const key of itemsOf(keyOrKeys)) {
    check("keyOrKeys", key, aKey);
    wanted.add(typeof key === "number" ? String(key) : key);
  }
  return wanted;
}
