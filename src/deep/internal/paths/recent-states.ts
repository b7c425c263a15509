// A call site passes the same paths each time, and on a small value building their states would take longer than the
// walk. So the last few state machines are kept.

import { remaindersOf } from "./argument.js";
import { PathStates } from "./states.js";

const MAX_KEPT = 64;
/** A machine is kept only while its paths have at most this many characters, and it has at most this many states. */
const MAX_CHARACTERS = 2000;
const MAX_STATES = 500;

/** The newest comes first. */
let recent: { readonly paths: readonly string[]; readonly states: PathStates }[] = [];

function areSame(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((path, index) => path === right[index]);
}

export function statesFor(paths: readonly string[]): PathStates {
  const kept = recent.find((entry) => areSame(entry.paths, paths));
  if (kept && kept.states.size <= MAX_STATES) return kept.states;
  const states = new PathStates(remaindersOf(paths));
  if (paths.join(".").length <= MAX_CHARACTERS) {
    const others = recent.filter((entry) => entry !== kept && entry.states.size <= MAX_STATES);
    recent = [{ paths: [...paths], states }, ...others.slice(0, MAX_KEPT - 1)];
  }
  return states;
}
