// V8 turns an object into a hash table once 20 keys have been added to it one by one, and a hash table is slow to fill,
// read and serialise. It does not do so if an object with the same keys, in the same order, exists already. So for each
// list of keys that wide copies have, one such object is kept here, with no values in it.

const MIN_KEYS = 20;

/** Beyond this, V8 makes a hash table of every object. */
const MAX_KEYS = 128;

/** With these two, what is kept stays within a few megabytes. */
const MAX_LAYOUTS = 256;
const MAX_CHARACTERS = 4000;

/** Listing a copy's keys takes time, so only one in so many is looked at. Keys that repeat are still soon found. */
const SAMPLE_EVERY = 31;

const layouts = /* @__PURE__ */ new Map<string, object>();
const copiesByKeyCount: number[] = [];

/** Call this on a finished copy that has about `keyCount` keys, so that later copies with its keys are quick. */
export function keepLayout(copy: object, keyCount: number): void {
  if (keyCount < MIN_KEYS || keyCount > MAX_KEYS) return;
  const earlierCopies = copiesByKeyCount[keyCount] ?? 0;
  copiesByKeyCount[keyCount] = (earlierCopies + 1) % SAMPLE_EVERY;
  if (earlierCopies !== 0) return;

  const keys = Object.keys(copy);
  const id = keys.join();
  if (id.length > MAX_CHARACTERS || layouts.has(id)) return;
  const [oldest = ""] = layouts.keys();
  if (layouts.size === MAX_LAYOUTS) layouts.delete(oldest);
  layouts.set(id, Object.fromEntries(keys.map((key) => [key, null])));
}
