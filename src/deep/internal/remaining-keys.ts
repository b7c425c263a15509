// The keys of an object that loses some of its properties, as in `jsonify` and `deepOmitBy`.

import type { Primitive } from "../../data/types/plain.js";

/**
 * The keys that remain, in their order and with their modifiers. `Drops` says of each key whether it goes, and where it
 * says `boolean` the key becomes optional. Map over the result to give the keys their values.
 *
 * `{ a: 1; b: 2; c: 3 }, { a: true; b: boolean; c: false }` → `{ b?: unknown; c: unknown }`
 */
export type RemainingKeys<Value, Drops extends { [Key in keyof Value]: unknown }> = {
  [Key in keyof Value as false extends Drops[Key] ? Key : never]?: unknown;
} & { [Key in keyof Value as true extends Drops[Key] ? never : Key]: unknown };

/**
 * The types that decide which keys remain. While one of them is a type parameter, the public type has to wait.
 *
 * `{ a: Row; b: 1 }` → `Row | 1`, while `Row[]` → `never`
 */
export type PropertyTypes<Value> = Value extends Primitive | readonly unknown[] ? never : Value[keyof Value];
