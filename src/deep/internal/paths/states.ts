// The shared matcher as a state machine that is built while the walk runs.
//
// `advance` looks at every remainder for every key. Here equal sets of remainders are one object, which remembers where
// each key led. So a step costs about the same for any number of paths, and a walk can tell that it has met an object
// in the same state before, which is what ends a cycle.

import { advance, isMatched, type Remainders } from "../../../data/path-matcher.js";

/**
 * Remainders that got here by the same wildcards and keys. Groups are kept apart so that many `**` remainders, which stay
 * alive everywhere, are not copied into each state.
 */
interface Group {
  readonly id: number;
  readonly sorted: readonly string[];
  /** The first segment of each remainder. */
  readonly heads: ReadonlySet<string>;
  readonly isMatched: boolean;
  /** What its wildcards leave under any key. */
  underAnyKey?: Group;
}

/** Where the paths stand at one value of the data. */
export interface PathState {
  readonly groups: readonly Group[];
  /** Whether a path ends here. */
  readonly isMatched: boolean;
  readonly underNamedKey: Map<string, PathState>;
  underOtherKeys: PathState | undefined;
}

function newState(groups: readonly Group[]): PathState {
  const isMatched = groups.some((group) => group.isMatched);
  return { groups, isMatched, underNamedKey: new Map(), underOtherKeys: undefined };
}

/** No path leads here, or none goes on. */
export const OFF_PATH: PathState = /* @__PURE__ */ newState([]);

/** A key that only wildcards match. */
const UNNAMED_KEY = /* @__PURE__ */ Symbol();

function firstSegment(text: string): string {
  const dot = text.indexOf(".");
  return dot < 0 ? text : text.slice(0, dot);
}

/** The index of the first text that does not sort before `target`. */
function lowerBound(sorted: readonly string[], target: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The remainders that begin with `key` and a dot. They sort together, before `/`, which follows the dot in Unicode. */
function startingWith({ sorted }: Group, key: string): string[] {
  return sorted.slice(lowerBound(sorted, `${key}.`), lowerBound(sorted, `${key}/`));
}

/** Whether a path takes `key` as its next step, by name or by `*`. A `**` alone does not count. */
export function stepsInto(state: PathState, key: string): boolean {
  return state.groups.some((group) => group.heads.has("*") || startingWith(group, key).length > 0);
}

export class PathStates {
  readonly root: PathState;
  private readonly groups = new Map<string, Group>();
  private readonly states = new Map<string, PathState>();

  constructor(remainders: Remainders) {
    // With no paths at all the root is still not `OFF_PATH`, which a walk copies whole.
    this.root = remainders.size === 0 ? newState([]) : this.stateOf([this.groupOf(remainders)]);
  }

  /** How many states have been built. */
  get size(): number {
    return this.states.size;
  }

  /** The state at the property `key` of an object that is in `state`. */
  under(state: PathState, key: string | symbol): PathState {
    if (typeof key === "string") {
      const head = firstSegment(key);
      for (const group of state.groups) {
        if (group.heads.has(head)) return this.underNamedKey(state, key);
      }
    }
    return this.underOtherKeys(state);
  }

  private underOtherKeys(state: PathState): PathState {
    state.underOtherKeys ??= this.stateOf(state.groups.map((group) => this.followWildcards(group)));
    return state.underOtherKeys;
  }

  private underNamedKey(state: PathState, key: string): PathState {
    const known = state.underNamedKey.get(key);
    if (known) return known;
    const matches = state.groups.map((group) => startingWith(group, key));
    // A key with dots may only begin as a path does. It is not remembered, so no text of the data outlives the call.
    if (matches.every((remainders) => remainders.length === 0)) return this.underOtherKeys(state);
    const named = matches.map((remainders) => this.groupOf(advance(new Set(remainders), key)));
    const next = this.stateOf([...this.underOtherKeys(state).groups, ...named]);
    state.underNamedKey.set(key, next);
    return next;
  }

  private followWildcards(group: Group): Group {
    group.underAnyKey ??= this.groupOf(advance(new Set(group.sorted), UNNAMED_KEY));
    return group.underAnyKey;
  }

  private groupOf(remainders: Remainders): Group {
    const sorted = [...remainders].sort();
    const signature = JSON.stringify(sorted);
    let group = this.groups.get(signature);
    if (!group) {
      const heads = new Set(sorted.map(firstSegment));
      group = { id: this.groups.size, sorted, heads, isMatched: isMatched(remainders) };
      this.groups.set(signature, group);
    }
    return group;
  }

  private stateOf(candidates: readonly Group[]): PathState {
    const groups = [...new Set(candidates)].filter((group) => group.sorted.length > 0);
    if (groups.length === 0) return OFF_PATH;
    groups.sort((left, right) => left.id - right.id);
    const signature = groups.map((group) => group.id).join();
    let state = this.states.get(signature);
    if (!state) {
      state = newState(groups);
      this.states.set(signature, state);
    }
    return state;
  }
}
