import type { MatchesKey } from "../data/key-pattern.js";
import type { SingleLiteral } from "../data/types/certainty.js";
import type { TypeParametersIn, WaitFor } from "../data/types/defer.js";
import type { IsKnownJson } from "../data/types/json.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { WidenKeys } from "../data/types/widen.js";
import { walk } from "../data/walk.js";
import {
  type CanonicalKey,
  type KeyOrKeys,
  type WantedKey,
  type WantedKeys,
  wantedKeys,
} from "./internal/wanted-keys.js";

/**
 * `Value` without the properties named `Key`, at any depth. Twin of {@link deepOmit}.
 *
 * @typeParam Key A key, a {@link KeyPattern} or a union of them. A dot is part of the key.
 * @see {@link OmitPaths} to remove a property in one place only.
 *
 * @example
 * ```ts
 * type Public = DeepOmit<{ etag: string; users: { id: number; etag: string }[] }, "etag">;
 * // => { users: { id: number }[] }
 * ```
 */
export type DeepOmit<Value, Key extends WantedKey> = Value extends Primitive | WaitFor<TypeParametersIn<Key>>
  ? Value
  : IsKnownJson<Value> extends true
    ? Value // JSON without some keys is still JSON.
    : Value extends readonly unknown[]
      ? MapList<Value, DeepOmitStep<Key>>
      : IsPlainObject<Value> extends true
        ? OmitKeys<Value, CanonicalKey<Key>>
        : Value; // An instance, or `unknown`.

/** The conditional makes the compiler cache the answer. */
type OmitKeys<Value, Key extends WantedKey> = Value extends unknown
  ? WidenKeys<
      { [Name in keyof Value as false extends MatchesKey<Name, Key> ? Name : never]: DeepOmit<Value[Name], Key> },
      // The keys that may or may not go become optional.
      { [Name in keyof Value as boolean extends MatchesKey<Name, Key> ? SingleLiteral<Name> : never]: 0 }
    >
  : never;

interface DeepOmitStep<Key extends WantedKey> extends TypeFunction {
  output: DeepOmit<this["input"], Key>;
}

/**
 * Returns a copy of `value` without the properties that have one of the keys, at any depth. Twin of {@link DeepOmit}.
 *
 * It takes keys, not paths, and does not check them: a misspelt key compiles and removes nothing. To remove a secret,
 * use `omitPaths(value, "**.password")`, which the compiler checks: see {@link omitPaths}.
 *
 * @param value Plain data, which is not changed. Instances, such as a `Date`, are kept by reference.
 * @param keyOrKeys A key, a {@link KeyPattern} or an array of them.
 * @throws A `TypeError` if an instance has one of the keys as an own enumerable property, or in what its
 * `toJSON` returns.
 * @see {@link deepReplace} to mask the values instead.
 *
 * @example
 * ```ts
 * const team = { _rev: 3, users: [{ id: 1, etag: "e" }] };
 * deepOmit(team, ["etag", { startsWith: "_" }]); // => { users: [{ id: 1 }] }
 * ```
 */
export function deepOmit<Value, const Keys extends KeyOrKeys>(
  value: Value,
  keyOrKeys: Keys,
): DeepOmit<Value, WantedKeys<Keys>> {
  const wanted = wantedKeys(keyOrKeys);
  const copy = walk(
    value,
    (item, enter, path) => {
      wanted.refuseInInstance(item, path);
      return enter(item);
    },
    (key) => (wanted.matches(key) ? undefined : key),
  );
  return copy as DeepOmit<Value, WantedKeys<Keys>>;
}
