/** Longer keys are not cached, so that the cache's memory has a bound. */
const MAX_KEY_LENGTH = 100;

const MAX_CACHED_KEYS = 5000;

/** A full cache is emptied only this seldom, or keys that never repeat would keep the garbage collector busy. */
const MISSES_BEFORE_RESET = 100_000;

export type NameKey = (key: string) => string;

/** Remembers the names that `nameKey` gives, within a bound. */
export function cached(nameKey: NameKey): NameKey {
  // In an object with no prototype V8 finds a property name by its address, far sooner than in a `Map`.
  let names: Record<string, string> = Object.create(null);
  let misses = 0;

  function nameAndKeep(key: string): string {
    const name = nameKey(key);
    if (key.length > MAX_KEY_LENGTH) return name;
    misses++;
    if (misses <= MAX_CACHED_KEYS) names[key] = name;
    if (misses === MISSES_BEFORE_RESET) {
      names = Object.create(null);
      misses = 0;
    }
    return name;
  }

  return (key) => names[key] ?? nameAndKeep(key);
}
