/** Longer keys are not cached, so that the cache's memory has a bound. */
const MAX_KEY_LENGTH = 100;

const MAX_CACHED_KEYS = 5000;

/** A full cache is emptied only this seldom, or keys that never repeat would keep the garbage collector busy. */
const MISSES_BEFORE_RESET = 100_000;

type Key = string | symbol;

/** Gives a key its new name. `source` is the object that has the key, and matters only for `toJSON`. */
export type Namer = (key: Key, source?: object) => Key;

/** Remembers what `nameKey` gives for each key, within a bound. A symbol is given back as it is. */
export function cached<Name extends Key | object>(
  nameKey: (key: string, source?: object) => Name,
): (key: Key, source?: object) => Name | symbol {
  // In an object with no prototype V8 finds a property name by its address, far sooner than in a `Map`.
  let names: Record<Key, Name> = Object.create(null);
  let misses = 0;

  function nameAndKeep(key: Key, source?: object): Name | symbol {
    if (typeof key === "symbol") return key;
    const name = nameKey(key, source);
    if (key.length > MAX_KEY_LENGTH || key === "toJSON") return name;
    misses++;
    if (misses <= MAX_CACHED_KEYS) names[key] = name;
    if (misses === MISSES_BEFORE_RESET) {
      names = Object.create(null);
      misses = 0;
    }
    return name;
  }

  return (key, source) => names[key] ?? nameAndKeep(key, source);
}
