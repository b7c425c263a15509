import { type IsElement, isElement } from "../../../data/element.js";
import type { AnyObject } from "../../../data/own.js";
import { isPlain } from "../../../data/plain.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";

/** Whether a merge goes into `value`. It keeps an element whole, as it does an instance. */
export function isMergeable(value: unknown): value is object {
  return isPlain(value) && !isElement(value);
}

export function isMergeableObject(value: unknown): value is AnyObject {
  return isMergeable(value) && !Array.isArray(value);
}

/** The members of `Value` that {@link isMergeableObject} passes: `{ a: 1 } | Date | JSX.Element` → `{ a: 1 }` */
export type MergeableIn<Value> = WithoutElements<PlainObjectsIn<Value>>;

type WithoutElements<Value> = Value extends unknown ? (IsElement<Value> extends true ? never : Value) : never;

/**
 * What is left of `Old` when `New` turns out to be absent. Where both are plain objects that is nothing, because their
 * merge covers the case: an object that may be absent merges like one whose properties all may be.
 *
 * `80, 443` → `80`, and `{ a: 1 }, { b: 2 }` → `never`
 */
export type UnlessMerged<Old, New> = [MergeableIn<Old>] extends [never]
  ? Old
  : [MergeableIn<New>] extends [never]
    ? Old
    : never;
