import { aFunction, check } from "../data/check.js";
import type { Path } from "../data/path.js";
import type { WaitFor } from "../data/types/defer.js";
import type { IsKnownJson, JsonContents } from "../data/types/json.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import { walk } from "../data/walk.js";
import type { JsonContainers, JsonLeaves } from "./internal/json.js";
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
 * A member that is only partly a `From`, as `string` is partly `"n/a"`, stays as it is unless `overlap` is set.
 *
 * @see {@link DeepReplace} and {@link ReplacePaths} to find properties by key or by path.
 *
 * @example
 * ```ts
 * type Wire = Replace<{ at?: Date; log: [Date, 1] }, Date, string>; // => { at?: string; log: [string, 1] }
 * ```
 */
export type Replace<Value, From, To, Options extends ReplaceOptions = { overlap: false }> =
  Value extends WaitFor<From | Options | IsAssignable<Value, From>>
    ? Value
    : unknown extends Value
      ? unknown extends From
        ? To
        : Value // `any` and `unknown` hold the result already.
      : Value extends From
        ? To | (Options extends { overlap: true } ? IfLookAlike<Value, From, To, Options> : never)
        :
            | ReplaceInside<Value, From, To, Options>
            | (Options extends { overlap: true } ? IfOverlap<Value, From, To> : never);

/** It stays open while a type parameter inside `From`, as in `{ kind: Kind }`, decides the answer. */
type IsAssignable<Value, From> = [Value] extends [From] ? true : false;

/** `string, "n/a", null` → `null`, and `number, "n/a", null` → `never` */
type IfOverlap<Value, From, To> = true extends Overlaps<Value, From> ? To : never;

/**
 * The outcome for plain data that has the shape of an instance, and yet fails `instanceof`.
 *
 * `{ name: string; message: string }, Error` → that object, and `RangeError, Error` → `never`
 */
type IfLookAlike<Value, From, To, Options extends ReplaceOptions> = Value extends
  | Primitive
  | readonly unknown[]
  | WithoutInstances<From>
  ? never
  : IsPlainObject<Value> extends true
    ? ReplaceInside<Value, From, To, Options>
    : never;

/** `Error | { id: 1 } | null` → `{ id: 1 } | null` */
type WithoutInstances<From> = From extends object ? (IsPlainObject<From> extends true ? From : never) : From;

/** `Value`, which is no match itself, with its items or properties replaced. */
type ReplaceInside<Value, From, To, Options extends ReplaceOptions> = Value extends Primitive
  ? Value
  : ReplaceKeepsJson<Value, From, To, Options> extends true
    ? Value
    : Value extends readonly unknown[]
      ? MapList<Value, ReplaceStep<From, To, Options>>
      : IsPlainObject<Value> extends true
        ? { [Key in keyof Value]: Replace<Value[Key], From, To, Options> }
        : Value; // An instance.

/**
 * Whether `Value` is the array or the dictionary of a JSON type that comes out the same.
 *
 * `Json[], Date, string` → `true`, and `Json[], null, undefined` → `false`
 */
type ReplaceKeepsJson<Value, From, To, Options extends ReplaceOptions> =
  IsKnownJson<Value> extends true
    ? ReplaceKeepsContents<JsonContainers<JsonContents<Value>>, From, To, Options>
    : false;

/** Includes `false` if one of the containers gains or loses a member. */
type ReplaceKeepsContents<Container, From, To, Options extends ReplaceOptions> = Container extends From
  ? false // It is replaced itself.
  : JsonContents<Container> extends infer Contents
    ? [
        JsonLeaves<Contents>,
        Replace<JsonLeaves<Contents>, From, To, Options> | IfOverlap<JsonContainers<Contents>, From, To>,
      ] extends [Replace<JsonLeaves<Contents>, From, To, Options>, Contents]
      ? true // No leaf is lost, and nothing is new.
      : false
    : never;

interface ReplaceStep<From, To, Options extends ReplaceOptions> extends TypeFunction {
  output: Replace<this["input"], From, To, Options>;
}

/**
 * Returns a copy of `value` in which whatever passes `guard`, at any depth, is replaced by what `replacer` makes of it.
 * Twin of {@link Replace}.
 *
 * @param value Plain data, which is not changed. An instance, such as a `Date`, can match, but is not searched.
 * @param guard A type guard. The result's type is right only if it passes every value of its type and no other.
 * @param replacer Gets each match and its {@link Path}. What it returns is not searched again.
 * @see {@link deepReplace} and {@link replacePaths} to find properties by key or by path.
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
