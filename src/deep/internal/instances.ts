// People take secrets out with these functions. No walk enters an instance, so what is asked for there is an error.

import { attempt } from "../../data/attempt.js";
import { checkNesting } from "../../data/limit.js";
import type { AnyObject } from "../../data/own.js";
import { type Path, showPath } from "../../data/path.js";

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function cannotReach(path: Readonly<Path>, advice = "Make that a plain object first"): TypeError {
  return new TypeError(`Cannot reach ${showPath(path)}: it is in an instance. ${advice}`);
}

/** The JSON of a date or a buffer holds no secret, and takes long to make. */
function isDateOrBuffer(value: object): boolean {
  return value instanceof Date || ArrayBuffer.isView(value);
}

/** Whether `value` has a `toJSON` that may show more than its own properties do. */
export function hasToJSON(value: object): value is { toJSON(key: string): unknown } {
  return !isDateOrBuffer(value) && typeof (value as AnyObject).toJSON === "function";
}

/** Says where a search stands under `key`: `"found"`, or `undefined` if it need not go on. */
type Step<State> = (state: State, key: string) => State | "found" | undefined;

/** Throws if the JSON of an instance, which is at `path`, has a wanted key at any depth. */
export type JsonGuard<State> = (instance: object, state: State, path: Readonly<Path>) => void;

export function jsonGuard<State>(step: Step<State>): JsonGuard<State> {
  const searched = new Map<State, Set<object>>();

  return function search(value, state, path) {
    const objects = searched.get(state) ?? new Set();
    if (objects.has(value) || isDateOrBuffer(value)) return;
    searched.set(state, objects.add(value));
    // A `toJSON` that throws shows nothing.
    const json = hasToJSON(value) ? attempt(() => value.toJSON(String(path.at(-1) ?? ""))) : value;
    if (typeof json !== "object" || json === null) return;
    checkNesting(path.length);
    for (const [key, held] of Object.entries(json)) {
      const next = Array.isArray(json) ? state : step(state, key);
      if (next === "found") throw cannotReach([...path, key], "Call jsonify first");
      if (next !== undefined && isObject(held)) search(held, next, [...path, key]);
    }
  };
}
