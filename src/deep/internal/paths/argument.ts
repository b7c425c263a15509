// The `pathOrPaths` argument, and how the path twins' types use the shared matcher.
//
// A path names a property, so it never matches the root, and `""` is the path of the key `""`.

import { type Check, check } from "../../../data/check.js";
import {
  type Advance,
  type IsMatched,
  type Remainders,
  type ToRemainders,
  toRemainders,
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

// Step 2: their remainders.

const EMPTY_KEY = ".";

/** `"a.b"` → `"a.b."` */
export type RemaindersOf<Path> = Path extends readonly [infer Possible]
  ? Uncertain<RemaindersOf<Possible>>
  : Path extends ""
    ? "."
    : ToRemainders<Path>;

export function remaindersOf(paths: readonly string[]): Remainders {
  const remainders = toRemainders(paths);
  return paths.includes("") ? new Set([...remainders, EMPTY_KEY]) : remainders;
}

/** Whether a path has `**` for a segment: `"a.**.b"` and `"**[].b"` → `true`, while `"a**"` → `false` */
export type HasGlobstar<Path> = [Extract<`.${RemaindersOf<Path> & string}`, `${string}.**.${string}`>] extends [never]
  ? false
  : true;

export function hasGlobstar(path: string): boolean {
  return path.includes("**") && [...remaindersOf([path])].some((remainder) => `.${remainder}`.includes(".**."));
}

// Step 3: what becomes of the paths under a key. At run time that is the job of states.ts.

/** `"a" | "b.c", "a"` → `true`, and `string, "a"` → `boolean` */
export type EndsAt<Path, Key> = IsMatched<Advance<RemaindersOf<Path>, Key>>;

/**
 * The paths that go on below a key. They are paths again, and not remainders, so that each type can recurse through its
 * public name, which hovers and declaration files then show.
 *
 * `"a" | "b.c" | "*.d", "b"` → `"c" | "d"`
 */
export type PathsBelow<Path, Key> = PathOfRemainder<Advance<RemaindersOf<Path>, Key>>;

/** `"a.b."` → `"a.b"`, and `""`, which has matched in full, → `never` */
type PathOfRemainder<Remainder> = Remainder extends readonly [infer Possible]
  ? Uncertain<Extract<PathOfRemainder<Possible>, string>>
  : string extends Remainder
    ? string
    : Remainder extends `${infer Path}.`
      ? Path
      : never;

/** Each way in which the paths can be read: `"a[].b" | Uncertain<"c">` → `"a[].b" | "a.b" | "c"` */
export type Readings<Path> = PossiblePaths<PathOfRemainder<RemaindersOf<Path>>>;

/** `Uncertain<"a"> | "b"` → `"a" | "b"` */
export type PossiblePaths<Path> = Path extends readonly [infer Possible] ? Possible : Path;
