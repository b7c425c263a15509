import type { ConvertCase } from "../case/convert.js";
import type { Style } from "../case/join.js";
import type { NoOptions, Setting, WordOptions } from "../case/options.js";
import type { IsAmong, Listed, Spelled } from "../data/certainty.js";
import type { LookUp } from "../data/look-up.js";
import type { InDoubt, Loosen } from "../data/loosen.js";
import type { MapList, TypeFunction } from "../data/map-list.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { Camelize } from "./camelize.js";
import type { Constantify } from "./constantify.js";
import type { Kebabify } from "./kebabify.js";
import type { KeyOptions } from "./options.js";
import type { Pascalize } from "./pascalize.js";
import type { Descend, IsDictionary, IsStopped, RootScope, Scope, Unscoped } from "./scope-type.js";
import type { Snakify } from "./snakify.js";

/** `Value` with its keys in the style `Target`. Twin of `convertKeys`. Its callers hold it back as `ConvertCase`'s do. */
export type ConvertKeys<Value, Target extends Style, Options> = Value extends Primitive
  ? Value
  : Options extends Empty
    ? EnterByDefault<Value, Target>
    : VisitKeys<Value, PlanOf<Target, Options>>;

type Empty = { [option: string]: never };

/** Most calls pass no options. Those need no plan, which saves a third of the compiler's work. */
type EnterByDefault<Value, Target extends Style> = Value extends readonly unknown[]
  ? MapList<Value, EnterByDefaultStep<Target>>
  : IsPlainObject<Value> extends true
    ? ByDefault<Value>[Target]
    : Value;

interface EnterByDefaultStep<Target extends Style> extends TypeFunction {
  output: Twins<this["input"], NoOptions>[Target];
}

/** A style that is written out is free, while a type parameter is paid for twice at every property. */
interface ByDefault<Value> {
  camel: { [Key in keyof Value as RuleName<Key, "camel">]: Camelize<Value[Key]> };
  pascal: { [Key in keyof Value as RuleName<Key, "pascal">]: Pascalize<Value[Key]> };
  snake: { [Key in keyof Value as RuleName<Key, "snake">]: Snakify<Value[Key]> };
  kebab: { [Key in keyof Value as RuleName<Key, "kebab">]: Kebabify<Value[Key]> };
  constant: { [Key in keyof Value as RuleName<Key, "constant">]: Constantify<Value[Key]> };
}

interface Twins<Value, Options extends KeyOptions> {
  camel: Camelize<Value, Options>;
  pascal: Pascalize<Value, Options>;
  snake: Snakify<Value, Options>;
  kebab: Kebabify<Value, Options>;
  constant: Constantify<Value, Options>;
}

/**
 * Converts a part of the data by way of the public type. If the part is a type parameter, as in `Page<Item>`, a user's
 * declaration file can then name the result. The compiler would never finish writing out a private, recursive type.
 */
type Nested<Value, Now extends Plan> = Now extends unknown
  ? Twins<Value, OptionsOf<Now>>[Now["naming"]["style"]]
  : never;

/** Options that take up a plan where no public ones could. `depth` is there to make them `KeyOptions`. */
type Midway<Now = Plan> = { plan: Now; depth?: undefined };

type OptionsOf<Now extends Plan, Words = Now["naming"]["words"]> =
  IsRuleAlone<Now> extends true
    ? Words extends WordSettings<false, false>
      ? NoOptions
      : Extract<Words, WordOptions>
    : Midway<Now>;

type PlanOf<Target extends Style, Options> = [Options, keyof Options] extends [
  Midway<infer Now extends Plan>,
  keyof Midway,
]
  ? Now
  : Plan<NamingOf<Target, Options>, RootScope<Options>>;

/** The options that mean the same at every depth. */
type Naming<Target = Style, Words = WordSettings<unknown, unknown>, Exclusions = unknown, Spellings = unknown> = {
  style: Target;
  words: Words;
  exclude: Exclusions;
  rename: Spellings;
};

type NamingOf<Target extends Style, Options> = Naming<
  Target,
  WordSettings<Setting<Options, "splitDigits", false>, Setting<Options, "keepAcronyms", false>>,
  Listed<Setting<Options, "exclude", []>>,
  Setting<Options, "rename", NoOptions>
>;

type WordSettings<SplitDigits, KeepAcronyms> = {
  splitDigits: SplitDigits;
  keepAcronyms: KeepAcronyms;
};

/** Every type argument is paid for at every property, so these travel as one. */
type Plan<Names = Naming, Here = Scope> = {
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
          ? { [Key in keyof Value as PlannedName<Key, Now>]: Nested<Value[Key], Now> }
          : Loosen<
              { [Key in keyof Value as NameOf<Key, Now>]: VisitProperty<Value, Key, Now> },
              { [Key in keyof Value as InDoubt<Key, NameOf<Key, Now>>]: 0 }
            >;

interface EnterKeysStep<Now extends Plan> extends TypeFunction {
  output: Nested<this["input"], Now>;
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
    : Nested<Value[Key], Plan<Now["naming"], Descend<Now["scope"], Key>>>
  : never;

type RuleName<Key, Target extends Style, Words = NoOptions> = Key extends string
  ? ConvertCase<Key, Target, Words>
  : // Of the numbers, only those written with an exponent have a letter to convert.
    Spelled<Key> extends `${string}e${string}`
    ? ConvertCase<`${Key & number}`, Target, Words>
    : Key;

type PlannedName<Key, Now extends Plan> = RuleName<Key, Now["naming"]["style"], Now["naming"]["words"]>;

/** The name that `Key` gets: a union where the options leave it open. */
type NameOf<Key, Now extends Plan, Kept = IsDictionary<Now["scope"]>> = Kept extends true
  ? Key
  : LookUp<Key, Now["naming"]["rename"], UnlessExcluded<Key, Now>> & PropertyKey;

type UnlessExcluded<Key, Now extends Plan, Excluded = IsAmong<Key, Now["naming"]["exclude"]>> = Excluded extends true
  ? Key
  : PlannedName<Key, Now>;
