import type { PlainObjectsIn } from "../../../data/types/objects.js";

/**
 * What is left of `Old` when `New` turns out to be absent. Where both are plain objects that is nothing, because their
 * merge covers the case: an object that may be absent merges like one whose properties all may be.
 *
 * `80, 443` → `80`, and `{ a: 1 }, { b: 2 }` → `never`
 */
export type UnlessMerged<Old, New> = [PlainObjectsIn<Old>] extends [never]
  ? Old
  : [PlainObjectsIn<New>] extends [never]
    ? Old
    : never;
