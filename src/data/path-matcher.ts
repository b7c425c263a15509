// Matches dotted paths, such as `stopPaths`, against the keys that a walk passes. The type and the function of each
// step stand side by side.
//
// A *pattern* is what is left to match of one path, with a dot after every segment: under the key `users`, the path
// `"users.*.token"` has become `"*.token."`. A walk carries a set of patterns down. In the types that set is a union,
// with a pattern in `Uncertain` where it may or may not have come this far.

import type { IsMember, RuntimeKey, SingleLiteral, Uncertain } from "./types/certainty.js";

export type Patterns = ReadonlySet<string>;

/** What is left of a path that has matched in full. */
const MATCHED = "";
const ONE_KEY = "*.";
const ANY_KEYS = "**.";

// Step 1: `**` may match no key at all, so a pattern that starts with it also counts without it.

/** `"**.id."` → `"**.id." | "id."` */
type WithSkips<Pattern> = Pattern extends `**.${infer Rest}` ? Pattern | WithSkips<Rest> : Pattern;

function addWithSkips(patterns: Set<string>, pattern: string): void {
  patterns.add(pattern);
  if (pattern.startsWith(ANY_KEYS)) addWithSkips(patterns, pattern.slice(ANY_KEYS.length));
}

// Step 2: the patterns at the root.

/** `"a.b" | Uncertain<"c">` → `"a.b." | Uncertain<"c.">`. A path that is no literal gives `string`. */
export type ToPatterns<Path> = Path extends readonly [infer Possible]
  ? Uncertain<ToPatterns<Possible>>
  : [SingleLiteral<Path>] extends [never]
    ? string
    : Path extends ""
      ? "" // The root itself.
      : WithSkips<`${Path & string}.`>;

export function toPatterns(paths: readonly string[] = []): Patterns {
  const patterns = new Set<string>();
  for (const path of paths) addWithSkips(patterns, path === "" ? MATCHED : `${path}.`);
  return patterns;
}

// Step 3: the patterns under a key. An array's index takes no segment, so it is not a step.

/** `"a.b." | "*.c." | "d.", "a"` → `"b." | "c."` */
export type Advance<Pattern, Key> = Pattern extends readonly [infer Possible]
  ? AsUncertain<Advance<Possible, Key>>
  : string extends Pattern
    ? Pattern // An unknown path may match anywhere below.
    : Pattern extends `**.${string}`
      ? WithSkips<Pattern>
      : Pattern extends `*.${infer Rest}`
        ? WithSkips<Rest>
        : AfterKey<Pattern, RuntimeKey<Key>>;

type AfterKey<Pattern, Key> = Key extends string
  ? [SingleLiteral<Key>] extends [never]
    ? Uncertain<AfterEachDot<Pattern>> // An index signature.
    : Pattern extends `${Key}.${infer Rest}`
      ? WithSkips<Rest>
      : never
  : never; // Only a wildcard matches a symbol.

/** A key may have dots in it, so an unknown one may match any number of segments: `"a.b."` → `"b." | ""` */
type AfterEachDot<Pattern> = Pattern extends `${string}.${infer Rest}` ? Rest | AfterEachDot<Rest> : never;

type AsUncertain<Pattern> = Pattern extends string ? Uncertain<Pattern> : Pattern;

export function advance(patterns: Patterns, key: string | symbol): Patterns {
  if (patterns.size === 0) return patterns;
  const next = new Set<string>();
  for (const pattern of patterns) {
    if (pattern.startsWith(ANY_KEYS)) {
      addWithSkips(next, pattern);
    } else if (pattern.startsWith(ONE_KEY)) {
      addWithSkips(next, pattern.slice(ONE_KEY.length));
    } else if (typeof key === "string" && pattern[key.length] === "." && pattern.startsWith(key)) {
      addWithSkips(next, pattern.slice(key.length + 1));
    }
  }
  return next;
}

// Step 4: whether a path ends here.

/** `"" | "b."` → `true`, and `Uncertain<"">` → `boolean` */
export type IsMatched<Pattern> = IsMember<"", Pattern>;

export function isMatched(patterns: Patterns): boolean {
  return patterns.has(MATCHED);
}
