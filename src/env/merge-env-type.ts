import type { CamelCase } from "../case/camel-case.js";
import type { Primitive } from "../data/plain.js";
import type { HasWideKey } from "../data/types/certainty.js";
import type { EagerTuple } from "../data/types/eager-tuple.js";
import type { MayBeAbsent, PlainObjectsIn, PresentValue, Simplify } from "../data/types/objects.js";
import type { NoOptions } from "../data/types/options.js";
import type { Unmerged } from "./internal/merge/unmerged.js";
import type { IsVariableName, SplitName } from "./internal/names.js";

/** One property of a source. `rest` is what follows a variable's first `__`, and `value` may be `undefined`. */
type Assignment = [key: PropertyKey, rest: string, value: unknown, isVariable: boolean];

type OfVariable<Name, Value> =
  SplitName<Name, "__"> extends [infer First extends string, ...infer Rest]
    ? EagerTuple<[CamelCase<First>, Rest extends [string] ? Rest[0] : "", Value, true]>
    : never;

type Assignments<Source, Gap, Key = keyof Source> = Key extends keyof Source
  ? [Source[Key]] extends [undefined]
    ? never
    : IsVariableName<Key> extends true
      ? OfVariable<Key, Source[Key] | Gap>
      : EagerTuple<[Key, "", Source[Key] | Gap, false]>
  : never;

type Converted<Held> = Held extends string ? string : Held extends number ? number : boolean;

type Convertible = string | number | boolean;

/** An object that may be missing merges like one whose properties may be: `Gap` is then `undefined`. */
type Overwrite<Held, Value, IsVariable, Gap> = Value extends unknown
  ? [PlainObjectsIn<Value>] extends [never]
    ? [IsVariable, Held] extends [true, PlainObjectsIn<Held>]
      ? Held
      : Value
    : [PlainObjectsIn<Held>] extends [never]
      ? Merge<NoOptions, Value, never>
      : Merge<Held, Value, Gap>
  : never;

type AssignOne<Held, Value, IsVariable> = Held extends Convertible
  ? Converted<Held>
  : unknown extends Value | Held
    ? Value | Held
    :
        | Overwrite<Held, Exclude<Value, undefined>, IsVariable, Extract<Value, undefined>>
        | (undefined extends Value ? Unmerged<Held, Value> : never);

type Deeper<Deep> = Deep extends Assignment ? OfVariable<Deep[1], Deep[2]> : never;

type AssignDeep<Held, Deep> = Held extends undefined
  ? AssignAll<NoOptions, Deeper<Deep>> | ([SureKeys<Deep>] extends [never] ? undefined : never)
  : Held extends PlainObjectsIn<Held>
    ? AssignAll<Held, Deeper<Deep>>
    : Held;

/** A type does not tell the order of its keys, so where several keys lead to one property, every order is tried. */
type InAnyOrder<Held, Steps, Left = Steps> = [Steps] extends [never]
  ? Held
  : Steps extends Assignment
    ? InAnyOrder<AssignOne<Held, Steps[2], Steps[3]>, Exclude<Left, Steps>>
    : Steps extends [infer Deep]
      ? InAnyOrder<AssignDeep<Held, Deep>, Exclude<Left, Steps>>
      : never;

/** Each assignment to the property itself is a step. Those that go deeper are one step together, in a tuple. */
type StepsFor<Own, Direct = Extract<Own, [unknown, "", ...unknown[]]>> =
  Direct | ([Own] extends [Direct] ? never : [Exclude<Own, Direct>]);

type SureKeys<All> = All extends Assignment ? (undefined extends All[2] ? never : All[0]) : never;

type Property<Target, Key, Own> = [Own] extends [never]
  ? PresentValue<Target, Key>
  : InAnyOrder<
        PresentValue<Target, Key> | (MayBeAbsent<Target, Key> extends true ? undefined : never),
        StepsFor<Own>
      > extends infer Value
    ? undefined extends PresentValue<Target, Key>
      ? Value
      : Exclude<Value, undefined>
    : never;

/** `Target` after assignments. Its keys are settled apart from its values, which lets recursive types through. */
type AssignAll<
  Target,
  All,
  ByKey = Simplify<{ [One in Extract<All, Assignment> as One[0]]: One }>,
  Keys = { [Key in keyof Target]: 0 } & { [Key in SureKeys<All>]: 0 } & { [Key in keyof ByKey]?: 0 },
> = Simplify<{ [Key in keyof Keys]: Property<Target, Key, Key extends keyof ByKey ? ByKey[Key] : never> }>;

type Unlisted = { [key: string]: unknown };

/** What a source whose names are not known can make of a property. */
type Exposed<Held, Value> = Held extends Convertible
  ? Converted<Held>
  : Held extends PlainObjectsIn<Held>
    ? [Value] extends [Primitive]
      ? MergeUnlisted<Held, Value>
      : unknown
    : Held | Value | (Held extends undefined ? Unlisted : [Value] extends [Primitive] ? never : unknown);

type MergeUnlisted<Target, Value> = Simplify<
  { [Key in keyof Target]: true extends HasWideKey<Key> ? unknown : Exposed<Target[Key], Value> } & Unlisted
>;

type Merge<Target, Source, Gap> = Target extends unknown
  ? Source extends unknown
    ? true extends HasWideKey<keyof Source>
      ? MergeUnlisted<Target, Exclude<Source[keyof Source], undefined>>
      : AssignAll<Target, Assignments<Source, Gap>>
    : never
  : never;

/**
 * `Destination` after a source, or a tuple of sources, is merged into it. Twin of {@link mergeEnv}.
 *
 * @example
 * ```ts
 * type Merged = MergeEnv<{ port: number }, [{ PORT: string; DB__HOST: string }]>;
 * // => { port: number; db: { host: string } }
 * ```
 */
export type MergeEnv<Destination, Sources> = Destination | Sources[keyof Sources & number] extends unknown
  ? 0 extends 1 & Destination
    ? Destination
    : Sources extends readonly [infer First, ...infer Rest]
      ? MergeEnv<Merge<Destination, First, never>, Rest>
      : Sources extends readonly []
        ? Destination
        : Sources extends readonly unknown[]
          ? Merge<Destination, Exclude<Sources[number], undefined>, undefined>
          : Merge<Destination, Sources, never>
  : never;
