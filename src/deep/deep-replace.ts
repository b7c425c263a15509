import { aFunction, check } from "../data/check.js";
import type { Path } from "../data/path.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { IsMember } from "../data/types/certainty.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { Reachable } from "../data/types/reachable.js";
import { walk } from "../data/walk.js";
import { type KeyOrKeys, refuseHidden, type WantedKey, type WantedKeys, wantedKeys } from "./internal/wanted-keys.js";

/**
 * `Value` with every property named `Key`, at any depth, holding a `To`. Twin of {@link deepReplace}.
 *
 * @example
 * ```ts
 * type Post = { user: string; likes: { user?: string }[] };
 * type Filled = DeepReplace<Post, "user", { name: string }>;
 * // => { user: { name: string }; likes: { user?: { name: string } }[] }
 * ```
 */
export type DeepReplace<Value, Key extends WantedKey, To> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? MapList<Value, DeepReplaceStep<Key, To>>
    : IsPlainObject<Value> extends true
      ? { [Name in keyof Value]: ReplaceIf<IsMember<Name, Key>, Value[Name], Key, To> }
      : Value;

type ReplaceIf<Wanted, Value, Key extends WantedKey, To> = Wanted extends true ? To : DeepReplace<Value, Key, To>;

interface DeepReplaceStep<Key extends WantedKey, To> extends TypeFunction {
  output: DeepReplace<this["input"], Key, To>;
}

/** The union of all that `Value` can hold under `Key`. */
type FoundUnder<Value, Key> =
  Reachable<Value, Key> extends infer Property
    ? Property extends [infer Name, infer Found]
      ? true extends IsMember<Name, Key>
        ? Found
        : never
      : never
    : never;

/**
 * Returns a copy of `value` in which every property with one of the keys, at any depth, holds what `replacer` makes of
 * its value. A replacement is not entered. Twin of {@link DeepReplace}.
 *
 * @throws A `TypeError` if an instance, which cannot be entered, has one of the keys.
 *
 * @example
 * ```ts
 * const post = { user: "ada", likes: [{ user: "bo" }] };
 * deepReplace(post, "user", (id) => ({ name: id.toUpperCase() }));
 * // => { user: { name: "ADA" }, likes: [{ user: { name: "BO" } }] }
 * ```
 */
export function deepReplace<Value, const Keys extends KeyOrKeys, To>(
  value: Value,
  keyOrKeys: Keys,
  replacer: (found: FoundUnder<Value, WantedKeys<Keys>>, path: Path) => To,
): DeepReplace<Value, WantedKeys<Keys>, To> {
  const wanted = wantedKeys(keyOrKeys);
  check("replacer", replacer, aFunction);
  const copy = walk(value, (item, enter, path) => {
    if (wanted.has(path.at(-1))) return replacer(item as never, path.slice());
    refuseHidden(item, wanted, path);
    return enter(item);
  });
  return copy as DeepReplace<Value, WantedKeys<Keys>, To>;
}
