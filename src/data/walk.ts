import { checkNesting } from "./limit.js";
import { isOwn, setOwn } from "./own.js";
import type { Path } from "./path.js";
import { isPlain } from "./plain.js";

/**
 * Says what becomes of a value: a replacement, or `enter(value)` to go on. The walk reuses `path`, so copy it before
 * it reaches a user.
 */
export type Visit = (value: unknown, enter: (value: unknown) => unknown, path: Readonly<Path>) => unknown;

/**
 * Gives the name that a key of `source` has in `copy`, or `undefined` to leave the property out. `path` leads to
 * `source`, and is kept up only in a walk that has a {@link Visit}.
 */
export type Rename = (
  key: string | symbol,
  source: object,
  copy: object,
  path: Readonly<Path>,
) => string | symbol | undefined;

/** Copies plain data in document order. `rename` sees each key just before `visit` sees its value. */
export function walk(root: unknown, visit?: Visit, rename?: Rename): unknown {
  const path: Path = [];
  // The ancestors of the current value, and their unfinished copies, counted from 1. Searching so short a stack is
  // cheaper than keeping a map.
  const sources: object[] = [];
  const copies: object[] = [];
  // The copies of whatever leads to a cycle. Without them, a densely linked graph would take exponential time.
  const cyclic = new Map<object, object>();
  let cyclesMet = 0;

  function enter(source: unknown): unknown {
    if (!isPlain(source)) return source;
    const known = (cyclesMet && cyclic.get(source)) || copies[sources.indexOf(source) + 1];
    if (known) {
      cyclesMet++;
      return known;
    }
    checkNesting(sources.length);
    const cyclesBefore = cyclesMet;
    const copy: object = Array.isArray(source) ? new Array(source.length) : {};
    copies[sources.push(source)] = copy;
    if (Array.isArray(source)) {
      // `forEach` passes over holes, so they stay holes.
      source.forEach((item: unknown, index) => {
        (copy as unknown[])[index] = copyValue(index, item);
      });
    } else {
      // Any read makes V8 update an outdated layout, which `JSON.parse` often leaves. Were that to happen inside the
      // loop, V8 would give up its fast `for…in` here for good.
      source.constructor;
      let inheritsKeys = false;
      for (const _ in Object.getPrototypeOf(source)) inheritsKeys = true;
      for (const key in source) {
        if (!inheritsKeys || isOwn(source, key)) copyProperty(source, copy, key, source[key as never]);
      }
      for (const key of Object.getOwnPropertySymbols(source)) {
        if (isOwn(source, key)) copyProperty(source, copy, key, source[key as never]);
      }
    }
    sources.pop();
    if (cyclesMet > cyclesBefore) cyclic.set(source, copy);
    return copy;
  }

  function copyProperty(source: object, copy: object, key: string | symbol, value: unknown): void {
    const name = rename ? rename(key, source, copy, path) : key;
    if (name === undefined) return;
    // Most values are primitives, and sparing them a call shows in the benchmark.
    setOwn(copy, name, visit || (typeof value === "object" && value) ? copyValue(key, value) : value);
  }

  function copyValue(key: PropertyKey, value: unknown): unknown {
    if (!visit) return enter(value);
    path.push(key);
    const copy = visit(value, enter, path);
    path.pop();
    return copy;
  }

  return visit ? visit(root, enter, path) : enter(root);
}
