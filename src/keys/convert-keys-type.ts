import type { ConvertCase } from "../case/convert.js";
import type { Style } from "../case/join.js";
import type { NoOptions, Setting } from "../case/options.js";
import type { IsAmong, Listed, Single, Spelled } from "../data/certainty.js";
import type { LookUp } from "../data/look-up.js";
import type { Loosen } from "../data/loosen.js";
import type { MapList, TypeFunction } from "../data/map-list.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";
import type { Descend, IsDictionary, IsStopped, RootScope, TypeScope } from "./scope.js";

/** `Value` with its keys in the style `Target`. Twin of `convertKeys`. */
export type ConvertKeys<Value, Target extends Style, Options> = Value extends unknown
  ? VisitKeys<Value, [Target, Options, RootScope<Options>]>
  : never;

/** Every type argument is paid for at every property, so these three travel as one. */
type Plan = [target: Style, options: unknown, here: TypeScope];

type VisitKeys<Value, Now extends Plan, Stopped = IsStopped<Now[2]>> = Stopped extends true
  ? Value
  : EnterKeys<Value, Now>;

type EnterKeys<Value, Now extends Plan> = Value extends Primitive
  ? Value
  : unknown extends Value
    ? Value
    : Value extends readonly unknown[]
      ? MapList<Value, EnterKeysStep<Now>>
      : IsPlainObject<Value> extends true
        ? HasNoOptions<Now> extends true
          ? { [Key in keyof Value as RuleName<Key, Now>]: EnterKeys<Value[Key], Now> }
          : Loosen<
              { [Key in keyof Value as NameOf<Key, Now>]: VisitProperty<Value, Key, Now> },
              { [Key in keyof Value as Single<NameOf<Key, Now>>]: 0 }
            >
        : Value;

interface EnterKeysStep<Now extends Plan> extends TypeFunction {
  output: EnterKeys<this["input"], Now>;
}

type HasNoOptions<Now extends Plan> = [keyof Now[1]] extends [never] ? true : false;

/** `Key` is a union where keys collide. */
type VisitProperty<Value, Key extends keyof Value, Now extends Plan> = Key extends unknown
  ? VisitKeys<Value[Key], [Now[0], Now[1], Descend<Now[2], Key>]>
  : never;

type RuleName<Key, Now extends Plan> = Key extends string
  ? ConvertCase<Key, Now[0], Now[1]>
  : // Of the numbers, only those written with an exponent have a letter to convert.
    Spelled<Key> extends `${string}e${string}`
    ? ConvertCase<Spelled<Key> & string, Now[0], Now[1]>
    : Key;

/** The name that `Key` gets: a union where the options leave it open. */
type NameOf<Key, Now extends Plan, Kept = IsDictionary<Now[2]>> = Kept extends true
  ? Key
  : LookUp<Key, Setting<Now[1], "rename", NoOptions>, UnlessExcluded<Key, Now>> & PropertyKey;

type UnlessExcluded<
  Key,
  Now extends Plan,
  Excluded = IsAmong<Key, Listed<Setting<Now[1], "exclude", []>>>,
> = Excluded extends true ? Key : RuleName<Key, Now>;
