// The `keyOrKeys` argument of `deepOmit` and `deepReplace`.

import { type KeyRule, type KeyRules, keyMatcher } from "../../data/key-pattern.js";
import { isOwn, ownKeys } from "../../data/own.js";
import type { Path } from "../../data/path.js";
import { isPlain } from "../../data/plain.js";
import type { Canonical } from "../../data/types/canonical.js";
import { cannotReach, hasToJSON, isObject, type JsonGuard, jsonGuard } from "./instances.js";
import { itemsOf } from "./one-or-many.js";

export type KeyOrKeys = KeyRule | readonly KeyRule[];

/** A key or a key pattern, or one in a tuple of its own to say that it may or may not be wanted. */
export type WantedKey = KeyRule | readonly [perhaps: KeyRule];

/** Twin of {@link wantedKeys}. */
export type WantedKeys<Keys> = Extract<KeyRules<Keys>, WantedKey>;

/**
 * One type for all equal keys and key patterns. With `Extract` in the place of the `infer`, a call that is itself an
 * argument would never finish: see "Keeping the compiler out" in docs/internals.md.
 */
export type CanonicalKey<Key> = Canonical<Key> extends infer Same extends WantedKey ? Same : never;

interface Wanted {
  readonly matches: (key: string | symbol) => boolean;
  /** Throws if `value`, which is at `path`, is an instance with a wanted key in its JSON or as an own property. */
  readonly refuseInInstance: (value: unknown, path: Readonly<Path>) => void;
}

export function wantedKeys(keyOrKeys: KeyOrKeys): Wanted {
  const matches = keyMatcher("keyOrKeys", keyOrKeys);
  const rules = itemsOf(keyOrKeys);
  const named = rules.filter((rule) => !isObject(rule)) as PropertyKey[];
  const hasPatterns = named.length < rules.length;
  let refuseInJson: JsonGuard<null> | undefined;

  function refuseInInstance(value: unknown, path: Readonly<Path>): void {
    if (!isObject(value) || isPlain(value)) return;
    if (hasToJSON(value)) {
      // A key matches wherever it is, so the search needs no state.
      refuseInJson ??= jsonGuard((state, key) => (matches(key) ? "found" : state));
      refuseInJson(value, null, path);
    }
    // Listing a buffer's keys would list each of its bytes, so it is asked only for those that are named.
    const listsKeys = hasPatterns && !ArrayBuffer.isView(value);
    const key = listsKeys ? ownKeys(value).find(matches) : named.find((name) => isOwn(value, name));
    if (key !== undefined) throw cannotReach([...path, key]);
  }

  return { matches, refuseInInstance };
}
