// The walk of a codec over a type. transcode.ts has the same steps for a value.

import type { IsElement } from "../../data/element.js";
import type { IsMatched } from "../../data/path-matcher.js";
import type { Canonical } from "../../data/types/canonical.js";
import type { Invariant } from "../../data/types/compare.js";
import type { LinkedName } from "../../data/types/link.js";
import type { MapList } from "../../data/types/map-list.js";
import type { OptionValue } from "../../data/types/options.js";
import type { IsOrdinaryObject, IsPlainObject, Primitive } from "../../data/types/plain.js";
import type { IsStrict } from "../../data/types/strict.js";
import type { UncertainNames, WidenKeys } from "../../data/types/widen.js";
import type { IsDropped, RemainingKeys, WhatStays } from "../../deep/internal/shared.js";
import type {
  Descend,
  HasOneNameEach,
  InScope,
  IsStopped,
  KeepsJsonType,
  KeyTwin,
  Mutable,
  OptionsOf,
  Plan,
  PlanOf,
  Recurse,
  WireKey,
} from "../../keys/internal/shared.js";
import type { EncodeKeys } from "../../keys/key-codec.js";
import type { CandidatesFor, NameOf } from "./key-facts-type.js";
import type { FirstFit, View } from "./value-type.js";

/** A public type in a form that can be passed as an argument, for the walk to recurse through. */
export interface CodecTwin<Seen extends View = View> extends KeyTwin<Seen extends "encoded" ? "encode" : "decode"> {
  view: Seen;
}

/**
 * The options under a key that entries match. As with `ScopedOptions`, the `depth` is there so that they are not
 * refused for having no property of `CodecOptions`.
 */
type WithCandidates<Options = unknown, Candidates = unknown> = {
  outer: Options;
  candidates: Candidates;
  depth?: undefined;
};

/** The branch that is never taken and the `infer`: see "Keeping the compiler out" in docs/internals.md. */
export type Transcode<Value, Options, Twin extends CodecTwin> = Twin extends symbol
  ? Invariant<[Value, Options, Twin]>
  : PlanAndCandidates<Options, Twin["kind"]> extends [infer Current extends Plan, infer Candidates]
    ? UnlessStopped<Value, Current, Candidates, Twin> extends infer Result
      ? Result
      : never
    : never;

/** The plan and the candidates that some options stand for. The test of `keyof` turns `any` away. */
type PlanAndCandidates<Options, Kind extends KeyTwin["kind"]> = Options extends unknown
  ? [Options, keyof Options] extends [WithCandidates<infer Outer, infer Candidates>, keyof WithCandidates]
    ? [PlanOf<Kind, Canonical<Outer>>, Candidates]
    : [PlanOf<Kind, Canonical<Options>>, []]
  : never;

/** The public type with the options that stand for a plan and its candidates. */
type TwinAt<Twin extends CodecTwin, Current extends Plan, Candidates> = Candidates extends []
  ? Twin & { options: OptionsOf<Current> }
  : Twin & { options: WithCandidates<OptionsOf<Current>, Candidates> };

// Step 1: a value at a stop path is kept.

type UnlessStopped<
  Value,
  Current extends Plan,
  Candidates,
  Twin extends CodecTwin,
  Stopped = IsMatched<Current["scope"]["stops"]>,
> = Stopped extends true
  ? Keep<Value, Twin>
  : ConvertValue<Value, Current, Candidates, Twin, FirstFit<Value, IfTestable<Value, Candidates>, Twin["view"]>>;

/** No key or value changes, but what `encode` returns is never `readonly`. */
type Keep<Value, Twin extends CodecTwin> = Twin["kind"] extends "encode" ? EncodeKeys<Value, { depth: 0 }> : Value;

/** Without `strict`, `null` and `undefined` would fit every entry. */
type IfTestable<Value, Candidates> = [IsStrict, Value] extends [false, null | undefined] ? [] : Candidates;

// Step 2: the first entry that fits the value converts it.

type ConvertValue<Value, Current extends Plan, Candidates, Twin extends CodecTwin, Outcome> = Outcome extends [
  infer Result,
]
  ? Result
  : Value extends Primitive
    ? Value
    : CopyContainer<Value, Current, Candidates, Twin>;

// Step 3: arrays and plain objects are copied. Below `depth`, only an array whose items an entry may fit is.

type CopyContainer<
  Value,
  Current extends Plan,
  Candidates,
  Twin extends CodecTwin,
  Stopped = IsStopped<Current["scope"]>,
