import type { ConvertCase } from "../case/convert.js";
import type { Style } from "../case/join.js";
import type { NoOptions, Setting } from "../case/options.js";
import type { IsAmong, Listed, Spelled } from "../data/certainty.js";
import type { LookUp } from "../data/look-up.js";
import type { InDoubt, Loosen } from "../data/loosen.js";
import type { MapList, TypeFunction } from "../data/map-list.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { Descend, IsDictionary, IsStopped, RootScope, TypeScope, Unscoped } from "./scope.js";

/** `Value` with its keys in the style `Target`. Twin of `convertKeys`. */
export type ConvertKeys<Value, Target extends Style, Options> = Value extends unknown
  ? VisitKeys<Value, Plan<NamingOf<Target, Options>, RootScope<Options>>>
  : never;

/** The options that mean the same at every depth. */
interface Naming<Target = Style, Words = WordSettings<unknown, unknown>, Exclusions = unknown, Spellings = unknown> {
  style: Target;
  words: Words;
  exclude: Exclusions;
  rename: Spellings;
}

type NamingOf<Target extends Style, Options> = Naming<
  Target,
  WordSettings<Setting<Options, "splitDigits", false>, Setting<Options, "keepAcronyms", false>>,
  Listed<Setting<Options, "exclude", []>>,
  Setting<Options, "rename", NoOptions>
>;

interface WordSettings<SplitDigits, KeepAcronyms> {
  splitDigits: SplitDigits;
  keepAcronyms: KeepAcronyms;
}

/** Every type argument is paid for at every property, so these travel as one. */
type Plan<Names = Naming, Here = TypeScope> = {
  naming: Names;
  scope: Here;
};

type VisitKeys<Value, Now extends Plan, Stopped = IsStopped<Now["scope"]>> = Stopped extends true
  ? Value
  : EnterKeys<Value, Now>;

type EnterKeys<Value, Now extends Plan> = Value extends Primitive
  ? Value
  : unknown extends Value
    ? Value
    : Value extends readonly unknown[]
      ? MapList<Value, EnterKeysStep<Now>>
      : IsPlainObject<Value> extends false
        ? Value
        : IsRuleAlone<Now> extends true
          ? { [Key in keyof Value as RuleName<Key, Now>]: EnterKeys<Value[Key], Now> }
          : Loosen<
              { [Key in keyof Value as NameOf<Key, Now>]: VisitProperty<Value, Key, Now> },
              { [Key in keyof Value as InDoubt<NameOf<Key, Now>>]: 0 }
            >;

interface EnterKeysStep<Now extends Plan> extends TypeFunction {
  output: EnterKeys<this["input"], Now>;
}

/** Whether the word rule, with settings that are known, decides every key from here down. That is far cheaper. */
type IsRuleAlone<Now extends Plan> = Now["scope"] extends Unscoped
  ? [Now["naming"]["exclude"] | KeysOfEach<Now["naming"]["rename"]>] extends [never]
    ? boolean extends Now["naming"]["words"]["splitDigits"]
      ? false
      : boolean extends Now["naming"]["words"]["keepAcronyms"]
        ? false
        : true
    : false
  : false;

type KeysOfEach<Table> = Table extends unknown ? keyof Table : never;

/** `Key` is a union where keys collide. */
type VisitProperty<Value, Key extends keyof Value, Now extends Plan> = Key extends unknown
  ? Value[Key] extends Primitive
    ? Value[Key]
    : VisitKeys<Value[Key], Plan<Now["naming"], Descend<Now["scope"], Key>>>
  : never;

type RuleName<Key, Now extends Plan> = Key extends string
  ? ConvertCase<Key, Now["naming"]["style"], Now["naming"]["words"]>
  : // Of the numbers, only those written with an exponent have a letter to convert.
    Spelled<Key> extends `${string}e${string}`
    ? ConvertCase<`${Key & number}`, Now["naming"]["style"], Now["naming"]["words"]>
    : Key;

/** The name that `Key` gets: a union where the options leave it open. */
type NameOf<Key, Now extends Plan, Kept = IsDictionary<Now["scope"]>> = Kept extends true
  ? Key
  : LookUp<Key, Now["naming"]["rename"], UnlessExcluded<Key, Now>> & PropertyKey;

type UnlessExcluded<Key, Now extends Plan, Excluded = IsAmong<Key, Now["naming"]["exclude"]>> = Excluded extends true
  ? Key
  : RuleName<Key, Now>;
