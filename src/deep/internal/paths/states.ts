// The groups of data/path-groups.ts as a state machine, which is built while a walk runs.
//
// Equal lists of groups are one state, which remembers where each key led. So a walk can afford a step at every
// property, and can tell that it has met an object in the same state before, which is what ends a cycle.

import { endsHere, type Group, groupsUnder, rootGroup, startingWith } from "../../../data/path-groups.js";
import type { Remainders } from "../../../data/path-matcher.js";

/** Where the paths stand at one value of the data. */
export interface PathState {
  readonly groups: readonly Group[];
  /** For each group, the first segments of its remainders. No other key needs a look at them. */
  readonly heads: readonly ReadonlySet<string>[];
  /** Whether a path ends here. */
  readonly isMatched: boolean;
  readonly underNamedKey: Map<string, PathState>;
  underOtherKeys: PathState | undefined;
}

function newState(groups: readonly Group[], heads: PathState["heads"]): PathState {
  return { groups, heads, isMatched: endsHere(groups), underNamedKey: new Map(), underOtherKeys: undefined };
}

/** No path leads here, or none goes on. */
export const OFF_PATH: PathState = /* @__PURE__ */ newState([], []);

function firstSegment(text: string): string {
  const dot = text.indexOf(".");
  return dot < 0 ? text : text.slice(0, dot);
}

function namesKey({ groups }: PathState, key: string): boolean {
  return groups.some(({ sorted }) => startingWith(sorted, key).length > 0);
}

/** Whether a path takes `key` as its next step, by name or by `*`. A `**` alone does not count. */
export function stepsInto(state: PathState, key: string): boolean {
  return state.heads.some((heads) => heads.has("*")) || namesKey(state, key);
}

export class PathStates {
  readonly root: PathState;
  private readonly groups = new Map<Group, { readonly id: number; readonly heads: ReadonlySet<string> }>();
  private readonly states = new Map<string, PathState>();

  constructor(remainders: Remainders) {
    // With no paths at all the root is still not `OFF_PATH`, which a walk copies whole.
    this.root = remainders.size === 0 ? newState([], []) : this.stateOf([rootGroup(remainders)]);
  }

  /** How many states have been built. */
  get size(): number {
    return this.states.size;
  }

  /** The state at the property `key` of an object that is in `state`. */
  under(state: PathState, key: string | symbol): PathState {
    if (typeof key === "string") {
      const head = firstSegment(key);
      for (const heads of state.heads) {
        if (heads.has(head)) return state.underNamedKey.get(key) ?? this.underNamedKey(state, key);
      }
    }
    return this.underOtherKeys(state);
  }

  private underOtherKeys(state: PathState): PathState {
    state.underOtherKeys ??= this.stateOf(groupsUnder(state.groups));
    return state.underOtherKeys;
  }

  private underNamedKey(state: PathState, key: string): PathState {
    // A key with dots may only begin as a path does. It is not remembered, so no text of the data outlives the call.
    if (!namesKey(state, key)) return this.underOtherKeys(state);
    const next = this.stateOf(groupsUnder(state.groups, key));
    state.underNamedKey.set(key, next);
    return next;
  }

  private stateOf(candidates: readonly Group[]): PathState {
    const groups = candidates.filter((group) => group.sorted.length > 0);
    if (groups.length === 0) return OFF_PATH;
    const known = groups.map((group) => {
      const entry = this.groups.get(group) ?? { id: this.groups.size, heads: new Set(group.sorted.map(firstSegment)) };
      this.groups.set(group, entry);
      return entry;
    });
    const ids = known.map(({ id }) => id);
    const heads = known.map(({ heads }) => heads);
    const signature = ids.sort((left, right) => left - right).join();
    const state = this.states.get(signature) ?? newState(groups, heads);
    this.states.set(signature, state);
    return state;
  }
}
