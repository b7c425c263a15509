// What `depth`, `stopPaths` and `dictionaries` mean at one place in the data. scope.ts has the first two steps.

import type { AdvanceOptionPaths } from "../../data/option-paths.js";
import type { IsMatched, ToRemainders } from "../../data/path-matcher.js";
import type { IsMember, ListMembers, MarkUncertain } from "../../data/types/certainty.js";
import type { OptionValue } from "../../data/types/options.js";

/**
 * `Level` counts the objects above this place, in a tuple's length. `Stops` and `Dictionaries` are unions of what is
 * left to match of each path, with a dot after each key: see path-matcher.ts.
 *
 * As an interface, two equal scopes would not be seen as one, and a recursive type would never end.
 */
export type PlanScope<Depth = number, Level = 0[], Stops = unknown, Dictionaries = unknown> = {
  depth: Depth;
  level: Level;
  stops: Stops;
  dictionaries: Dictionaries;
};

/** The options that depend on the place in the data. */
export type ScopeOptionName = "depth" | "stopPaths" | "dictionaries";

/** The `depth` when none is set: a level that is never reached. */
type NoDepth = -1;

/** The scope in which none of the three options has any effect left. */
export type EmptyScope = PlanScope<NoDepth, [], never, never>;

/** The scope in which every object, however deep, is a dictionary. */
export type AllDictionaries = PlanScope<NoDepth, [], never, ToRemainders<"**">>;

/** Step 1: the scope of the root. `{ stopPaths: ["a.b"] }` → `PlanScope<NoDepth, [], "a.b.", never>` */
export type RootScope<Options> = PlanScope<
  OptionValue<Options, "depth", NoDepth> & number,
  [],
  ToRemainders<ListMembers<OptionValue<Options, "stopPaths", []>>>,
  ToRemainders<ListMembers<OptionValue<Options, "dictionaries", []>>>
>;

/**
 * Step 2: the scope of the value under `Key`, which the paths spell as `Spelling`.
 *
 * `PlanScope<2, [], "a.b.", never>, "a"` → `PlanScope<2, [0], "b.", never>`
 *
 * A recursive type ends only if its scopes repeat. So the conditional strips this alias from the result, as its
 * arguments would tell equal scopes apart.
 */
export type Descend<Outer extends PlanScope, Key, Spelling> = Outer extends unknown
  ? PlanScope<
      Outer["depth"],
      NextLevel<Outer["depth"], Outer["level"]>,
      AdvanceOptionPaths<Outer["stops"], Key, Spelling>,
      AdvanceOptionPaths<Outer["dictionaries"], Key, Spelling>
    >
  : never;

/** Levels are counted only towards a known depth, or the scopes would never repeat. */
type NextLevel<Depth, Level extends 0[]> = [Depth] extends [NoDepth] ? [] : number extends Depth ? [] : [...Level, 0];

/** Step 3: whether the value here is kept as it is. It is `boolean` where the options leave that open. */
export type IsStopped<Here extends PlanScope> = Here extends unknown
  ? Or<IsMember<Here["level"]["length"], MarkUncertain<Here["depth"]>>, IsMatched<Here["stops"]>>
  : never;

type Or<Left, Right> = Left extends true ? true : Right;

/** Step 4: whether the object here is listed in `dictionaries`, and so keeps its keys. */
export type IsDictionary<Here extends PlanScope> = IsMatched<Here["dictionaries"]>;
