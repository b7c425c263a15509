// The items of a long array mostly have the same keys, as a query's rows do. The walk then works out their names once.

import { MAX_KEYS, objectMaker } from "./layouts.js";
import { isPlainObject } from "./plain.js";

/** In a shorter array, preparing takes more time than it saves. */
export const MIN_ROWS = 16;

export interface Columns {
  readonly keys: readonly string[];
  /** Each key's name in a copy, or `undefined` where it is left out. */
  readonly names: readonly (string | undefined)[];
  /** Makes the object to copy a row into. */
  readonly newRow: () => object;
}

/** The columns of `row`, unless it is no plain object or one of its keys needs a closer look. */
export function columnsOf(row: unknown, nameOf: (key: string) => string | undefined): Columns | undefined {
  if (!isPlainObject(row)) return undefined;
  const keys = Object.keys(row);
  // The name of `toJSON` depends on its value.
  if (keys.length > MAX_KEYS || keys.includes("toJSON")) return undefined;
  const names = keys.map(nameOf);
  const kept = names.filter((name) => name !== undefined);
  if (kept.includes("__proto__") || new Set(kept).size < kept.length) return undefined;
  return { keys, names, newRow: objectMaker(kept) };
}

/** Whether `row` has just these keys, in this order, and inherits none. */
export function hasColumns(row: object, { keys }: Columns): boolean {
  let index = 0;
  for (const key in row) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in `for…in`, V8 drops this form of the test where it can
    if (key !== keys[index++] || !Object.prototype.hasOwnProperty.call(row, key)) return false;
  }
  return index === keys.length;
}
