import { convert } from "../../case/internal/convert.js";
import type { Style } from "../../case/internal/join.js";
import type { WordOptions } from "../../case/internal/options.js";

type Key = string | symbol;

/**
 * One cache for each style and setting of the word options. Together they hold 5,000 keys of up to 100 characters.
 * The limits stand in place, as names for them would take `camelize` past its size budget.
 * Each is an object with no prototype, where V8 finds a property name by its address, far sooner than in a `Map`.
 */
let caches: Record<string, Record<Key, string>> = {};
let misses = 0;

/** A key converter for one walk. It remembers its results, within a bound, for later walks. */
export function cachedConverter(style: Style, options?: WordOptions): (key: Key) => Key {
  // Full caches are renewed only now and then, or keys that never repeat would keep the garbage collector busy.
  if (misses > 100_000) {
    caches = {};
    misses = 0;
  }
  const setting = style + (options?.splitDigits ? "1" : "") + (options?.keepAcronyms ? "A" : "");
  // biome-ignore lint/suspicious/noAssignInExpressions: the usual way to fill a table on demand
  const cache: Record<Key, string> = (caches[setting] ??= Object.create(null));

  function convertAndKeep(key: Key): Key {
    if (typeof key !== "string") return key;
    const name = convert(key, style, options);
    if (key.length <= 100 && ++misses <= 5000) cache[key] = name;
    return name;
  }

  return (key) => cache[key] ?? convertAndKeep(key);
}
