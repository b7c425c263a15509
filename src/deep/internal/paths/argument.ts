// The `pathOrPaths` argument, and how the path twins' types use the shared matcher.
//
// A path names a property, so it never matches the root, and `""` is the path of the key `""`.

import { type Check, check } from "../../../data/check.js";
import {
  type Advance,
  type IsMatched,
  type Patterns,
  type ToPatterns,
  toPatterns,
} from "../../../data/path-matcher.js";
import type { Uncertain } from "../../../data/types/certainty.js";
import { type ItemsOf, itemsOf } from "../one-or-many.js";

export type PathOrPaths = string | readonly string[];

/** A path, or one in a tuple of its own to say that it may or may not be wanted. */
export type WantedPath = string | readonly [perhaps: string];

// Step 1: the paths that the argument names.

export type WantedPaths<Paths> = ItemsOf<Paths, string>;

const aPath: Check = [(value) => typeof value === "string", "a string or an array of strings"];

export function wantedPaths(pathOrPaths: unknown): readonly string[] {
  const paths = itemsOf(pathOrPaths);
  for (const path of paths) check("pathOrPaths", path, aPath);
  return paths as readonly string[];
}

// Step 2: their patterns.

const EMPTY_KEY = ".";

/** `"a.b"` → `"a.b."` */
export type PatternsOf<Path> = Path extends readonly [infer Possible]
  ? Uncertain<PatternsOf<Possible>>
  : Path extends ""
    ? "."
    : ToPatterns<Path>;

export function patternsOf(paths: readonly string[]): Patterns {
  const patterns = toPatterns(paths);
  return paths.includes("") ? new Set([...patterns, EMPTY_KEY]) : patterns;
}

/** Whether a path has `**` for a segment: `"a.**.b"` and `"**[].b"` → `true`, while `"a**"` → `false` */
export type HasGlobstar<Path> = [Extract<`.${PatternsOf<Path> & string}`, `${string}.**.${string}`>] extends [never]
  ? false
  : true;

export function hasGlobstar(path: string): boolean {
  return path.includes("**") && [...patternsOf([path])].some((pattern) => `.${pattern}`.includes(".**."));
}

// Step 3: what becomes of the paths under a key. At run time that is the job of states.ts.

/** `"a" | "b.c", "a"` → `true`, and `string, "a"` → `boolean` */
export type EndsAt<Path, Key> = IsMatched<Advance<PatternsOf<Path>, Key>>;

/**
 * The paths that go on below a key. They are paths again, and not patterns, so that each type can recurse through its
 * public name, which hovers and declaration files then show.
 *
 * `"a" | "b.c" | "*.d", "b"` → `"c" | "d"`
 */
export type PathsBelow<Path, Key> = PathOfPattern<Advance<PatternsOf<Path>, Key>>;

/** `"a.b."` → `"a.b"`, and `""`, which has matched in full, → `never` */
type PathOfPattern<Pattern> = Pattern extends readonly [infer Possible]
  ? Uncertain<Extract<PathOfPattern<Possible>, string>>
  : string extends Pattern
    ? string
    : Pattern extends `${infer Path}.`
      ? Path
      : never;

/** Each way in which the paths can be read: `"a[].b" | Uncertain<"c">` → `"a[].b" | "a.b" | "c"` */
export type Readings<Path> = PossiblePaths<PathOfPattern<PatternsOf<Path>>>;

/** `Uncertain<"a"> | "b"` → `"a" | "b"` */
export type PossiblePaths<Path> = Path extends readonly [infer Possible] ? Possible : Path;
