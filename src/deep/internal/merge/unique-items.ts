import type { AnyObject } from "../../../data/own.js";
import { isMergeable } from "./mergeable.js";

/** Drops repeats. Arrays and plain objects are compared by their contents, in order, and the rest by identity. */
export function uniqueItems(items: unknown[]): unknown[] {
  const leafIds = new Map<unknown, number>();

  function leafId(leaf: unknown): number {
    const id = leafIds.get(leaf) ?? leafIds.size;
    leafIds.set(leaf, id);
    return id;
  }

  /** A value that equal items share: their JSON, with a number in the place of each leaf. */
  function fingerprint(item: unknown): unknown {
    try {
      return JSON.stringify(item, function (this: AnyObject, key) {
        // The replacer's own second argument has been through `toJSON`.
        const value = this[key];
        return isMergeable(value) ? value : leafId(value);
      });
    } catch {
      // An item on a cycle has no finite contents, so it is compared by identity.
      return item;
    }
  }

  const seen = new Set<unknown>();
  return items.filter((item) => {
    const key = fingerprint(item);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}
