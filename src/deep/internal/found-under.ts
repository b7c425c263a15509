// What the replacer of `deepReplace` can get.

import type { MatchesKey } from "../../data/key-pattern.js";
import type { KeysBesideSignature } from "../../data/types/certainty.js";
import type { TypeFunction } from "../../data/types/map-list.js";
import type { ReachableObjects } from "../../data/types/reachable.js";

/**
 * The keys for which the rules may give `Answer`. A key that may or may not match counts for both answers.
 *
 * `"id" | "name", "id", true` → `"id"`, and with `false` → `"name"`
 */
type KeysWhere<Key, Rules, Answer> = Key extends unknown
  ? Answer extends MatchesKey<Key, Rules>
    ? Key
    : never
  : never;

/** The walk does not go on under a key that matches. */
interface OtherKeys<Rules> extends TypeFunction {
  output: [KeysWhere<this["input"], Rules, true>] extends [never]
    ? this["input"] // None matches, as in most objects.
    : KeysWhere<this["input"], Rules, false>;
}

/** The conditional keeps this alias's name out of hovers. */
type ValuesUnder<Holder, Keys> = Holder extends unknown ? Holder[Keys & keyof Holder] : never;

type MatchingValues<Holder, Rules> = Holder extends unknown
  ?
      | ValuesUnder<Holder, KeysWhere<keyof Holder, Rules, true>>
      | ValuesUnder<Holder, KeysWhere<KeysBesideSignature<Holder>, Rules, true>>
  : never;

/**
 * The union of all that `Value` can hold under a key that one of the rules matches, at any depth.
 *
 * `{ id: 1; user: { id: "a" } }, "id"` → `1 | "a"`
 */
export type FoundUnder<Value, Rules> = MatchingValues<ReachableObjects<Value, OtherKeys<Rules>>, Rules>;
