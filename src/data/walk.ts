import { checkNesting } from "./limit.js";
import { isOwn, setOwn } from "./own.js";
import type { Path } from "./path.js";
import { isPlain } from "./plain.js";

/**
 * Says what becomes of a value: a replacement, or `enter(value)` to go on. The walk reuses `path`, so copy it before
 * it reaches a user.
 */
export type Visit = (value: unknown, enter: (value: unknown) => unknown, path: Readonly<Path>) => unknown;

/** Gives the name that a key of `source` has in `copy`, or `undefined` to leave the property out. */
export type Rename = (
  key: string | symbol,
  source: object,
  copy: object,
  path: Readonly<Path>,
) => string | symbol | undefined;

/** Copies plain data in document order. `rename` sees each key just before `visit` sees its value. */
export function walk(root: unknown, visit?: Visit, rename?: Rename): unknown {
  const path: Path = [];
  // The ancestors of the current value, and their unfinished copies. Searching so short a stack is cheaper than a map.
  const sources: object[] = [];
  const copies: object[] = [];
  // The copies of whatever leads to a cycle. Without them, a densely linked graph would take exponential time.
  let cyclic: Map<object, object> | undefined;
  let cyclesMet = 0;

  function enter(source: unknown): unknown {
    if (!isPlain(source)) return source;
    let copy = cyclic?.get(source);
    const cyclesBefore = cyclesMet;
    if (copy || sources.includes(source)) {
      copy ??= copies[sources.indexOf(source)] as object;
      cyclesMet++;
    } else {
      copy = copyContents(source);
    }
    if (cyclesMet > cyclesBefore) {
      cyclic ??= new Map();
      cyclic.set(source, copy);
    }
    return copy;
  }

  function copyContents(source: object): object {
    const depth = sources.length;
    checkNesting(depth);
    const copy: object = Array.isArray(source) ? new Array(source.length) : {};
    sources.push(source);
    copies.push(copy);
    path.push(0);
    if (Array.isArray(source)) {
      // `forEach` passes over holes, so they stay holes.
      source.forEach((item: unknown, index) => {
        path[depth] = index;
        (copy as unknown[])[index] = visit ? visit(item, enter, path) : enter(item);
      });
    } else {
      const properties = source as Record<PropertyKey, unknown>;
      for (const key in properties) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free inside `for…in`, unlike `Object.hasOwn`
        if (Object.prototype.hasOwnProperty.call(properties, key)) copyProperty(source, copy, key, properties[key]);
      }
      for (const key of Object.getOwnPropertySymbols(source)) {
        if (isOwn(source, key)) copyProperty(source, copy, key, properties[key]);
      }
    }
    sources.pop();
    copies.pop();
    path.pop();
    return copy;
  }

  function copyProperty(source: object, copy: object, key: string | symbol, value: unknown): void {
    path[path.length - 1] = key;
    const name = rename ? rename(key, source, copy, path) : key;
    if (name !== undefined) setOwn(copy, name, visit ? visit(value, enter, path) : enter(value));
  }

  return visit ? visit(root, enter, path) : enter(root);
}
