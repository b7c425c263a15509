// What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. scope-type.ts has the same steps.

import { type Group, groupsUnder, rootGroup } from "../../data/path-groups.js";
import { toRemainders } from "../../data/path-matcher.js";
import type { WalkOptions } from "./options.js";

/** What is left of each option. A value is kept once the depth is 0, or where a stop path ends. */
export interface Scope {
  readonly depth: number;
  readonly stopPaths: readonly Group[];
  readonly dictionaries: readonly Group[];
}

/** Step 1: the scope of the root. */
export function rootScope({ depth = Infinity, stopPaths, dictionaries }: WalkOptions): Scope {
  const start = (paths?: readonly string[]) => (paths ? [rootGroup(toRemainders(paths))] : []);
  return { depth, stopPaths: start(stopPaths), dictionaries: start(dictionaries) };
}

/** Step 2: the scope of the value under `key`. */
export function descend({ depth, stopPaths, dictionaries }: Scope, key: string | symbol): Scope {
  return { depth: depth - 1, stopPaths: groupsUnder(stopPaths, key), dictionaries: groupsUnder(dictionaries, key) };
}
