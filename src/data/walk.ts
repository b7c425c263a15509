import { keepLayout } from "./layouts.js";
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
  value: unknown,
) => string | symbol | undefined;

/**
 * Copies plain data in document order. `rename` sees each key just before `visit` sees its value. Most values are
 * primitives, so a `visit` that has no use for them saves time with `visits: "objects"`.
 */
export function walk(root: unknown, visit?: Visit, rename?: Rename, visits: "all" | "objects" = "all"): unknown {
  const visitsPrimitives = visit !== undefined && visits === "all";
  const path: Path = [];
  // The ancestors of the current value, and their unfinished copies. Searching so short a stack is cheaper than
  // keeping a map.
  const ancestors: object[] = [];
  const ancestorCopies: object[] = [];
  // The copies of whatever leads to a cycle. Without them, a densely linked graph would take exponential time.
  const cyclicCopies = new Map<object, object>();
  let cyclesMet = 0;

  function enter(source: unknown): unknown {
    if (!isPlain(source)) return source;
    const earlierCopy = findCopy(source);
    if (earlierCopy) {
      cyclesMet++;
      return earlierCopy;
    }
    checkNesting(ancestors.length);
    const cyclesBefore = cyclesMet;
    const copy: object = Array.isArray(source) ? new Array(source.length) : {};
    ancestors.push(source);
    ancestorCopies.push(copy);
    if (Array.isArray(source)) copyItems(source, copy as unknown[]);
    else copyProperties(source as Record<PropertyKey, unknown>, copy);
    ancestors.pop();
    ancestorCopies.pop();
    if (cyclesMet > cyclesBefore) cyclicCopies.set(source, copy);
    return copy;
  }

  function findCopy(source: object): object | undefined {
    const level = ancestors.indexOf(source);
    if (level !== -1) return ancestorCopies[level];
    return cyclesMet > 0 ? cyclicCopies.get(source) : undefined;
  }

  function copyItems(source: unknown[], copy: unknown[]): void {
    // `forEach` passes over holes, so they stay holes.
    source.forEach((item, index) => {
      copy[index] = copyValue(index, item);
    });
  }

  function copyProperties(source: Record<PropertyKey, unknown>, copy: object): void {
    let keyCount = 0;
    // `for…in` is the fastest way to list keys. V8 drops this form of the test for inherited ones where it can.
    for (const key in source) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: it does not do so for `Object.hasOwn`
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      copyProperty(source, copy, key, source[key]);
      keyCount++;
    }
    keepLayout(copy, keyCount);
    for (const key of Object.getOwnPropertySymbols(source)) {
      if (isOwn(source, key)) copyProperty(source, copy, key, source[key]);
    }
  }

  function copyProperty(source: object, copy: object, key: string | symbol, value: unknown): void {
    const name = rename ? rename(key, source, copy, path, value) : key;
    if (name === undefined) return;
    const needsVisit = visitsPrimitives || (typeof value === "object" && value !== null);
    setOwn(copy, name, needsVisit ? copyValue(key, value) : value);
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
