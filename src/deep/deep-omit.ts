import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { IsMember, SingleLiteral } from "../data/types/certainty.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { WidenKeys } from "../data/types/widen.js";
import { walk } from "../data/walk.js";
import { type KeyOrKeys, refuseHidden, type WantedKey, type WantedKeys, wantedKeys } from "./internal/wanted-keys.js";

/**
 * `Value` without the properties named `Key`, at any depth. Twin of {@link deepOmit}.
 *
 * @example
 * ```ts
 * type Public = DeepOmit<{ token: string; users: { id: number; token: string }[] }, "token">;
 * // => { users: { id: number }[] }
 * ```
 */
export type DeepOmit<Value, Key extends WantedKey> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? MapList<Value, DeepOmitStep<Key>>
    : IsPlainObject<Value> extends true
      ? WidenKeys<
          { [Name in keyof Value as false extends IsMember<Name, Key> ? Name : never]: DeepOmit<Value[Name], Key> },
          { [Name in keyof Value as boolean extends IsMember<Name, Key> ? SingleLiteral<Name> : never]: 0 }
        >
      : Value;

interface DeepOmitStep<Key extends WantedKey> extends TypeFunction {
  output: DeepOmit<this["input"], Key>;
}

/**
 * Returns a copy of `value` without the properties that have one of the keys, at any depth. Twin of {@link DeepOmit}.
 *
 * @throws A `TypeError` if an instance, which cannot be entered, has one of the keys.
 *
 * @example
 * ```ts
 * deepOmit({ token: "t", users: [{ id: 1, password: "p" }] }, ["token", "password"]); // => { users: [{ id: 1 }] }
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
      refuseHidden(item, wanted, path);
      return enter(item);
    },
    (key) => (wanted.has(key) ? undefined : key),
  );
  return copy as DeepOmit<Value, WantedKeys<Keys>>;
}
