// Nesting without a schema. nest-type.ts has the same steps, in the same order and under the same names.

import { checkNesting } from "../data/limit.js";
import { splitName, withKeys } from "./names.js";

export const nonNestingWords = [
  "max",
  "min",
  "is",
  "enable",
  "disable",
  "has",
  "use",
  "show",
  "hide",
  "allow",
  "deny",
  "skip",
  "force",
] as const;

/** Adds `item` to the list that `lists` holds under `key`. */
export function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Nests values by their names. `flatWords` are in upper case. */
export function nest(named: [string, unknown][], delimiter: string, flatWords: string[], depth: number): object {
  checkNesting(depth);
  const buckets = new Map<string, [name: string, value: unknown, rest: string | undefined][]>();
  for (const [name, value] of named) {
    const [word, rest] = splitName(name, delimiter);
    addTo(buckets, word, [name, value, rest]);
  }
  const slots = new Map<string, unknown>();
  for (const [word, bucket] of buckets) {
    const isEnough = delimiter === "__" || (bucket.length > 1 && !flatWords.includes(word));
    if (isEnough && bucket.every(([, , rest]) => rest)) {
      const members = bucket.map(([, value, rest]): [string, unknown] => [rest as string, value]);
      slots.set(word, nest(members, delimiter, flatWords, depth + 1));
    } else {
      for (const [name, value] of bucket) slots.set(name, value);
    }
  }
  return Object.fromEntries(withKeys(slots));
}
