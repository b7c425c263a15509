// The walk that `override` and `mergeEnv` share. Each has its own rule for a property, and passes it in as `assign`.

import { keepLayout } from "../../../data/layouts.js";
import { checkNesting } from "../../../data/limit.js";
import { type AnyObject, ownKeys, setOwn } from "../../../data/own.js";
import { isMergeable, isMergeableObject } from "./mergeable.js";

/**
 * Returns a copy of a source's `value`, which is to replace `current` at `path`. Where both are plain objects, it
 * merges `value` into `current` and returns that.
 */
export type CopyOrMerge = (value: unknown, current: unknown, path: string[]) => unknown;

/** Puts one property of the source into `target`, which is at `path`. */
export type AssignProperty = (
  target: AnyObject,
  key: string | symbol,
  value: unknown,
  path: string[],
  copyOrMerge: CopyOrMerge,
) => void;

/** Walks `source` alongside `root`, and has `assign` put in each property. What is inside an array is only copied. */
export function mergeInto(root: object, source: object, assign: AssignProperty): void {
  // The target of each source object that is being walked, so that a cycle can be closed. Those that lead to a cycle
  // stay in the map: walking them again would take exponential time on a densely linked graph.
  const targets = new Map<object, object>();
  let cyclesMet = 0;

  function fill(target: object, from: object, path: string[], inArray: boolean): object {
    checkNesting(path.length);
    const cyclesBefore = cyclesMet;
    targets.set(from, target);
    const keys = ownKeys(from);
    for (const key of keys) {
      const value = (from as AnyObject)[key];
      if (inArray) setOwn(target, key, copyOrMerge(value, undefined, [...path, String(key)], true));
      else assign(target as AnyObject, key, value, path, copyOrMerge);
    }
    if (!Array.isArray(target)) keepLayout(target, keys.length);
    const leadsToCycle = cyclesMet > cyclesBefore;
    if (!leadsToCycle) targets.delete(from);
    return target;
  }

  function copyOrMerge(value: unknown, current: unknown, path: string[], inArray = false): unknown {
    if (!isMergeable(value)) return value;
    if (targets.has(value)) {
      cyclesMet++;
      return targets.get(value);
    }
    if (Array.isArray(value)) return fill(new Array(value.length), value, path, true);
    return fill(isMergeableObject(current) ? current : {}, value, path, inArray);
  }

  fill(root, source, [], false);
}
