// Nesting without a schema. nest-type.ts has the same steps, in the same order and under the same names.

import { addTo } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { type NamedValue, splitName, toCamelKeys } from "../names.js";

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

/** Nests values by their names. `flatWords` are in upper case. */
export function nest(named: NamedValue[], delimiter: string, flatWords: string[], depth: number): object {
  checkNesting(depth);
  const buckets = new Map<string, NamedValue[]>();
  for (const one of named) addTo(buckets, splitName(one[0], delimiter)[0], one);
  const slots = [...buckets].flatMap(([word, bucket]): NamedValue[] => {
    const isEnough = delimiter === "__" || (bucket.length > 1 && !flatWords.includes(word));
    const members = bucket.map(([name, value]): NamedValue => [splitName(name, delimiter)[1], value]);
    return isEnough && members.every(([rest]) => rest)
      ? [[word, nest(members, delimiter, flatWords, depth + 1)]]
      : bucket;
  });
  return Object.fromEntries(toCamelKeys(slots));
}
