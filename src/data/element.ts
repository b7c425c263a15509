// An element of a user interface, as JSX makes one, is a plain object that only its library may read. Renaming or
// merging its keys would break it, so key conversions and merges keep it whole. The functions that search for a key or
// a value still go into it, as they must to remove a secret.

import type { Method } from "./types/plain.js";

/** Twin of {@link IsElement}. JSON holds no symbol, so no parsed data passes. */
export function isElement(value: { $$typeof?: unknown }): boolean {
  return typeof value.$$typeof === "symbol";
}

/**
 * Whether one plain object type is that of an element. Few such types declare `$$typeof`, so the public shape counts
 * too: these keys and no others, with room for a component or a callback, which JSON data never has.
 *
 * `{ type: string | Component; props: P; key: string | null }` → `true`, and with `type: string` → `false`
 */
export type IsElement<Value> = Value extends { $$typeof: symbol }
  ? true
  : Value extends { type: unknown; props: unknown; key: unknown }
    ? [keyof Value, null] extends ["type" | "props" | "key" | "ref" | "children", Value["key"]]
      ? HasFunction<Value["type"] | Value["ref" & keyof Value]>
      : false
    : false;

type HasFunction<Union> = [Extract<Union, Method | (abstract new (...parameters: never) => unknown)>] extends [never]
  ? false
  : true;
