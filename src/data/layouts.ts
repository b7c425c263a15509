// V8 turns an object into a hash table once 20 keys have been added to it one by one, and a hash table is slow to fill,
// read and serialise. It does not do so if an object with the same keys, in the same order, exists already. So for each
// such layout that wide copies have, one blank object is kept here, with no values in it.

const MIN_KEYS = 20;

/** Beyond this, V8 makes a hash table of every object. */
export const MAX_KEYS = 128;

/** With these two, what is kept stays within a few megabytes. */
const MAX_LAYOUTS = 128;
const MAX_CHARACTERS = 4000;

/** Listing a copy's keys takes time, so only one in so many is looked at. Keys that repeat are still soon found. */
const SAMPLE_EVERY = 31;

const blanks = /* @__PURE__ */ new Map<string, object>();
const copiesByKeyCount: number[] = [];

function blankWith(keys: readonly string[]): object {
  return Object.fromEntries(keys.map((key) => [key, null]));
}

/** Call this on a finished copy that has about `keyCount` keys, so that later copies with its keys are quick. */
export function keepLayout(copy: object, keyCount: number): void {
  if (keyCount < MIN_KEYS || keyCount > MAX_KEYS) return;
  const earlierCopies = copiesByKeyCount[keyCount] ?? 0;
  copiesByKeyCount[keyCount] = (earlierCopies + 1) % SAMPLE_EVERY;
  if (earlierCopies !== 0) return;

  const keys = Object.keys(copy);
  const layout = keys.join();
  if (layout.length > MAX_CHARACTERS || blanks.has(layout)) return;
  const [oldest = ""] = blanks.keys();
  if (blanks.size === MAX_LAYOUTS) blanks.delete(oldest);
  blanks.set(layout, blankWith(keys));
}

/** A spread is quick until it has met more layouts than this. `Object.assign` is quick for all, but not on Node 20. */
const MAX_SPREAD_LAYOUTS = 4;
const spreadLayouts = /* @__PURE__ */ new Set<string>();

/** Makes objects that are about to get these keys. A wide one starts as a clone, as overwriting beats growing it. */
export function objectMaker(keys: readonly string[]): () => object {
  if (keys.length < MIN_KEYS) return () => ({});
  const blank = blankWith(keys);
  const layout = keys.join();
  if (spreadLayouts.size < MAX_SPREAD_LAYOUTS && layout.length <= MAX_CHARACTERS) spreadLayouts.add(layout);
  return spreadLayouts.has(layout) ? () => ({ ...blank }) : () => Object.assign({}, blank);
}
