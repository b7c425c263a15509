import { checkNesting } from "../../../data/limit.js";
import { ownKeys, setOwn } from "../../../data/own.js";
import { isPlain, isPlainObject } from "../../../data/plain.js";

export type Holder = Record<PropertyKey, unknown>;

/** Copies a value of the source that goes to `path`. Where it and `held` are plain objects, it merges into `held`. */
export type Copy = (value: unknown, held: unknown, path: string[]) => unknown;

/** Puts one property of the source into `target`, which is at `path`. */
export type Assign = (target: Holder, key: string | symbol, value: unknown, path: string[], copy: Copy) => void;

/** Walks `source` alongside `root`, and has `assign` put in each property. What is inside an array is only copied. */
export function mergeInto(root: object, source: object, assign: Assign): void {
  // Where the open objects are going, and those that lead to a cycle: without these, a dense graph would take for ever.
  const targets = new Map<unknown, object>();
  let cyclesMet = 0;

  function fill(target: object, from: object, path: string[], inList?: boolean): object {
    checkNesting(path.length);
    const cyclesBefore = cyclesMet;
    targets.set(from, target);
    for (const key of ownKeys(from)) {
      const value = (from as Holder)[key];
      if (inList) setOwn(target, key, copy(value, undefined, [...path, String(key)], true));
      else assign(target as Holder, key, value, path, copy);
    }
    if (cyclesMet === cyclesBefore) targets.delete(from);
    return target;
  }

  function copy(value: unknown, held: unknown, path: string[], inList?: boolean): unknown {
    if (!isPlain(value)) return value;
    if (targets.has(value)) {
      cyclesMet++;
      return targets.get(value);
    }
    return Array.isArray(value)
      ? fill(new Array(value.length), value, path, true)
      : fill(isPlainObject(held) ? held : {}, value, path, inList);
  }

  fill(root, source, []);
}
