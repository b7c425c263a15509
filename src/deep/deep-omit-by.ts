import { aFunction, check } from "../data/check.js";
import type { TypeParametersIn, WaitFor } from "../data/types/defer.js";
import type { IsKnownJson } from "../data/types/json.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { NoOptions } from "../data/types/options.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import { type Omits, type Visit, walk } from "../data/walk.js";
import type { IsDropped, WhatStays } from "./internal/by-value/dropping.js";
import type { PassesGuard } from "./internal/by-value/overlaps.js";
import {
  type CanonicalOptions,
  checkValueOptions,
  type IsAtStopPath,
  type IsTested,
  type IsTestedKey,
  type OptionsUnder,
  testedKeys,
  trackStops,
  type ValueOptions,
  type ValueOptionsCheck,
} from "./internal/by-value/value-options.js";
import type { PropertyTypes, RemainingKeys } from "./internal/remaining-keys.js";

/**
 * `Value` without the properties that hold a `Type`, at any depth. One that only may hold it becomes optional. Twin of
 * {@link deepOmitBy}.
 *
 * @typeParam Options Where to look: see {@link ValueOptions}.
 * @see {@link DeepOmit} and {@link OmitPaths} to remove properties by key or by path.
 *
 * @example
 * ```ts
 * type Row = DeepOmitBy<{ id: number; note: string | null; gone: null }, null>;
 * // => { id: number; note?: string }
 * ```
 */
export type DeepOmitBy<Value, Type, Options extends ValueOptions = NoOptions> =
  Value extends WaitFor<Type | TypeParametersIn<Options> | PassesGuard<PropertyTypes<Value>, Type>>
    ? never
    : Value extends Primitive
      ? Value
      : OmitInside<Value, Type, CanonicalOptions<Options>>;

/** Where `Stopped` is `boolean`, it gives both outcomes. */
type OmitInside<Value, Type, Options extends ValueOptions, Stopped = IsAtStopPath<Options>> = Stopped extends true
  ? Value
  : IsKnownJson<Value> extends true
    ? Value // JSON without some properties is still JSON.
    : Value extends readonly unknown[]
      ? MapList<Value, DeepOmitByStep<Type, Options>>
      : IsPlainObject<Value> extends true
        ? OmitProperties<Value, Type, Options>
        : Value; // An instance, or `unknown`.

interface DeepOmitByStep<Type, Options extends ValueOptions> extends TypeFunction {
  output: DeepOmitBy<this["input"], Type, Options>;
}

type OmitProperties<
  Value,
  Type,
  Options extends ValueOptions,
  Keys = RemainingKeys<Value, IsEachDropped<Value, Required<Value>, Type, Options>>,
> = Value extends unknown
  ? {
      [Key in keyof Keys]: DeepOmitBy<
        WhatStays<Value[Key & keyof Value], Type, ReachesGuard<Key, Options>>,
        Type,
        Extract<OptionsFor<Key, Options>, ValueOptions>
      >;
    }
  : never;

/** Whether each property goes. `Present` has no `undefined` for a key that is merely optional. */
type IsEachDropped<Value, Present, Type, Options> = {
  [Key in keyof Value]: IsDropped<Present[Key & keyof Present], Type, ReachesGuard<Key, Options>>;
};

/** Whether the value under `Key` is given to the guard: the key is among `keys`, and no stop path ends at it. */
type ReachesGuard<Key, Options> = Options extends unknown
  ? IsAtStopPath<OptionsFor<Key, Options>> extends infer Stopped
    ? Stopped extends true
      ? false
      : IsTestedKey<Key, Options>
    : never
  : never;

/** An array's items are never tested, so only `stopPaths` has to know the place. */
type OptionsFor<Key, Options> = OptionsUnder<Options, Key, IsTested<Options>>;

/**
 * Returns a copy of `value` without the properties whose value passes `guard`, at any depth. Twin of
 * {@link DeepOmitBy}.
 *
 * An array's items stay, and so does an object that becomes empty.
 *
 * @param value Plain data, which is not changed. An instance, such as a `Date`, can match, but is not searched.
 * @param guard A type guard. The result's type is right only if it passes every value of its type and no other.
 * @param options `keys` and `stopPaths`, which say where to look: see {@link ValueOptions}.
 * @see {@link replace} to convert the values instead, and {@link deepOmit} to remove properties by key.
 *
 * @example
 * ```ts
 * const user: { name: string; bio: string | null } = { name: "Ada", bio: null };
 * deepOmitBy(user, (value): value is null => value === null);
 * // type: { name: string; bio?: string }
 * // => { name: "Ada" }
 * ```
 */
export function deepOmitBy<Value, Type, const Options extends ValueOptions = NoOptions>(
  value: Value,
  guard: (value: unknown) => value is Type,
  options?: Options & ValueOptionsCheck<Options>,
): DeepOmitBy<Value, Type, Options> {
  check("guard", guard, aFunction);
  checkValueOptions(options);
  const isTestedKey = testedKeys(options?.keys);
  const { isStopped, stopsAt } = trackStops(options?.stopPaths);
  const omits: Omits = (key, item, path) => isTestedKey(key) && !stopsAt(key, path) && guard(item);
  const visit: Visit = (item, enter, path) => (isStopped(path) ? item : enter(item));
  return walk(value, visit, undefined, { visits: "objects", omits }) as DeepOmitBy<Value, Type, Options>;
}
