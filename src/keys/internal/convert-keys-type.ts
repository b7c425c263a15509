import type { Style } from "../../case/internal/join.js";
import type { IsPlainObject, Primitive } from "../../data/plain.js";
import type { MapList, TypeFunction } from "../../data/types/map-list.js";
import type { NoOptions } from "../../data/types/options.js";
import type { UncertainNames, WidenKeys } from "../../data/types/widen.js";
import type { NameOf, PlannedName } from "./key-name.js";
import type { IsRuleAlone, OptionsOf, Plan, PlanOf } from "./plan.js";
import type { Descend, IsStopped } from "./scope-type.js";
import type { ByDefault, Twins } from "./styles.js";

/** `Value` with its keys in the style `Target`. Twin of `convertKeys`. Callers hold it back, as with `ConvertCase`. */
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

type VisitKeys<Value, Now extends Plan, Stopped = IsStopped<Now["scope"]>> = Stopped extends true
  ? Value
  : EnterKeys<Value, Now>;

type EnterKeys<Value, Now extends Plan> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? MapList<Value, EnterKeysStep<Now>>
    : IsPlainObject<Value> extends false
      ? Value
      : IsRuleAlone<Now> extends true
        ? { [Key in keyof Value as PlannedName<Key, Now>]: Nested<Value[Key], Now> }
        : WidenKeys<
            { [Key in keyof Value as NameOf<Key, Now>]: VisitProperty<Value, Key, Now> },
            { [Key in keyof Value as UncertainNames<Key, NameOf<Key, Now>>]: 0 }
          >;

interface EnterKeysStep<Now extends Plan> extends TypeFunction {
  output: Nested<this["input"], Now>;
}

/** `Key` is a union where keys collide. */
type VisitProperty<Value, Key extends keyof Value, Now extends Plan> = Key extends unknown
  ? Value[Key] extends Primitive
    ? Value[Key]
    : Nested<Value[Key], Plan<Now["naming"], Descend<Now["scope"], Key>>>
  : never;

/** Converts a part of the data by way of its public type. */
type Nested<Value, Now extends Plan> = Now extends unknown
  ? Twins<Value, OptionsOf<Now>>[Now["naming"]["style"]]
  : never;
