// Merges one source into a target, for `MergeEnv`. merge-source.ts takes the same steps with values.
//
// `Current` is always what the target's property holds before, with `Absent` if it may not be there.

import type { CamelCase } from "../../../case/camel-case.js";
import type { HasWideKey } from "../../../data/types/certainty.js";
import type { WaitFor } from "../../../data/types/defer.js";
import type { MayBeAbsent, OtherSpelling, PresentValue, Simplify, ValueUnder } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";
import type { IsJsonUnion, MergeableIn, UnlessMerged } from "../../../deep/internal/shared.js";
import type { Absent } from "../absent.js";
import type { IsVariableName, SplitName } from "../names.js";

// biome-ignore lint/complexity/noBannedTypes: it stands for the `{}` that the run time starts from
type EmptyTarget = {};

/** A source's property with no value sets nothing, and a target's is as good as not there. */
type NoValue = undefined | Absent;

/** `80 | undefined` and `unknown` → `true`, and `80` → `false` */
type MayLackValue<Value> =
  IsUnknownOrAny<Value> extends true ? true : [Extract<Value, NoValue>] extends [never] ? false : true;

/** Most sources have none, and asking once is cheaper than asking for each key. */
type HasNoOptionalKey<Source> = Source extends Required<Source> ? true : false;

/** `{ a?: 1 }, "a"` → `Absent`, and `{ a: 1 }, "a"` → `never` */
type AbsentIfOptional<Holder, Key> = MayBeAbsent<Holder, Key> extends true ? Absent : never;

// 1. Read each property of the source as an assignment: `DB__PORT` goes to the key `db`, with `PORT` left over.

/** What one property of a source asks for. See "Records in unions" in docs/internals.md. */
interface Assignment<Key = PropertyKey, Rest = string, Value = unknown, IsVariable = boolean> {
  key: Key;
  /** What follows a variable's first `__`, or `""`. */
  rest: Rest;
  /** It includes `NoValue` if the assignment may not happen. */
  value: Value;
  isVariable: IsVariable;
}

/** `"DB__MAX_AGE", 60` → `Assignment<"db", "MAX_AGE", 60, true>` */
type VariableAssignment<Name, Value> =
  SplitName<Name, "__"> extends [infer First extends string, ...infer Rest]
    ? CamelCase<First> extends infer Key
      ? Assignment<Key, Rest extends [string] ? Rest[0] : "", Value, true>
      : never
    : never;

/**
 * An {@link Assignment} for each property of `Source`. For `IfAbsent`, see {@link MergeSource}.
 *
 * `{ DB__PORT: "80"; debug: true }` → `Assignment<"db", "PORT", "80", true> | Assignment<"debug", "", true, false>`
 */
type SourceAssignments<
  Source,
  IfAbsent,
  Key = keyof Source,
  IsComplete = HasNoOptionalKey<Source>,
> = Key extends keyof Source
  ? [Source[Key], IsUnknownOrAny<Source[Key]>] extends [undefined, false]
    ? never // `undefined` sets nothing.
    : SourceAssignment<Key, Source[Key] | (IsComplete extends true ? never : AbsentIfOptional<Source, Key>) | IfAbsent>
  : never;

type SourceAssignment<Key, Value> =
  IsVariableName<Key> extends true ? VariableAssignment<Key, Value> : Assignment<Key, "", Value, false>;

/** The keys of the assignments that are sure to happen. */
type AlwaysAssignedKeys<Assignments> = Assignments extends Assignment
  ? MayLackValue<Assignments["value"]> extends true
    ? never
    : Assignments["key"]
  : never;

// 2. With nothing left over, assign to the property: convert the value, merge it, or overwrite.

/** A property that holds one of these keeps its type: a new value is converted to it. */
type ConvertibleValue = string | number | boolean;

/** What `Current` must fit to be converted. Without `strict`, `undefined` and `null` would pass for strings. */
type ConvertibleTest<Current> = Current extends undefined ? never : ConvertibleValue;

/** `80 | "a"` → `true`, while `80 | null` and `any` → `false` */
type IsConvertible<Current> = unknown extends Current
  ? false
  : [Current] extends [ConvertibleTest<Current>]
    ? true
    : false;

/** `80` → `number`, and `"a"` → `string` */
type ConvertedValue<Current> = Current extends string ? string : Current extends number ? number : boolean;

