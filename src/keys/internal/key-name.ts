import type { ConvertCase } from "../../case/internal/convert.js";
import type { Style } from "../../case/internal/join.js";
import type { IsMember, RuntimeKey } from "../../data/types/certainty.js";
import type { LookUp } from "../../data/types/look-up.js";
import type { NoOptions } from "../../data/types/options.js";
import type { Plan } from "./plan.js";
import type { IsDictionary } from "./scope-type.js";

/** The name that the word rule gives `Key`. */
export type RuleName<Key, Target extends Style, Words = NoOptions> = Key extends string
  ? ConvertCase<Key, Target, Words>
  : // Of the numbers, only those written with an exponent have a letter to convert.
    RuntimeKey<Key> extends `${string}e${string}`
    ? ConvertCase<`${Key & number}`, Target, Words>
    : Key;

export type PlannedName<Key, Now extends Plan> = RuleName<Key, Now["naming"]["style"], Now["naming"]["words"]>;

/** The name that `Key` gets: a union where the options leave it open. */
export type NameOf<Key, Now extends Plan, Kept = IsDictionary<Now["scope"]>> = Kept extends true
  ? Key
  : LookUp<Key, Now["naming"]["rename"], UnlessExcluded<Key, Now>> & PropertyKey;

type UnlessExcluded<Key, Now extends Plan, Excluded = IsMember<Key, Now["naming"]["exclude"]>> = Excluded extends true
  ? Key
  : PlannedName<Key, Now>;
