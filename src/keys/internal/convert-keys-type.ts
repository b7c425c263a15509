// The walk of a key conversion over a type. convert-keys.ts has the same steps for a value.

import type { IsElement } from "../../data/element.js";
import type { Canonical } from "../../data/types/canonical.js";
import type { SingleLiteral } from "../../data/types/certainty.js";
import type { Invariant } from "../../data/types/compare.js";
import type { TypeParametersIn, WaitFor } from "../../data/types/defer.js";
import type { IsKnownJson, JsonContents } from "../../data/types/json.js";
import type { MapList, TypeFunction } from "../../data/types/map-list.js";
import type { NoOptions } from "../../data/types/options.js";
import type { IsOrdinaryObject, IsPlainObject } from "../../data/types/plain.js";
import type { UncertainNames, WidenKeys } from "../../data/types/widen.js";
import type { KeyName, PropertyName } from "./naming-type.js";
import type { OptionsWithoutEffect } from "./options.js";
import type { Conversion, HasLiteralOptions, InScope, OptionsOf, Plan, PlanOf } from "./plan.js";
import type { AllDictionaries, Descend, EmptyScope, IsDictionary, IsStopped } from "./scope-type.js";

/**
 * A public type, such as `Camelize`, in a form that can be passed as an argument. The walk recurses through it so that
 * a user's declaration file can name the part of a result that is generic, as in `Page<Item>`. The compiler would never
 * finish writing out a private, recursive type.
 */
export interface KeyTwin<Kind extends Conversion = Conversion> extends TypeFunction {
  kind: Kind;
  options: NoOptions;
}

/**
 * {@link WaitFor} the type parameters in some options, but for those in `onCollision`, which changes no type.
 *
 * The mapped type has a second use. When the compiler meets one, it no longer compares two waiting types by their
 * options alone, and so finds that `Camelize<Row, { onCollision: "throw" }>` is a `Camelize<Row>`.
 */
export type WaitForOptions<Options, Then = never> = {
  [Name in keyof Options]: Name extends "onCollision" ? never : TypeParametersIn<Options[Name]>;
} extends infer Pending
  ? WaitFor<Pending[keyof Pending], Then>
  : never;

/**
 * One object type with its keys converted. Most calls pass no options and need no plan, so each public type passes in
 * `ByRule`, its own mapped type for a plain object. A shared one would have to test the style at every property.
 */
export type ConvertKeys<Value, Options, Twin extends KeyTwin, ByRule> = Options extends EmptyOptions
  ? IsOrdinaryObject<Value> extends true
    ? ByRule
    : IsKnownJson<Value> extends true
      ? Value
      : Value extends readonly unknown[]
        ? MapList<Value, Twin>
        : IsPlainObject<Value> extends false
          ? Value
          : IsElement<Value> extends true
            ? Value
            : DeclaresToJSON<Value> extends true
              ? ConvertByPlan<Value, NoOptions, Twin> // That key's name depends on its value.
              : ByRule
  : HasNoEffect<Options> extends true
    ? ConvertKeys<Value, NoOptions, Twin, ByRule>
    : ConvertByPlan<Value, Canonical<Options>, Twin>;

/** Whether `toJSON` is a named key. `keyof` alone would also say so of an index signature. */
type DeclaresToJSON<Value> = "toJSON" extends keyof Value
  ? "toJSON" extends keyof { [Key in keyof Value as Extract<Key, "toJSON">]: 0 }
    ? true
    : false
  : false;

/** Only options with no property fit this. */
type EmptyOptions = { [option: string]: never };

/** `{ onCollision: "throw"; exclude: [] }` → `true`, while `{ exclude: any }` and `{ wire: "kebab" }` → `false` */
type HasNoEffect<Options> = 0 extends 1 & Options[keyof Options]
  ? false
  : Options extends OptionsWithoutEffect<never> & { scope?: never; wire?: never; app?: never }
    ? true
    : false;

/**
 * The general walk. The branch that is never taken and the `infer` keep the compiler from searching through it in
 * generic code: see "Keeping the compiler out" in docs/internals.md.
 */
export type ConvertByPlan<Value, Options, Twin extends KeyTwin> = Value extends symbol
  ? Invariant<[Value, Options, Twin]> // Not `null`, which without `strict` would add this branch to every constraint.
  : Options extends unknown
    ? VisitValue<Value, PlanOf<Twin["kind"], Options>, Twin> extends infer Result
      ? Result
      : never
    : never;

// Step 1: a value that is out of scope is kept.

/** Converts a value, unless `depth` or `stopPaths` stops here. A `Stopped` of `boolean` gives both outcomes. */
type VisitValue<
  Value,
  Current extends Plan,
  Twin extends KeyTwin,
  Stopped = IsStopped<Current["scope"]>,
