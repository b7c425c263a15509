// The walk of a key conversion over a type. convert-keys.ts has the same steps for a value.

import type { NamedKeys, SingleLiteral } from "../../data/types/certainty.js";
import type { IsJson } from "../../data/types/json.js";
import type { MapList, TypeFunction } from "../../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../../data/types/plain.js";
import type { UncertainNames, WidenKeys } from "../../data/types/widen.js";
import type { KeyName, PropertyName } from "./naming-type.js";
import type { Conversion, IsExact, OptionsOf, Plan, PlanOf } from "./plan.js";
import type { AllDictionaries, Descend, EmptyScope, IsDictionary, IsStopped } from "./scope-type.js";

/**
 * A public type, such as `Camelize`, in a form that can be passed as an argument. The walk recurses through it so that
 * a user's declaration file can name the part of a result that is generic, as in `Page<Item>`. The compiler would never
 * finish writing out a private, recursive type.
 */
export interface KeyTwin<Kind extends Conversion = Conversion> extends TypeFunction {
  kind: Kind;
  options: unknown;
}

/**
 * What a conversion leaves as it is, whatever the options. Testing a value against it also defers a public type until
 * all in its options is known: see "Deferring a type" in docs/internals.md.
 */
export type Leaf<Options> =
  Contents<Options[Exclude<keyof Options, "onCollision">]> extends unknown ? Primitive : never;

/** `["a", Key] | { b: Name } | 1` → `"a" | Key | "b" | Name | 1` */
type Contents<Option> = Option extends readonly unknown[]
  ? Option[number]
  : Option extends object
    ? keyof Option | Option[keyof Option]
    : Option;

/**
 * One object type with its keys converted. Most calls pass no options and need no plan, so each public type brings
 * `ByRule`, its own mapping of a plain object. A shared one would pay for the style at every property.
 */
export type ConvertKeys<Value, Options, Twin extends KeyTwin, ByRule> = Options extends NoneSet
  ? Value extends readonly unknown[]
    ? IsJson<Value> extends true
      ? Value
      : MapList<Value, Twin & { options: Options }>
    : IsPlainObject<Value> extends false
      ? Value
      : "toJSON" extends keyof Value
        ? // It has that key, or an index signature.
          "toJSON" extends NamedKeys<Value>
          ? ConvertByPlan<Value, Options, Twin>
          : IsJson<Value> extends true
            ? Value
            : ByRule
        : ByRule
  : ConvertByPlan<Value, Options, Twin>;

type NoneSet = { [option: string]: never };

export type ConvertByPlan<Value, Options, Twin extends KeyTwin> = Options extends unknown
  ? Visit<Value, PlanOf<Twin["kind"], Options>, Twin>
  : never;

// Step 1: a value that is out of scope is kept.

/** `Stopped` is `boolean` where the options leave it open, and then gives both outcomes. */
type Visit<
  Value,
  Current extends Plan,
  Twin extends KeyTwin,
  Stopped = IsStopped<Current["scope"]>,
> = Stopped extends false
  ? Enter<Value, Current, Twin>
  : Twin["kind"] extends "encode"
    ? Enter<Value, Plan<Current["naming"], AllDictionaries>, Twin> // No key changes, but `readonly` goes.
    : Value;

// Step 2: arrays and plain objects are copied, and instances are kept.

type Enter<Value, Current extends Plan, Twin extends KeyTwin> = Value extends readonly unknown[]
  ? Value extends unknown[]
    ? EnterList<Value, Current, Twin>
    : Twin["kind"] extends "encode"
      ? MapList<[...Value], Twin & { options: OptionsOf<Current> }>
      : EnterList<Value, Current, Twin>
  : IsPlainObject<Value> extends false
    ? Value
    : HasSpecialKeys<Value> extends true
      ? IsJson<Value> extends true
        ? Value
        : Finish<ConvertAnyObject<Value, Current, Twin>, Twin>
      : [IsExact<Current["naming"]>, IsDictionary<Current["scope"]>] extends [true, false]
        ? ConvertExactly<Value, Current, Twin>
        : Finish<ConvertAnyObject<Value, Current, Twin>, Twin>;

type EnterList<Value extends readonly unknown[], Current extends Plan, Twin extends KeyTwin> =
  IsJson<Value> extends true ? Value : MapList<Value, Twin & { options: OptionsOf<Current> }>;

/** Whether an object has `toJSON` or an index signature, whose names may be uncertain under the most exact options. */
type HasSpecialKeys<Value> = "toJSON" extends keyof Value ? true : number extends keyof Value ? true : false;

/** What `encode` returns is never `readonly`. */
type Finish<Result, Twin extends KeyTwin> = Twin["kind"] extends "encode"
  ? { -readonly [Key in keyof Result]: Result[Key] }
  : Result;

// Step 3: each key gets its name.

/** The usual case, and far the cheaper: each key has one name. */
type ConvertExactly<
  Value,
  Current extends Plan,
  Twin extends KeyTwin,
  Names extends Plan["naming"] = Current["naming"],
> = Twin["kind"] extends "encode"
  ? { -readonly [Key in keyof Value as KeyName<Key, Names>]: VisitProperty<Value, Key, Current, Twin> }
  : Current["scope"] extends EmptyScope
    ? { [Key in keyof Value as KeyName<Key, Names>]: Recurse<Value[Key], Current, Twin> }
    : { [Key in keyof Value as KeyName<Key, Names>]: VisitProperty<Value, Key, Current, Twin> };

/** A key that may get one of several names gives each of them as optional. */
type ConvertAnyObject<Value, Current extends Plan, Twin extends KeyTwin> = WidenKeys<
  { [Key in keyof Value as NameInScope<Value, Key, Current>]: VisitProperty<Value, Key, Current, Twin> },
  { [Key in keyof Value as UncertainNames<Key, NameInScope<Value, Key, Current>>]: 0 }
>;

/** A dictionary keeps its keys. */
type NameInScope<
  Value,
  Key extends keyof Value,
  Current extends Plan,
  Kept = IsDictionary<Current["scope"]>,
> = Kept extends true ? Key : PropertyName<Value, Key, Current["naming"]>;

// Step 4: each value is converted in the scope under its key.

/** `Key` is a union where keys collide, and each of their values has its own scope. */
type VisitProperty<Value, Key extends keyof Value, Current extends Plan, Twin extends KeyTwin> = Key extends unknown
  ? Recurse<Value[Key], PlanUnder<Current, Key, Twin["kind"]>, Twin>
  : never;

type PlanUnder<Current extends Plan, Key, Kind> = Current["scope"] extends EmptyScope
  ? Current
  : Plan<Current["naming"], Descend<Current["scope"], Kind extends "encode" ? WireKey<Key, Current> : Key>>;

/** Paths are spelled as on the wire, which for `encode` is the new name. One that is uncertain may be any key. */
type WireKey<
  Key,
  Current extends Plan,
  Name = NameInScope<Record<Key & PropertyKey, 0>, Key & PropertyKey, Current>,
> = [SingleLiteral<Name>] extends [never] ? string : Name;

/** Converts a part of the data by way of the public type. The conditional makes the compiler cache the answer. */
type Recurse<Value, Current extends Plan, Twin extends KeyTwin> = Current extends unknown
  ? (Twin & { input: Value; options: OptionsOf<Current> })["output"]
  : never;
