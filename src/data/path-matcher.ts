// Matches dotted paths, such as `stopPaths`, against the keys that a walk passes. The type and the function of each
// step stand side by side.
//
// A *remainder* is what is left to match of one path, with a dot after every segment: under the key `users`, the path
// `"users.*.token"` has become `"*.token."`. A walk carries a set of remainders down. In the types that set is a union,
// with a remainder in `Uncertain` where it may or may not have come this far.

import type { IsMember, RuntimeKey, SingleLiteral, Uncertain } from "./types/certainty.js";

export type Remainders = ReadonlySet<string>;

const ONE_KEY = "*.";
const ANY_KEYS = "**.";
/** At the start they are a whole segment, and take their dot along. */
const FIRST_BRACKETS = /^\[\*?\]\.|\[\*?\](?=\.)/;

// Step 1: a remainder also counts without what it may skip. That is a leading `**`, which may match no key at all, and
// brackets, which may stand for an array's items. The remainder itself stays, since a key may hold brackets too.

/** `"**.id."` → `"**.id." | "id."`, and `"items[*].id."` → `"items[*].id." | "items.id."` */
type WithSkips<Remainder> = Remainder extends `**.${infer Rest}`
  ? Remainder | WithSkips<Rest> | WithSkips<WithoutFirstBrackets<Remainder>>
  : Remainder extends `${string}].${string}`
    ? Remainder | WithSkips<WithoutFirstBrackets<Remainder>>
    : Remainder;

/** `"a[].b[]."` → `"a.b[]."`, and `"[*].id."` → `"id."`. With no brackets to skip it is `never`. */
type WithoutFirstBrackets<Remainder, Done extends string = ""> = Remainder extends `${infer Before}].${infer After}`
  ? `${Done}${Before}` extends "[" | "[*"
    ? Exclude<After, ""> // At the start they are a whole segment. As the whole remainder they are only a key.
    : Before extends `${infer Key}[` | `${infer Key}[*`
      ? `${Done}${Key}.${After}`
      : WithoutFirstBrackets<After, `${Done}${Before}].`> // Other brackets, as in `"a[0]."`.
  : never;

function addWithSkips(remainders: Set<string>, remainder: string): void {
  if (remainders.has(remainder)) return;
  remainders.add(remainder);
  if (remainder.startsWith(ANY_KEYS)) addWithSkips(remainders, remainder.slice(ANY_KEYS.length));
  // As the whole remainder, brackets are only a key.
  addWithSkips(remainders, remainder.replace(FIRST_BRACKETS, "") || remainder);
}

// Step 2: the remainders at the root.

/** `"a.b" | Uncertain<"c">` → `"a.b." | Uncertain<"c.">`. A path that is no literal gives `string`. */
export type ToRemainders<Path> = Path extends readonly [infer Possible]
  ? Uncertain<ToRemainders<Possible>>
  : [SingleLiteral<Path>] extends [never]
    ? string
    : Path extends ""
      ? "" // The root itself.
      : WithSkips<`${Path & string}.`>;

/** The path `""` is the root itself, so nothing is left of it. */
export function toRemainders(paths: readonly string[] = []): Remainders {
  const remainders = new Set<string>();
  for (const path of paths) addWithSkips(remainders, path && `${path}.`);
  return remainders;
}

// Step 3: the remainders under a key. An array's index takes no segment, so it is not a step.

/** `"a.b." | "*.c." | "d.", "a"` → `"b." | "c."` */
export type Advance<Remainder, Key> = Remainder extends readonly [infer Possible]
  ? AsUncertain<Advance<Possible, Key>>
  : string extends Remainder
    ? Remainder // An unknown path may match anywhere below.
    : Remainder extends `**.${string}`
      ? WithSkips<Remainder>
      : Remainder extends `*.${infer Rest}`
        ? WithSkips<Rest>
        : AfterKey<Remainder, RuntimeKey<Key>>;

type AfterKey<Remainder, Key> = Key extends string
  ? [SingleLiteral<Key>] extends [never]
    ? Uncertain<AfterEachDot<Remainder>> // An index signature.
    : Remainder extends `${Key}.${infer Rest}`
      ? WithSkips<Rest>
      : never
  : never; // Only a wildcard matches a symbol.

/** A key may have dots in it, so an unknown one may match any number of segments: `"a.b."` → `"b." | ""` */
type AfterEachDot<Remainder> = Remainder extends `${string}.${infer Rest}` ? Rest | AfterEachDot<Rest> : never;

type AsUncertain<Remainder> = Remainder extends string ? Uncertain<Remainder> : Remainder;

/** With no key, only wildcards match. */
export function advance(remainders: Iterable<string>, key?: string | symbol): Remainders {
  const next = new Set<string>();
  for (const remainder of remainders) {
    if (remainder.startsWith(ANY_KEYS)) {
      addWithSkips(next, remainder);
    } else if (remainder.startsWith(ONE_KEY)) {
      addWithSkips(next, remainder.slice(ONE_KEY.length));
    } else if (typeof key === "string" && remainder.startsWith(`${key}.`)) {
      addWithSkips(next, remainder.slice(key.length + 1));
    }
  }
  return next;
}

// Step 4: whether a path ends here. At run time that is `endsHere` in path-groups.ts.

/** `"" | "b."` → `true`, and `Uncertain<"">` → `boolean` */
export type IsMatched<Remainder> = IsMember<"", Remainder>;