> = Stopped extends false
  ? Enter<Value, Current, Twin>
  : Twin["kind"] extends "encode"
    ? Enter<Value, InScope<Current, AllDictionaries>, Twin> // No key changes, but `readonly` goes.
    : Value;

// Step 2: arrays and plain objects are copied, and instances are kept.

/** Chooses the conversion for one object type. Ordinary data is tested for first, as it is the most common. */
type Enter<Value, Current extends Plan, Twin extends KeyTwin> =
  IsOrdinaryObject<Value> extends true
    ? HasOneNameEach<Current> extends true
      ? number extends keyof Value
        ? MutableIfEncoding<ConvertAnyObject<Value, Current, Twin>, Twin> // An option may list one of the numbers.
        : ConvertExactly<Value, Current, Twin>
      : MutableIfEncoding<ConvertAnyObject<Value, Current, Twin>, Twin>
    : Value extends readonly unknown[]
      ? EnterList<Value, Current, Twin>
      : IsPlainObject<Value> extends false
        ? Value
        : IsElement<Value> extends true
          ? Value
          : KeepsJsonType<Value, Twin["kind"]> extends true
            ? Value
            : // It may have an index signature, or `toJSON`.
              MutableIfEncoding<ConvertAnyObject<Value, Current, Twin>, Twin>;

/** Converts each element. An array adds no level and no step to a path, so the plan stays the same. */
type EnterList<Value extends readonly unknown[], Current extends Plan, Twin extends KeyTwin> =
  KeepsJsonType<Value, Twin["kind"]> extends true
    ? Value
    : MapList<Twin["kind"] extends "encode" ? Mutable<Value> : Value, WithPlan<Twin, Current>>;

/** `readonly [1, 2]` → `[1, 2]` */
export type Mutable<List extends readonly unknown[]> = List extends unknown[] ? List : [...List];

/** A JSON type comes back under its own name, unless `encode` has to make its arrays mutable. */
export type KeepsJsonType<Value, Kind> =
  IsKnownJson<Value> extends true
    ? Kind extends "encode"
      ? Extract<JsonContents<Value>, readonly unknown[]> extends unknown[]
        ? true
        : false
      : true
    : false;

/** Whether each key here has exactly one name: the options are literals, and this is certainly no dictionary. */
export type HasOneNameEach<Current extends Plan> = [
  HasLiteralOptions<Current["naming"]>,
  IsDictionary<Current["scope"]>,
] extends [true, false]
  ? true
  : false;

/** What `encode` returns is never `readonly`. */
type MutableIfEncoding<Result, Twin extends KeyTwin> = Twin["kind"] extends "encode"
  ? { -readonly [Key in keyof Result]: Result[Key] }
  : Result;

// Step 3: each key gets its name.

/** The usual case, and far the cheaper: each key has one name. */
type ConvertExactly<
  Value,
  Current extends Plan,
  Twin extends KeyTwin,
  Names extends Plan["naming"] = Current["naming"],
  Next extends KeyTwin = WithPlan<Twin, Current>,
> = Twin["kind"] extends "encode"
  ? { -readonly [Key in keyof Value as KeyName<Key, Names>]: VisitProperty<Value, Key, Current, Twin> }
  : Current["scope"] extends EmptyScope
    ? { [Key in keyof Value as KeyName<Key, Names>]: Recurse<Value[Key], Next> }
    : { [Key in keyof Value as KeyName<Key, Names>]: VisitProperty<Value, Key, Current, Twin> };

/** The general case. A key that may get one of several names gives each of them as optional. */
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
  ? Recurse<Value[Key], TwinUnder<Key, Current, Twin>>
  : never;

/** It does not depend on the object, so the compiler works it out once for each key. */
type TwinUnder<Key, Current extends Plan, Twin extends KeyTwin> = Key extends unknown
  ? WithPlan<Twin, PlanUnder<Current, Key, Twin["kind"]>>
  : never;

/** The plan for the value under `Key`: the same naming, with the scope one level down. */
type PlanUnder<Current extends Plan, Key, Kind> = Current["scope"] extends EmptyScope
  ? Current
  : InScope<
      Current,
      Descend<
        Current["scope"],
        Key,
        Kind extends "encode" ? WireKey<NameInScope<Record<Key & PropertyKey, 0>, Key & PropertyKey, Current>> : Key
      >
    >;

/** Paths are spelled as on the wire, which for `encode` is the new name. One that is uncertain may be any key. */
export type WireKey<Name> = [SingleLiteral<Name>] extends [never] ? string : Name;

/** The public type with the options that stand for a plan. */
type WithPlan<Twin extends KeyTwin, Current extends Plan> = Current extends unknown
  ? Twin & { options: OptionsOf<Current> }
  : never;

/** Converts a part of the data by way of the public type. The conditional makes the compiler cache the answer. */
export type Recurse<Value, Twin extends KeyTwin> = Twin extends unknown ? (Twin & { input: Value })["output"] : never;
