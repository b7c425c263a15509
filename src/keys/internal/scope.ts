// What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. scope-type.ts has the same steps.

import { advance, isMatched, type Remainders, toRemainders } from "../../data/path-matcher.js";
import type { WalkOptions } from "./options.js";

export interface Scope {
  /** The level at which to stop, if any. */
  readonly depth: number | undefined;
  /** How many objects lie above this place. */
  readonly level: number;
  readonly stops: Remainders;
  readonly dictionaries: Remainders;
}

/** Step 1: the scope of the root. */
export function rootScope({ depth, stopPaths, dictionaries }: WalkOptions): Scope {
  return { depth, level: 0, stops: toRemainders(stopPaths), dictionaries: toRemainders(dictionaries) };
}

/** Step 2: the scope of the value under `key`. */
export function descend({ depth, level, stops, dictionaries }: Scope, key: string | symbol): Scope {
  return { depth, level: level + 1, stops: advance(stops, key), dictionaries: advance(dictionaries, key) };
}

/** Step 3: whether the value here is kept as it is. */
export function isStopped({ depth, level, stops }: Scope): boolean {
  return level === depth || isMatched(stops);
}

/** Step 4: whether the keys here are data. */
export function isDictionary({ dictionaries }: Scope): boolean {
  return isMatched(dictionaries);
}
