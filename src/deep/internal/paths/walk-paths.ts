// The walk of the path twins. It copies as data/walk.ts does, but what becomes of an object depends on the state of the
// paths there, so it closes a cycle only where it meets the same object in the same state.

import { keepLayout } from "../../../data/layouts.js";
import { checkNesting } from "../../../data/limit.js";
import { isOwn, setOwn } from "../../../data/own.js";
import type { Path } from "../../../data/path.js";
import { isPlain } from "../../../data/plain.js";
import { isObject } from "../instances.js";
import { InstanceGuard } from "./instance-guard.js";
import { statesFor } from "./recent-states.js";
import { OFF_PATH, type PathState, type PathStates } from "./states.js";

/** What to do where a path ends. `pick` also leaves out everything else. */
export type PathAction =
  | { readonly kind: "omit" | "pick" }
  | { readonly kind: "replace"; readonly replacer: (found: never, path: Path) => unknown };

/** One plain object or array in one state, and its copy. */
interface Copying {
  readonly source: object;
  readonly state: PathState;
  readonly copy: object;
}

class PathWalk {
  private readonly action: PathAction;
  private readonly states: PathStates;
  private guard: InstanceGuard | undefined;
  private readonly path: Path = [];
  private readonly ancestors: Copying[] = [];
  /** The copies of whatever leads to a cycle. Without them, a densely linked graph would take exponential time. */
  private cyclic: Map<PathState, Map<object, object>> | undefined;
  private cyclesMet = 0;

  constructor(states: PathStates, action: PathAction) {
    this.states = states;
    this.action = action;
  }

  /** In `OFF_PATH` it gives a whole copy, for `pick` too. */
  copyValue(value: unknown, state: PathState): unknown {
    if (isPlain(value)) return this.copyContainer(value, state);
    if (state === OFF_PATH) return value;
    // A path goes on, but there is nothing to go into.
    if (isObject(value)) {
      this.guard ??= new InstanceGuard(this.states, this.action.kind !== "pick");
      this.guard.check(value, state, this.path);
    }
    return this.action.kind === "pick" && value !== null ? undefined : value;
  }

  private copyContainer(source: object, state: PathState): object {
    const known = this.knownCopy(source, state);
    if (known) {
      this.cyclesMet++;
      return known;
    }
    checkNesting(this.ancestors.length);
    const cyclesBefore = this.cyclesMet;
    const copy: object = Array.isArray(source) ? new Array(source.length) : {};
    this.ancestors.push({ source, state, copy });
    if (Array.isArray(source)) this.copyItems(source, copy as unknown[], state);
    else this.copyProperties(source as Record<PropertyKey, unknown>, copy, state);
    this.ancestors.pop();
    if (this.cyclesMet > cyclesBefore) {
      this.cyclic ??= new Map();
      const copies = this.cyclic.get(state) ?? new Map<object, object>();
      this.cyclic.set(state, copies.set(source, copy));
    }
    return copy;
  }

  private knownCopy(source: object, state: PathState): object | undefined {
    for (const ancestor of this.ancestors) {
      if (ancestor.source === source && ancestor.state === state) return ancestor.copy;
    }
    return this.cyclic?.get(state)?.get(source);
  }

  private copyItems(source: readonly unknown[], copy: unknown[], state: PathState): void {
    // `forEach` passes over holes, so they stay holes.
    source.forEach((item, index) => {
      copy[index] = this.copyChild(index, item, state);
    });
  }

  private copyProperties(source: Record<PropertyKey, unknown>, copy: object, state: PathState): void {
    const keys = Object.keys(source);
    for (const key of keys) this.copyProperty(source, copy, key, state);
    keepLayout(copy, keys.length);
    for (const key of Object.getOwnPropertySymbols(source)) {
      if (isOwn(source, key)) this.copyProperty(source, copy, key, state);
    }
  }

  /** It reads only a property that it keeps or goes into, so no other getter is run. */
  private copyProperty(
    source: Record<PropertyKey, unknown>,
    copy: object,
    key: string | symbol,
    state: PathState,
  ): void {
    const { action } = this;
    const next = state === OFF_PATH ? state : this.states.under(state, key);
    if (next.isMatched) {
      if (action.kind === "pick") setOwn(copy, key, this.copyChild(key, source[key], OFF_PATH));
      if (action.kind === "replace") setOwn(copy, key, action.replacer(source[key] as never, [...this.path, key]));
    } else if (state === OFF_PATH || action.kind !== "pick") {
      const value = source[key];
      // Most values are primitives, and sparing them a call shows in the benchmark.
      setOwn(copy, key, isObject(value) ? this.copyChild(key, value, next) : value);
    } else if (next !== OFF_PATH) {
      const value = source[key];
      const picked = this.copyChild(key, value, next);
      const isDropped = picked === undefined && value !== undefined;
      if (!isDropped) setOwn(copy, key, picked);
    }
  }

  private copyChild(key: PropertyKey, value: unknown, state: PathState): unknown {
    this.path.push(key);
    const copy = this.copyValue(value, state);
    this.path.pop();
    return copy;
  }
}

/** Copies plain data in document order, and applies `action` to each property at which one of `paths` ends. */
export function walkPaths(root: unknown, paths: readonly string[], action: PathAction): unknown {
  const states = statesFor(paths);
  return new PathWalk(states, action).copyValue(root, states.root);
}