/** For each member of `Value`: `{ a: 1 }, { b: 2 }` → `{ a: 1; b: 2 }`, and `null, "x"` → `"x"` */
type MergeOrOverwrite<Current, Value, IsVariable, IfAbsent> = Value extends unknown
  ? [MergeableIn<Value>] extends [never]
    ? [IsVariable, Current] extends [true, MergeableIn<Current>]
      ? Current // A variable such as `USER` does not wipe out a group.
      : Value
    : [MergeableIn<Current>] extends [never]
      ? MergeSource<EmptyTarget, Value, never> // A copy, in which variables become keys.
      : MergeSource<Current, Value, IfAbsent>
  : never;

/** `80, "443"` → `number`, and `null, "a" | undefined` → `"a" | null` */
type AssignDirectly<Current, Value, IsVariable> =
  Current extends ConvertibleTest<Current>
    ? ConvertedValue<Current>
    : IsUnknownOrAny<Value | Current> extends true
      ? Value | Current // `unknown` or `any` covers every outcome.
      :
          | MergeOrOverwrite<Current, Exclude<Value, NoValue>, IsVariable, Extract<Value, NoValue>>
          | (MayLackValue<Value> extends true ? UnlessMerged<Current, Value> : never);

// 3. With something left over, go into the property's object.

/** `Assignment<"db", "PORT", 80>` → `Assignment<"port", "", 80>` */
type OneLevelDown<Assignments> = Assignments extends Assignment
  ? VariableAssignment<Assignments["rest"], Assignments["value"]>
  : never;

/** `{ host: "h" }, Assignment<"db", "PORT", 80>` → `{ host: "h"; port: 80 }`. Twin of `assignInside`. */
type AssignInside<Current, Assignments> = Current extends NoValue
  ? // A new object, unless it turns out that nothing is assigned.
      | ApplyAssignments<EmptyTarget, OneLevelDown<Assignments>>
      | ([AlwaysAssignedKeys<Assignments>] extends [never] ? Current : never)
  : Current extends MergeableIn<Current>
    ? ApplyAssignments<Current, OneLevelDown<Assignments>>
    : Current; // A variable does not turn a leaf into a group.

// 4. Write the results into the target.

/**
 * The changes to one property: each direct assignment by itself, and all that go inside as one, wrapped in a tuple.
 *
 * `DB | DB__HOST | DB__PORT` → `DB | [DB__HOST | DB__PORT]`
 */
type PropertyChanges<Assignments, Direct = Extract<Assignments, { rest: "" }>> =
  Direct | ([Assignments] extends [Direct] ? never : [inside: Exclude<Assignments, Direct>]);

/** Makes every change. A type does not tell the order of its keys, so the result is the union over all orders. */
type ApplyInAnyOrder<Current, Changes, AllChanges = Changes> = [Changes] extends [never]
  ? Current
  : Changes extends Assignment
    ? ApplyInAnyOrder<AssignDirectly<Current, Changes["value"], Changes["isVariable"]>, Exclude<AllChanges, Changes>>
    : Changes extends [inside: infer Assignments]
      ? ApplyInAnyOrder<AssignInside<Current, Assignments>, Exclude<AllChanges, Changes>>
      : never;

/**
 * The JSON type that a property has after that type is assigned to it, or `never` if it may hold anything else.
 *
 * `Json, Assignment<"meta", "", Json>` → `Json`, and the same with `Absent` as `Current`
 */
type JsonResult<Current, Assignments, Value = Assignments["value" & keyof Assignments]> =
  IsJsonUnion<Exclude<Value, Absent>> extends true
    ? [Current, Assignments] extends [Value | NoValue, { rest: "" }]
      ? [Current] extends [NoValue]
        ? Value // A new property.
        : IsJsonUnion<Exclude<Current, Absent>> extends true
          ? Value
          : never // A scalar would convert the value.
      : never
    : never;

/** A property after all the assignments to it. */
type AfterAssignments<Current, Assignments> = [IsConvertible<Current>, Assignments] extends [true, { rest: "" }]
  ? ConvertedValue<Current> // The usual case, in which neither the values nor their order matter.
  : [JsonResult<Current, Assignments>] extends [never]
    ? ApplyInAnyOrder<Current, PropertyChanges<Assignments>>
    : JsonResult<Current, Assignments>;

