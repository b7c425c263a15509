import { convert } from "../case/convert.js";
import type { Style } from "../case/join.js";
import type { WordOptions } from "../case/options.js";

interface Entry {
  key: string;
  converted: string;
  /** The key that came next last time. Data repeats its shapes, so most keys cost one comparison and no look-up. */
  next: Entry | undefined;
}

const maxCachedKeys = 5000;
const maxCachedKeyLength = 100;

/** One cache for each style and setting of the word options. They share the limit, and are emptied together. */
const caches: Record<string, Map<string, Entry>> = {};
let cachedKeys = 0;

/** A key converter for one walk. It remembers its results, within a bound, for later walks. */
export function cachedConverter(style: Style, options?: WordOptions): (key: string | symbol) => string | symbol {
  const name = style + (options?.splitDigits ? "1" : "") + (options?.keepAcronyms ? "A" : "");
  caches[name] ??= new Map();
  const cache = caches[name];
  let previous: Entry | undefined;

  function lookUp(key: string): Entry {
    let entry = cache.get(key);
    if (!entry) {
      entry = { key, converted: convert(key, style, options), next: undefined };
      if (key.length > maxCachedKeyLength) return entry;
      if (++cachedKeys > maxCachedKeys) {
        for (const full of Object.values(caches)) full.clear();
        cachedKeys = 1;
      }
      cache.set(key, entry);
    }
    if (previous) previous.next = entry;
    return entry;
  }

  return (key) => {
    if (typeof key !== "string") return key;
    const guess = previous?.next;
    previous = guess?.key === key ? guess : lookUp(key);
    return previous.converted;
  };
}
