// The name that a key gets, by the options that mean the same at every depth. naming.ts has the same steps.

import type { AllLower, AsciiLower, FastPath, NeedsFullRule, Style } from "../../case/internal/shared.js";
import type { KeyRules, MatchesKey } from "../../data/key-pattern.js";
import type { IsMember, MarkUncertain } from "../../data/types/certainty.js";
import type { IsEqual } from "../../data/types/compare.js";
import type { LookUp } from "../../data/types/look-up.js";
import type { NoOptions, OptionValue } from "../../data/types/options.js";
import type { Method, Primitive } from "../../data/types/plain.js";
import type { RuleName } from "./rule-name.js";

/**
 * One direction of conversion. `Target` is `"none"` in `RenameKeys`, which has no word rule. `Back` is the other
 * direction in a codec, and `"none"` elsewhere.
 */
export type Naming<
  Target = Style | "none",
  Words = WordSettings,
  Excluded = unknown,
  Renamed = unknown,
  Back = unknown,
> = {
  style: Target;
  words: Words;
  exclude: Excluded;
  rename: Renamed;
  back: Back;
};

/** `WordOptions` with the defaults filled in. */
type WordSettings<SplitDigits = unknown, KeepAcronyms = unknown> = {
  splitDigits: SplitDigits;
  keepAcronyms: KeepAcronyms;
};

/**
 * Reads a naming from options. The conditional strips this alias from the result, which would otherwise carry
 * `Options` along as an alias argument.
 *
 * `"camel", { exclude: ["id"] }` → `{ style: "camel"; exclude: "id"; rename: {}; back: "none"; … }`
 */
export type NamingOf<Target, Options, Renamed = RenameOf<Options>, Back = "none"> = [Options] extends [unknown]
  ? Naming<
      Target,
      WordSettings<OptionValue<Options, "splitDigits", false>, OptionValue<Options, "keepAcronyms", false>>,
      KeyRules<OptionValue<Options, "exclude", []>>,
      Renamed,
      Back
    >
  : never;

export type RenameOf<Options> = OptionValue<Options, "rename", NoOptions>;

// Step 1: `rename` beats `exclude`, which beats the word rule.

/** The name without a codec's check of the way back: `"user_id"` → `"userId"`, or itself if it is excluded */
type OneWayName<Key, Names extends Naming> = OrRenamed<Key, Names["rename"], UnlessExcluded<Key, Names>>;

/** The entry for `Key` in the table `Renamed`, or `Otherwise`. Most tables are empty, and need no look-up. */
export type OrRenamed<Key, Renamed, Otherwise> = Renamed extends unknown
  ? keyof Renamed extends never
    ? Otherwise
    : LookUp<Key, Renamed, Otherwise>
  : never;

/** The name by the word rule, or `Key` if it is excluded. An `Excluded` of `boolean` gives both. */
type UnlessExcluded<Key, Names extends Naming, Excluded = IsExcluded<Key, Names["exclude"]>> = Excluded extends true
  ? Key
  : Names["style"] extends Style
    ? RuleName<Key, Names["style"], Names["words"]>
    : Key;

/** Most conversions exclude nothing, and need no matching. */
type IsExcluded<Key, Rules> = [Rules] extends [never] ? false : MatchesKey<Key, Rules>;

// Step 2: in a codec, a key that is not renamed keeps its spelling unless the way back gives it again.

/** `"user_id", "userId"` → `"userId"`, and `"line_1", "line1"` → `"line_1"` */
type IfReversible<Key, Name, Back extends Naming> = Name extends Key
  ? Key // Nothing changed.
  : IfRestored<IsMember<Key, MarkUncertain<OneWayName<Name, Back>>>, Key, Name>;

/** A type of its own so that it distributes: a `Restored` of `boolean` gives both names. */
type IfRestored<Restored, Key, Name> = Restored extends true ? Name : Key;

/** The usual codec's `decode`: from snake case to camel case, by the word rule alone. */
export type UsualDecoding = NamingOf<"camel", NoOptions, NoOptions, NamingOf<"snake", NoOptions>>;

/**
 * Whether its shape shows that a key comes back from camel case, which is far cheaper than converting it back. It does
 * if it is in lower case, with two letters after each `_`: the first becomes a capital, with a small letter beside it.
 *
 * `"user_id"` → `true`, while `"line_1"`, `"a_b_c"` and `"userId"` → `false`, and have to be converted back
 */
type IsOrdinarySnake<Key> =
  Key extends NeedsFullRule<NoOptions> ? false : Key extends AllLower ? HasWholeWords<Key> : false;

type HasWholeWords<Text> = Text extends `${string}_${infer First}${infer Second}${infer Rest}`
  ? First | Second extends AsciiLower
    ? HasWholeWords<Rest>
    : false
  : Text extends `${string}_${string}`
    ? false
    : true;

/** A codec checks the way back, by the key's shape where it can. Any other conversion has no way back. */
type CheckedName<Key, Names extends Naming> = Names["back"] extends Naming
  ? true extends (IsEqual<Names, UsualDecoding> extends true ? IsOrdinarySnake<Key> : false)
    ? FastPath<Key & string, "camel">
    : OrRenamed<Key, Names["rename"], IfReversible<Key, UnlessExcluded<Key, Names>, Names["back"]>>
  : OneWayName<Key, Names>;

/**
 * The name that `Key` gets: a union where the options leave it open. The constraint tells the compiler that it is a
 * key, so that it need not search: see "Keeping the compiler out" in docs/internals.md.
 */
export type KeyName<Key, Names extends Naming> = Key extends unknown
  ? CheckedName<Key, Names> extends infer Name extends PropertyKey
    ? Name
    : never
  : never;

// Step 3: a function under `toJSON` keeps its name, or the object would no longer serialise.

/** The name of a property, whose value matters only under `toJSON`. */
export type PropertyName<Value, Key extends keyof Value, Names extends Naming> = Key extends "toJSON"
  ? ToJSONName<Required<Value>[Key], Names> extends infer Name extends PropertyKey
    ? Name
    : never
  : KeyName<Key, Names>;

/** `() => string` → `"toJSON"`, `string` → `"to_json"`, and `unknown` → both */
type ToJSONName<Held, Names extends Naming> = [Held] extends [never]
  ? KeyName<"toJSON", Names>
  : Held extends Primitive
    ? KeyName<"toJSON", Names> // Asked first, since without `strict` a `null` passes for a method.
    : Held extends Method
      ? OrRenamed<"toJSON", Names["rename"], "toJSON">
      : KeyName<"toJSON", Names> | (Method extends Held ? ToJSONName<Method, Names> : never);
