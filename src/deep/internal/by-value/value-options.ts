// Which values `replace` and `deepOmitBy` give to their guard. The type and the function of each step stand side by
// side.

import { aStringList, type Check, checkOptions } from "../../../data/check.js";
import { type KeyRule, type KeyRules, keyMatcher, type MatchesKey } from "../../../data/key-pattern.js";
import type { AdvanceOptionPaths } from "../../../data/option-paths.js";
import type { Path } from "../../../data/path.js";
import type { IsMatched, ToRemainders } from "../../../data/path-matcher.js";
import type { Canonical } from "../../../data/types/canonical.js";
import type { ListMembers } from "../../../data/types/certainty.js";
import type { CompileError } from "../../../data/types/compile-error.js";
import type { OptionsCheck, OptionValue } from "../../../data/types/options.js";
import { statesFor } from "../paths/recent-states.js";
import type { PathState } from "../paths/states.js";

/**
 * The options of {@link replace} and {@link deepOmitBy}: where to look. Options kept in a variable need `as const`, or
 * the result's type widens.
 *
 * @example
 * ```ts
 * const options = { keys: { endsWith: "_at" } } as const satisfies ValueOptions;
 * deepOmitBy({ paid_at: null, note: null }, (value) => value === null, options);
 * // => { note: null }
 * ```
 */
export interface ValueOptions {
  /** A key, a {@link KeyPattern} or an array of them. Only what is under a matching key is tested. Default: all. */
  readonly keys?: KeyRule | readonly KeyRule[] | undefined;
  /** Paths whose value is left wholly alone: it is neither tested nor searched. */
  readonly stopPaths?: readonly string[] | undefined;
}

/** What an `options` argument must fit, besides the `Options` that were inferred from it. */
export type ValueOptionsCheck<Options> = OptionsCheck<
  Options,
  ValueOptions,
  {
    readonly [Name in keyof ValueOptions]?:
      | CompileError<"With explicit type arguments, the result's type would ignore the options. Leave the type arguments out">
      | undefined;
  }
>;

/** One type for all equal options. The `infer` keeps the compiler from searching through it in generic code. */
export type CanonicalOptions<Options> = Canonical<Options> extends infer Same extends ValueOptions ? Same : never;

/** `keyMatcher` checks it, and names the fault. */
const checkedLater: Check = [() => true, ""];

export function checkValueOptions(options: unknown): void {
  checkOptions(options, { keys: checkedLater, stopPaths: aStringList });
}

// Step 1: `keys` says under which keys a value is tested.

/** Stands for `keys` when it is left out. It is `true` because that is then the answer for every key. */
type AllKeys = true;

/** `"paid_at", { keys: { endsWith: "_at" } }` → `true`, while the key `string` → `boolean` */
export type IsTestedKey<Key, Options, Keys = OptionValue<Options, "keys", AllKeys>> = [Keys] extends [AllKeys]
  ? true
  : MatchesKey<Key, KeyRules<Exclude<Keys, AllKeys>>> | Extract<Keys, AllKeys>;

export function testedKeys(keys: ValueOptions["keys"]): (key: string | symbol) => boolean {
  return keys === undefined ? () => true : keyMatcher('Option "keys"', keys);
}

// Step 2: `stopPaths` says where the walk turns back.

/** What is left to match of each path: `{ stopPaths: ["a.b"] }` → `"a.b."` */
type Stops<Options> = Options extends { remainingStops: unknown }
  ? Options["remainingStops"]
  : ToRemainders<ListMembers<OptionValue<Options, "stopPaths", []>>>;

/** Whether the value here is left alone. It is `boolean` where the options leave that open. */
export type IsAtStopPath<Options> = Options extends unknown ? IsMatched<Stops<Options>> : never;

export interface StopTracker {
  /** Whether a stop path ends at `path`. Ask it of each object on the way down, since it builds on the parent's answer. */
  isStopped(path: Readonly<Path>): boolean;
  /** Whether one ends at `key` of the object at `path`. */
  stopsAt(key: string | symbol, path: Readonly<Path>): boolean;
}

export function trackStops(stopPaths: readonly string[] = []): StopTracker {
  if (stopPaths.length === 0) return { isStopped: () => false, stopsAt: () => false };
  const states = statesFor(stopPaths);
  // The state at each level of the current path.
  const levels = [states.root];
  return {
    isStopped(path) {
      const key = path[path.length - 1];
      if (key === undefined) return states.root.isMatched;
      const outer = levels[path.length - 1] as PathState;
      // An array's index takes no segment.
      const state = typeof key === "number" ? outer : states.under(outer, key);
      levels[path.length] = state;
      return state.isMatched;
    },
    stopsAt: (key, path) => states.under(levels[path.length] as PathState, key).isMatched,
  };
}

// Step 3, for the types alone: they recurse through their public name, so the options have to say where they are.

/** Whether `keys` lets the value here be tested. The root has no key. */
export type IsTested<Options> = Options extends { isTested: unknown }
  ? Options["isTested"]
  : OptionValue<Options, "keys", AllKeys> extends infer Keys
    ? Keys extends AllKeys
      ? true
      : false
    : never;

/**
 * The options for the value under `Key`. Under most keys nothing changes, and they stay the user's own.
 *
 * `{ stopPaths: ["a.b"] }, "a"` → `{ remainingStops: "b."; … }`, while `{ stopPaths: ["**.b"] }` stays as it is
 */
export type OptionsUnder<Options, Key, Tested = IsTestedKey<Key, Options>> = Options extends unknown
  ? OptionsAt<Options, AdvanceOptionPaths<Stops<Options>, Key>, Tested>
  : never;

type OptionsAt<Options, Remaining, Tested> = [Remaining, Stops<Options>, Tested, IsTested<Options>] extends [
  Stops<Options>,
  Remaining,
  IsTested<Options>,
  Tested,
]
  ? Options
  : InnerOptions<OptionValue<Options, "keys", undefined>, OptionValue<Options, "overlap", false>, Remaining, Tested>;

/** A recursive type ends only if these repeat. So they depend on what the outer options hold, not on their type. */
type InnerOptions<Keys, Overlap, Remaining, Tested> = [Remaining] extends [unknown]
  ? { keys: Keys; overlap: Overlap; remainingStops: Remaining; isTested: Tested }
  : never;
