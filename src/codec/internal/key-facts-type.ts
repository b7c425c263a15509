// What a codec does with one key, wherever it stands. key-facts.ts has the same steps.

import type { KeyRules, MatchesKey } from "../../data/key-pattern.js";
import type { EagerTuple } from "../../data/types/eager-tuple.js";
import type { OptionValue } from "../../data/types/options.js";
import type { IsDictionary, OrRenamed, Plan, PropertyName } from "../../keys/internal/shared.js";

// Step 1: a key that is a file's name, a URL or an address is data, and stays unless `rename` lists it.

type DataKey = `${string}${"." | "/" | "@" | ":"}${string}`;

/**
 * The name that `Key` gets: a union where the options leave it open. A dictionary keeps its keys. `Holder` is the
 * object, which matters only for `toJSON`.
 *
 * `"raw_url"` → `"rawUrl"`, and `"my_notes.txt"` → `"my_notes.txt"`
 */
export type NameOf<Holder, Key, Current extends Plan> = Key extends unknown
  ? UnlessData<Holder, Key, Current["naming"], IsDictionary<Current["scope"]>> extends infer Name extends PropertyKey
    ? Name
    : never
  : never;

type UnlessData<Holder, Key, Names extends Plan["naming"], InDictionary> = InDictionary extends true
  ? Key
  : Key extends DataKey
    ? OrRenamed<Key, Names["rename"], Key>
    : PropertyName<Holder, Key & keyof Holder, Names>;

// Step 2: the entries go by the key on the wire.

/** An entry's codec, and whether its `keys` match: `true`, or `boolean` where the types cannot tell. */
export type Candidate<Matches = unknown, As = unknown> = [matches: Matches, as: As];

/**
 * Those of the entries of `values` that may match a key, in order. The keys of a dictionary match none.
 *
 * `"paid_at"` → `[[true, typeof isoDate]]`, and `"id"` → `[]`
 */
export type CandidatesFor<WireKey, Current extends Plan, Kept = IsDictionary<Current["scope"]>> = Kept extends true
  ? []
  : Matching<WireKey, OptionValue<Current["options"], "values", []>>;

type Matching<Key, Entries> = Entries extends readonly []
  ? []
  : Entries extends readonly [infer First, ...infer Rest]
    ? [...IfMatching<Key, First, true>, ...Matching<Key, Rest>]
    : Entries extends readonly (infer Entry)[]
      ? IfMatching<Key, Entry, boolean> // An array, which may or may not hold each entry.
      : [];

type IfMatching<Key, Entry, IsListed> = Entry extends { keys: infer Keys; as: infer As }
  ? MatchesKey<Key, KeyRules<Keys>> extends infer Matches
    ? [Matches] extends [false]
      ? []
      : [EagerTuple<Candidate<Matches | IsListed, As>>]
    : never
  : [];

// Step 3 has no twin: keys that get one name give a property that holds the type of each.
