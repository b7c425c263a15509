// People take secrets out with these functions. No walk enters an instance, so what is asked for there is an error.

import { isOwn } from "../../data/own.js";
import { type Path, showPath } from "../../data/path.js";
import { isPlain } from "../../data/plain.js";

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function cannotReach(path: Readonly<Path>): TypeError {
  return new TypeError(`Cannot reach ${showPath(path)}: it is in an instance. Make that a plain object first`);
}

/** Throws if `value` is an instance with one of `keys` as an own enumerable property. */
export function refuseKeysInInstance(value: unknown, keys: ReadonlySet<unknown>, path: Readonly<Path>): void {
  if (!isObject(value) || isPlain(value)) return;
  for (const key of keys as ReadonlySet<PropertyKey>) {
    if (isOwn(value, key)) throw cannotReach([...path, key]);
  }
}
