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
const FIRST_BRACKETS = /\[\*?\]\./;

// Step 1: a pattern also counts without what it may skip. That is a leading `**`, which may match no key at all, and
// brackets, which may stand for an array's items. The pattern itself stays, since a key may hold brackets too.

/** `"**.id."` → `"**.id." | "id."`, and `"items[*].id."` → `"items[*].id." | "items.id."` */
type WithSkips<Pattern> = Pattern extends `**.${infer Rest}`
  ? Pattern | WithSkips<Rest> | WithSkips<WithoutFirstBrackets<Pattern>>
  : Pattern extends `${string}].${string}`
    ? Pattern | WithSkips<WithoutFirstBrackets<Pattern>>
    : Pattern;

/** `"a[].b[]."` → `"a.b[]."`, and `"[*].id."` → `"id."`. With no brackets to skip it is `never`. */
type WithoutFirstBrackets<Pattern, Done extends string = ""> = Pattern extends `${infer Before}].${infer After}`
  ? `${Done}${Before}` extends "[" | "[*"
    ? Exclude<After, ""> // At the start they are a whole segment. As the whole pattern they are only a key.
    : Before extends `${infer Key}[` | `${infer Key}[*`
      ? `${Done}${Key}.${After}`
      : WithoutFirstBrackets<After, `${Done}${Before}].`> // Other brackets, as in `"a[0]."`.
  : never;

function addWithSkips(patterns: Set<string>, pattern: string): void {
  if (patterns.has(pattern)) return;
  patterns.add(pattern);
  if (pattern.startsWith(ANY_KEYS)) addWithSkips(patterns, pattern.slice(ANY_KEYS.length));
  const shorter = withoutFirstBrackets(pattern);
  if (shorter) addWithSkips(patterns, shorter);
}

function withoutFirstBrackets(pattern: string): string | undefined {
  const brackets = FIRST_BRACKETS.exec(pattern);
  if (!brackets) return undefined;
  const after = pattern.slice(brackets.index + brackets[0].length);
  return brackets.index === 0 ? after : `${pattern.slice(0, brackets.index)}.${after}`;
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
