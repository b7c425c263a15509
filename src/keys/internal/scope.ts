// What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. scope-type.ts has the same steps.

import { endsHere, type Group, groupsUnder, rootGroup } from "../../data/path-groups.js";
import { toRemainders } from "../../data/path-matcher.js";
import type { WalkOptions } from "./options.js";

export interface Scope {
  /** How many more levels of objects to convert. */
  readonly depth: number;
  readonly stops: readonly Group[];
  readonly dictionaries: readonly Group[];
}

/** Step 1: the scope of the root. */
export function rootScope({ depth = Infinity, stopPaths, dictionaries }: WalkOptions): Scope {
  return { depth, stops: [rootGroup(toRemainders(stopPaths))], dictionaries: [rootGroup(toRemainders(dictionaries))] };
}

/** Step 2: the scope of the value under `key`. */
export function descend({ depth, stops, dictionaries }: Scope, key: string | symbol): Scope {
  return { depth: depth - 1, stops: groupsUnder(stops, key), dictionaries: groupsUnder(dictionaries, key) };
}

/** Step 3: whether the value here is kept as it is. */
export function isStopped({ depth, stops }: Scope): boolean {
  return depth === 0 || endsHere(stops);
}

/** Step 4: whether the keys here are data. */
export function isDictionary({ dictionaries }: Scope): boolean {
  return endsHere(dictionaries);
}