/** Keeps the recursive types out of a declaration file (see defer.ts). The compiler's error shows this name instead. */
interface MergeEnvNeedsReturnType<Current, Input> {
  /** Here `Input` is the assignments to the property. */
  assigned: AfterAssignments<Current, Input>;
  /** Here `Input` is the type of the source's values. */
  afterUnknownNames: [IsJsonUnion<Current>, Input] extends [true, Current]
    ? Current // JSON stays JSON.
    : AfterUnknownNames<Current, Input>;
}

/** One property of `Target` after the assignments to it. */
type AssignedProperty<
  Target,
  Key,
  Assignments,
  Declared = PresentValue<Target, Key>,
  Current = Declared | AbsentIfOptional<Target, Key>,
> = [Assignments] extends [never]
  ? Declared
  : MergeEnvNeedsReturnType<Current, Assignments>[WaitFor<
        Current,
        WaitFor<Assignments, "assigned">
      >] extends infer Value
    ? Exclude<Value, undefined extends Declared ? Absent : NoValue> // The key's `?` says that it may be absent.
    : never;

/**
 * `Target` after `Assignments`. A key is optional unless the target requires it or it is always assigned. The keys are
 * settled apart from the values, so that a recursive type is only unfolded as far as it is read.
 */
type ApplyAssignments<
  Target,
  Assignments,
  ByKey = Simplify<{ [Each in Extract<Assignments, Assignment> as Each["key"]]: Each }>,
  Keys = { [Key in keyof Target]: unknown } & { [Key in AlwaysAssignedKeys<Assignments>]: unknown } & {
    [Key in keyof ByKey]?: unknown;
  },
> = Simplify<{
  [Key in keyof Keys]: AssignedProperty<
    Target,
    Key,
    Key extends keyof ByKey ? ByKey[Key] : ValueUnder<ByKey, OtherSpelling<Key>>
  >;
}>;

// A source whose names are not known, such as `process.env`, may assign to any property, and add any other.

type UnknownProperties = { [key: string]: unknown };

/** One property, after values of type `Value`: `80, string` → `number`, and `Date, string` → `Date | string` */
type AfterUnknownNames<Current, Value> = Current extends ConvertibleValue
  ? ConvertedValue<Current>
  : Current extends MergeableIn<Current>
    ? [Value] extends [Primitive]
      ? MergeUnknownNames<Current, Value> // Variables keep a group, and may assign inside it.
      : unknown // An object of any shape may be merged into it.
    : // Any other value stays, or is overwritten.
        | Current
        | Value
        | (Current extends undefined
            ? UnknownProperties // A name with `__` makes a group here.
            : [Value] extends [Primitive]
              ? never
              : unknown);

/** `{ port: 80 }, string` → `{ port: number; [key: string]: unknown }` */
type MergeUnknownNames<Target, Value> = Simplify<
  {
    [Key in keyof Target]: true extends HasWideKey<Key>
      ? unknown
      : MergeEnvNeedsReturnType<Target[Key], Value>[WaitFor<Target[Key], "afterUnknownNames">];
  } & UnknownProperties
>;

/**
 * `Target` after `Source` is merged into it. `IfAbsent` is `NoValue` if the whole source may be absent, and otherwise
 * `never`: such a source merges like one whose properties all may be absent. Twin of `mergeSource`.
 *
 * `{ port: 80 }, { PORT: "443"; DB__HOST: "h" }` → `{ port: number; db: { host: "h" } }`
 */
type MergeSource<Target, Source, IfAbsent> = Target extends unknown
  ? Source extends unknown
    ? true extends HasWideKey<keyof Source>
      ? MergeUnknownNames<Target, Exclude<Source[keyof Source], undefined>>
      : ApplyAssignments<Target, SourceAssignments<Source, IfAbsent>>
    : never
  : never;

/** `Target` after each of `Sources` in turn, which is a tuple, an array or a single source. */
export type MergeSources<Target, Sources> = 0 extends 1 & Target
  ? Target // It is `any`.
  : Sources extends readonly [infer First, ...infer Rest]
    ? MergeSources<MergeSource<Target, First, never>, Rest>
    : Sources extends readonly []
      ? Target // All are merged.
      : Sources extends readonly unknown[]
        ? MergeSource<Target, Exclude<Sources[number], undefined>, Absent> // An array, which may be empty.
        : MergeSource<Target, Sources, never>;
