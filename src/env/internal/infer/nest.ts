// Nests variables by their names, when there is no schema. nest-type.ts has the same steps for types, and an example.

import { addTo } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { type NamedValue, splitName, toCamelKeys } from "../names.js";

// The default of the option `nonNestingPrefixes`: the words that start `MAX_AGE` or `IS_LOCAL`, and `ENABLE_LOG`.
export const qualifiers = ["max", "min", "is", "has"] as const;
export const verbs = ["enable", "disable", "use", "show", "hide", "allow", "deny", "skip", "force"] as const;

// 1. Sort the variables into buckets by their first word.

function bucketsByWord(variables: NamedValue[], delimiter: string): Map<string, NamedValue[]> {
  const buckets = new Map<string, NamedValue[]>();
  for (const [name, value] of variables) {
    const [firstWord] = splitName(name, delimiter);
    addTo(buckets, firstWord, [name, value]);
  }
  return buckets;
}

// 2. Make a group of each bucket that qualifies, unless one of its variables is the word alone.

function qualifiesAsGroup(word: string, bucket: NamedValue[], delimiter: string, nonNesting: string[]): boolean {
  return delimiter === "__" || (bucket.length > 1 && !nonNesting.includes(word));
}

function hasOneWordVariable(word: string, bucket: NamedValue[]): boolean {
  return bucket.some(([name]) => name === word);
}

function withoutFirstWord(word: string, bucket: NamedValue[], delimiter: string): NamedValue[] {
  return bucket.map(([name, value]) => [name.slice(word.length + delimiter.length), value]);
}

/**
 * The config that `variables` give. Twin of `Nest`.
 *
 * @param nonNesting The words that never become a group, in upper case.
 * @param depth How many groups are around this one.
 */
export function nest(variables: NamedValue[], delimiter: string, nonNesting: string[], depth = 0): object {
  checkNesting(depth);
  const properties = [...bucketsByWord(variables, delimiter)].flatMap(([word, bucket]): NamedValue[] => {
    const isGroup = qualifiesAsGroup(word, bucket, delimiter, nonNesting) && !hasOneWordVariable(word, bucket);
    if (!isGroup) return bucket;
    const members = withoutFirstWord(word, bucket, delimiter);
    return [[word, nest(members, delimiter, nonNesting, depth + 1)]];
  });
  // 3. Give each property its key.
  const entries = toCamelKeys(properties);
  // 4. Build the object. Its groups are nested already.
  return Object.fromEntries(entries);
}
