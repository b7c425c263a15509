import { isElement } from "./element.js";
import { keepLayout } from "./layouts.js";
import { checkNesting } from "./limit.js";
import { type AnyObject, isOwn, setOwn } from "./own.js";
import type { Path } from "./path.js";
import { isPlain } from "./plain.js";
import { type Columns, columnsOf, hasColumns, MIN_ROWS } from "./rows.js";

/**
 * Says what becomes of a value: a replacement, or `enter(value)` to go on. The walk reuses `path`, so copy it before
 * it reaches a user.
 */
export type Visit = (value: unknown, enter: (value: unknown) => unknown, path: Readonly<Path>) => unknown;

/**
 * Gives the name that a key of `source` has in `copy`, or `undefined` to leave the property out. `path` leads to
 * `source`, and is kept up only in a walk that has a {@link Visit}. An array's items that have the same keys get the
 * same names, so the walk may ask for only one of them.
 */
export type Rename = (
  key: string | symbol,
  source: object,
  copy: object,
  path: Readonly<Path>,
) => string | symbol | undefined;

/** Whether to leave a property out for its value. `path` is as for {@link Rename}. */
export type Omits = (key: string | symbol, value: unknown, path: Readonly<Path>) => boolean;

interface WalkSettings {
  /** Most values are primitives, so a `visit` that has no use for them saves time with `"objects"`. */
  readonly visits?: "all" | "objects";
  readonly omits?: Omits;
}

/**
 * Copies plain data in document order. Only a walk that searches, by visiting every value or with `omits`, goes into an
 * element: see element.ts.
 */
export function walk(root: unknown, visit?: Visit, rename?: Rename, settings?: WalkSettings): unknown {
  const visitsPrimitives = visit !== undefined && settings?.visits !== "objects";
  const omits = settings?.omits;
  const path: Path = [];
  // The ancestors of the current value, and their unfinished copies. Searching so short a stack is cheaper than
  // keeping a map.
  const ancestors: object[] = [];
  const ancestorCopies: object[] = [];
  // The copies of whatever leads to a cycle. Without them, a densely linked graph would take exponential time.
  const cyclicCopies = new Map<object, object>();
  let cyclesMet = 0;
  // While an array's item is on its way through `visit` to `enter`: the columns of that array's first item.
  let likelyColumns: Columns | undefined;

  function enter(source: unknown): unknown {
    if (!isPlain(source) || (isElement(source) && !visitsPrimitives && !omits)) return source;
    const level = ancestors.indexOf(source);
    const earlierCopy = level !== -1 ? ancestorCopies[level] : cyclesMet > 0 && cyclicCopies.get(source);
    if (earlierCopy) {
      cyclesMet++;
      return earlierCopy;
    }
    checkNesting(ancestors.length);
    const cyclesBefore = cyclesMet;
    const columns = likelyColumns && hasColumns(source, likelyColumns) ? likelyColumns : undefined;
    likelyColumns = undefined;
    const copy: object = Array.isArray(source) ? new Array(source.length) : (columns?.newRow() ?? {});
    ancestors.push(source);
    ancestorCopies.push(copy);
    if (Array.isArray(source)) copyItems(source, copy as unknown[]);
    else if (columns) copyRow(source as AnyObject, copy as AnyObject, columns);
    else copyProperties(source as AnyObject, copy);
    ancestors.pop();
    ancestorCopies.pop();
    if (cyclesMet > cyclesBefore) cyclicCopies.set(source, copy);
    return copy;
  }

  function copyItems(source: unknown[], copy: unknown[]): void {
    let columns: Columns | undefined;
    // `forEach` passes over holes, so they stay holes.
    source.forEach((item, index) => {
      likelyColumns = columns;
      copy[index] = copyValue(index, item);
      if (index === 0 && source.length >= MIN_ROWS && !omits) {
        columns = columnsOf(item, (key) => (rename ? (rename(key, item as object, {}, path) as string) : key));
      }
    });
    likelyColumns = undefined;
  }

  function copyRow(source: AnyObject, copy: AnyObject, { keys, names }: Columns): void {
    let index = 0;
    for (const key in source) {
      if (key !== keys[index]) break;
      const name = names[index++];
      if (name === undefined) continue;
      const value = source[key];
      const needsVisit = visitsPrimitives || (typeof value === "object" && value !== null);
      copy[name] = needsVisit ? copyValue(key, value) : value;
    }
    // Keys are left only if a getter or a replacer has deleted one meanwhile. The clone's blanks must not stay.
    if (index < keys.length) {
      for (const name of names.slice(index)) if (name !== undefined) delete copy[name];
      for (const key of keys.slice(index)) if (isOwn(source, key)) copyProperty(source, copy, key, source[key]);
    }
    copySymbols(source, copy);
  }

  function copyProperties(source: AnyObject, copy: object): void {
    let keyCount = 0;
    // `for…in` is the fastest way to list keys. V8 drops this form of the test for inherited ones where it can.
    for (const key in source) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: it does not do so for `Object.hasOwn`
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      copyProperty(source, copy, key, source[key]);
      keyCount++;
    }
    keepLayout(copy, keyCount);
    copySymbols(source, copy);
  }

  function copySymbols(source: AnyObject, copy: object): void {
    for (const key of Object.getOwnPropertySymbols(source)) {
      if (isOwn(source, key)) copyProperty(source, copy, key, source[key]);
    }
  }

  function copyProperty(source: object, copy: object, key: string | symbol, value: unknown): void {
    if (omits?.(key, value, path)) return;
    const name = rename ? rename(key, source, copy, path) : key;
    if (name === undefined) return;
    const needsVisit = visitsPrimitives || (typeof value === "object" && value !== null);
    const copied = needsVisit ? copyValue(key, value) : value;
    // V8 does not inline `setOwn` here, and sparing the call shows in the benchmark.
    if (name === "__proto__") setOwn(copy, name, copied);
    else (copy as AnyObject)[name] = copied;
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
