import { aFunction, check } from "../data/check.js";
import type { Path } from "../data/path.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import { walk } from "../data/walk.js";
import type { Overlaps } from "./internal/overlaps.js";

/**
 * The options of {@link Replace}.
 *
 * @example
 * ```ts
 * const options = { overlap: true } as const satisfies ReplaceOptions;
 * type Row = Replace<{ note: string }, "n/a", null, typeof options>; // => { note: string | null }
 * ```
 */
export interface ReplaceOptions {
  /** Give both outcomes for a member only some of whose values are a `From`, as `replace` does. Default `false`. */
  readonly overlap?: boolean;
}

/**
 * `Value` with whatever is assignable to `From` turned into `To`, at any depth. The outermost match wins. Twin of
 * {@link replace}.
 *
 * @example
 * ```ts
 * type Wire = Replace<{ at?: Date; log: [Date, 1] }, Date, string>; // => { at?: string; log: [string, 1] }
 * ```
 */
export type Replace<Value, From, To, Options extends ReplaceOptions = { overlap: false }> = Value extends unknown
  ? unknown extends Value
    ? unknown extends From
      ? To
      : Value
    : Value extends From
      ? To | (Options extends { overlap: true } ? IfLookAlike<Value, From, To, Options> : never)
      :
          | ReplaceInside<Value, From, To, Options>
          | (Options extends { overlap: true } ? IfOverlap<Value, From, To> : never)
  : never;

type IfOverlap<Value, From, To> = true extends Overlaps<Value, From> ? To : never;

/** Plain data can have the shape of an instance, as `{ name, message }` has an `Error`'s, and yet fail `instanceof`. */
type IfLookAlike<Value, From, To, Options extends ReplaceOptions> = Value extends
  | Primitive
  | readonly unknown[]
  | NoInstances<From>
  ? never
  : IsPlainObject<Value> extends true
    ? ReplaceInside<Value, From, To, Options>
    : never;

type NoInstances<From> = From extends object ? (IsPlainObject<From> extends true ? From : never) : From;

type ReplaceInside<Value, From, To, Options extends ReplaceOptions> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? MapList<Value, ReplaceStep<From, To, Options>>
    : IsPlainObject<Value> extends true
      ? { [Key in keyof Value]: Replace<Value[Key], From, To, Options> }
      : Value;

interface ReplaceStep<From, To, Options extends ReplaceOptions> extends TypeFunction {
  output: Replace<this["input"], From, To, Options>;
}

/**
 * Returns a copy of `value` with whatever passes `guard` swapped for what `replacer` makes of it. A replacement is not
 * entered. Twin of {@link Replace}.
 *
 * @example
 * ```ts
 * const order = { id: 7, placed: new Date(0) };
 * const wire = replace(order, (value): value is Date => value instanceof Date, (date) => date.toISOString());
 * // type: { id: number; placed: string }
 * // => { id: 7, placed: "1970-01-01T00:00:00.000Z" }
 * ```
 */
export function replace<Value, From, To>(
  value: Value,
  guard: (value: unknown) => value is From,
  replacer: (match: From, path: Path) => To,
): Replace<Value, From, To, { overlap: true }> {
  check("guard", guard, aFunction);
  check("replacer", replacer, aFunction);
  const copy = walk(value, (item, enter, path) => (guard(item) ? replacer(item, path.slice()) : enter(item)));
  return copy as Replace<Value, From, To, { overlap: true }>;
}
