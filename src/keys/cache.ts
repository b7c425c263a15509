import { convert } from "../case/convert.js";
import type { Style } from "../case/join.js";
import type { WordOptions } from "../case/options.js";

interface Entry {
  key: string;
  name: string;
  /** The key that came next last time. Data repeats its shapes, so most keys cost one comparison and no look-up. */
  next: Entry | undefined;
}

/** One cache for each style and setting of the word options. Together they hold 5,000 keys of up to 100 characters. */
let caches: Record<string, Map<string, Entry>> = {};
let misses = 0;

/** A key converter for one walk. It remembers its results, within a bound, for later walks. */
export function cachedConverter(style: Style, options?: WordOptions): (key: string | symbol) => string | symbol {
  // Full caches are renewed only now and then, or keys that never repeat would keep the garbage collector busy.
  if (misses > 100_000) {
    caches = {};
    misses = 0;
  }
  // biome-ignore lint/suspicious/noAssignInExpressions: the usual way to fill a table on demand
  const cache = (caches[style + !options?.splitDigits + !options?.keepAcronyms] ??= new Map());
  let previous: Entry = { key: "", name: "", next: undefined };

  return (key) => {
    if (typeof key !== "string") return key;
    let entry = previous.next;
    if (entry?.key !== key) {
      entry = cache.get(key);
      if (!entry) {
        const name = convert(key, style, options);
        if (key.length > 100 || ++misses > 5000) return name;
        entry = { key, name, next: undefined };
        cache.set(key, entry);
      }
      previous.next = entry;
    }
    previous = entry;
    return entry.name;
  };
}
