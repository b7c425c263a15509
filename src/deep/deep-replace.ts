import { aFunction, check } from "../data/check.js";
import type { MatchesKey } from "../data/key-pattern.js";
import type { Path } from "../data/path.js";
import type {
  ItemsOrSelf,
  Search,
  SearchResult,
  TypeParametersIn,
  Unexpanded,
  WaitFor,
  WholeIfKnown,
} from "../data/types/defer.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import { walk } from "../data/walk.js";
import type { FoundUnder } from "./internal/found-under.js";
import type { IsJsonWithProperty } from "./internal/json.js";
import {
  type CanonicalKey,
  type KeyOrKeys,
  type WantedKey,
  type WantedKeys,
  wantedKeys,
} from "./internal/wanted-keys.js";

/**
 * `Value` with every property named `Key`, at any depth, holding a `To`. Twin of {@link deepReplace}.
 *
 * @typeParam Key A key, a {@link KeyPattern} or a union of them. A dot is part of the key.
 * @see {@link ReplacePaths} to replace a property in one place only.
 *
 * @example
 * ```ts
 * type Post = { user: string; likes: { user?: string }[] };
 * type Filled = DeepReplace<Post, "user", { name: string }>;
 * // => { user: { name: string }; likes: { user?: { name: string } }[] }
 * ```
 */
export type DeepReplace<Value, Key extends WantedKey, To> = Value extends Primitive | WaitFor<TypeParametersIn<Key>>
  ? Value
  : IsJsonWithProperty<Value, To> extends true
    ? Value // It stays the same JSON type.
    : Value extends readonly unknown[]
      ? MapList<Value, DeepReplaceStep<Key, To>>
      : IsPlainObject<Value> extends true
        ? ReplaceUnderKeys<Value, CanonicalKey<Key>, To>
        : Value; // An instance, or `unknown`.

/** The conditional keeps this alias's name out of hovers. */
type ReplaceUnderKeys<Value, Key extends WantedKey, To> = Value extends unknown
  ? { [Name in keyof Value]: ReplaceIfWanted<MatchesKey<Name, Key>, Value[Name], Key, To> }
  : never;

/** One property's new type. Where `IsWanted` is `boolean`, it gives both outcomes. */
type ReplaceIfWanted<IsWanted, Value, Key extends WantedKey, To> = IsWanted extends true
  ? To
  : DeepReplace<Value, Key, To>;

interface DeepReplaceStep<Key extends WantedKey, To> extends TypeFunction {
  output: DeepReplace<this["input"], Key, To>;
}

/** It distributes, so that for `Row extends { id: string }` the compiler reads the value under `"id"` as a `string`. */
type ValuesUnderKeys<Value, Key, Whole = Value> = Value extends unknown
  ? SearchResult<KeySearch<WholeIfKnown<Value, Whole>, Key>>
  : never;

interface KeySearch<in out Value, in out Key> extends Search {
  found: Unexpanded<FoundUnder<Value, CanonicalKey<Key>>>;
}

/**
 * Returns a copy of `value` in which every property with one of the keys, at any depth, holds what `replacer` makes of
 * its value. Twin of {@link DeepReplace}.
 *
 * It takes keys, not paths, and does not check them: a misspelt key compiles and replaces nothing. For a secret, use
 * `omitPaths(value, "**.password")`, or {@link replacePaths} to mask it. The compiler checks those.
 *
 * @param value Plain data, which is not changed. Instances, such as a `Date`, are kept by reference.
 * @param keyOrKeys A key, a {@link KeyPattern} or an array of them.
 * @param replacer Gets each value found and its {@link Path}. What it returns is not searched again.
 * @throws A `TypeError` if an instance has one of the keys as an own enumerable property, or in what its
 * `toJSON` returns.
 * @see {@link replace} to find values by their type, and {@link deepOmit} to remove the properties.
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
  replacer: (found: ValuesUnderKeys<ItemsOrSelf<Value>, WantedKeys<Keys>>, path: Path) => To,
): DeepReplace<Value, WantedKeys<Keys>, To> {
  const wanted = wantedKeys(keyOrKeys);
  check("replacer", replacer, aFunction);
  const copy = walk(value, (item, enter, path) => {
    const key = path.at(-1);
    // The root has no key, and a number is an array's index.
    if (key !== undefined && typeof key !== "number" && wanted.matches(key))
      return replacer(item as never, path.slice());
    wanted.refuseInInstance(item, path);
    return enter(item);
  });
  return copy as DeepReplace<Value, WantedKeys<Keys>, To>;
}