> = Value extends readonly unknown[]
  ? [Stopped, Candidates] extends [true, []]
    ? Keep<Value, Twin>
    : IsUnchangedJson<Value, Current, Twin> extends true
      ? Value
      : MapList<Twin["kind"] extends "encode" ? Mutable<Value> : Value, TwinAt<Twin, Current, Candidates>>
  : Stopped extends true
    ? Keep<Value, Twin>
    : IsOrdinaryObject<Value> extends true
      ? HasOneNameEach<Current> extends true
        ? number extends keyof Value
          ? WidenedProperties<Value, Current, Twin> // An option may list one of the numbers.
          : Properties<Value, Record<PropertyKey, unknown>, Current, Twin>
        : WidenedProperties<Value, Current, Twin>
      : [IsPlainObject<Value>, IsElement<Value>, IsUnchangedJson<Value, Current, Twin>] extends [true, false, false]
        ? WidenedProperties<Value, Current, Twin> // It may have an index signature, or `toJSON`.
        : Value;

/** JSON with other keys, or without some properties, is still JSON. With a `Date` in it, it is not. */
type IsUnchangedJson<Value, Current extends Plan, Twin extends CodecTwin> =
  OptionValue<Current["options"], "values", []> extends readonly [] ? KeepsJsonType<Value, Twin["kind"]> : false;

// Step 4: a `null` is dropped, unless a stop path ends at it.

/** Whether a `null` under `Key` is dropped. It is `boolean` where the options leave that open. */
type DropsNull<Key, Current extends Plan> =
  OptionValue<Current["options"], "nulls", "keep"> extends infer Nulls
    ? Nulls extends "omit"
      ? Not<IsMatched<Descend<Current["scope"], Key, Key>["stops"]>>
      : false
    : never;

type Not<Answer> = Answer extends true ? false : true;

/** The keys of an object with their modifiers: `{ a: 1 | null; b: 2; c: null }` → `{ a?: unknown; b: unknown }` */
type DecodedKeys<Value, Current extends Plan> =
  "omit" extends OptionValue<Current["options"], "nulls", "keep">
    ? null extends Value[keyof Value]
      ? RemainingKeys<Value, IsEachNull<Value, Current>>
      : Value
    : Value;

type IsEachNull<Value, Current extends Plan> = {
  [Key in keyof Value]: null extends Value[Key]
    ? IsDropped<Required<Value>[Key], null, DropsNull<Key, Current>>
    : false;
};

// Step 5: each key gets its name, and its value is converted in the scope under it.

/** The general case. A key that may get one of several names gives each of them as optional. */
type WidenedProperties<Value, Current extends Plan, Twin extends CodecTwin> = WidenKeys<
  Properties<Value, Value, Current, Twin>,
  { [Key in keyof Value as UncertainNames<Key, NameOf<Value, Key, Current>>]: 0 }
>;

/** `Holder` is as for {@link NameOf}. Ordinary objects share one, so that the compiler names each key once. */
type Properties<Value, Holder, Current extends Plan, Twin extends CodecTwin> = Twin["view"] extends "decoded"
  ? DecodedKeys<Value, Current> extends infer Keys
    ? {
        [Key in keyof Keys as LinkedName<NameOf<Holder, Key, Current>, Key>]: DecodedProperty<
          Value,
          Key,
          Current,
          Twin
        >;
      }
    : never
  : Twin["view"] extends "encodable"
    ? { [Key in keyof Value as NameOf<Holder, Key, Current>]: Property<Value, Key, Current, Twin> }
    : { -readonly [Key in keyof Value as NameOf<Holder, Key, Current>]: Property<Value, Key, Current, Twin> };

/** `Key` is a union where keys collide, and each of their values has its own scope. */
type Property<Value, Key, Current extends Plan, Twin extends CodecTwin> = Key extends keyof Value
  ? Recurse<Value[Key], CodecTwinUnder<Key, Current, Twin>>
  : never;

type DecodedProperty<Value, Key, Current extends Plan, Twin extends CodecTwin> = Key extends keyof Value
  ? Recurse<WhatStays<Value[Key], null, DropsNull<Key, Current>>, CodecTwinUnder<Key, Current, Twin>>
  : never;

type CodecTwinUnder<Key, Current extends Plan, Twin extends CodecTwin> = (
  Twin["kind"] extends "encode"
    ? WireKey<NameOf<Record<PropertyKey, unknown>, Key, Current>>
    : Key
) extends infer Spelling
  ? TwinAt<Twin, InScope<Current, Descend<Current["scope"], Key, Spelling>>, CandidatesFor<Spelling, Current>>
  : never;
