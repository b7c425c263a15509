// What `JSON.stringify` makes of one value, in the order of its own steps. jsonify.ts applies them at every depth.

import type { NamedKeys } from "../../data/types/certainty.js";
import type { IsPlainObject, Methods } from "../../data/types/plain.js";
import type { IsOpenType, IsUnknownOrAny } from "../../data/types/unknown.js";

export type JsonPrimitive = string | number | boolean | null;

// Step 1: `toJSON` is called. What it returns is not asked again, so a `Date` from there is written as `{}`.

/** `Date` → `string`, and `{ id: 1 }` → `{ id: 1 }`. An optional `toJSON` gives both outcomes. */
export type AfterToJSON<Value> = Value extends JsonPrimitive | undefined
  ? Value
  : "toJSON" extends keyof Value
    ? "toJSON" extends NamedKeys<Value>
      ? ResultOr<Value["toJSON"], Value>
      : Value // An index signature.
    : Value;

type ResultOr<Member, Otherwise> = Member extends (...parameters: never) => infer Last
  ? ResultWithoutArguments<Overloads<Member>, Last>
  : Otherwise;

/** The last eight overloads of a function, each as `[this, parameters, result]`. With fewer, the first repeats. */
type Overloads<Member> = Member extends {
  (this: infer T1, ...parameters: infer P1): infer R1;
  (this: infer T2, ...parameters: infer P2): infer R2;
  (this: infer T3, ...parameters: infer P3): infer R3;
  (this: infer T4, ...parameters: infer P4): infer R4;
  (this: infer T5, ...parameters: infer P5): infer R5;
  (this: infer T6, ...parameters: infer P6): infer R6;
  (this: infer T7, ...parameters: infer P7): infer R7;
  (this: infer T8, ...parameters: infer P8): infer R8;
}
  ? [[T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4], [T5, P5, R5], [T6, P6, R6], [T7, P7, R7], [T8, P8, R8]]
  : [];

/** The result of the first overload that needs no argument and no special `this`. */
type ResultWithoutArguments<List, Otherwise> = List extends [
  [infer This, infer Parameters, infer Result],
  ...infer Rest,
]
  ? [IsUnknownOrAny<This>, []] extends [true, Parameters]
    ? Result
    : ResultWithoutArguments<Rest, Otherwise>
  : Otherwise;

// Step 2: some values have no JSON. An object leaves them out, and an array has `null` in their place.

// biome-ignore lint/suspicious/noConfusingVoidType: a `toJSON` that returns nothing has this type
// biome-ignore lint/complexity/noBannedTypes: the one type that covers functions and constructors alike
export type WithoutJson = undefined | void | symbol | Function;

/** `() => void` → `true`, `Date` → `false`, and `string | undefined` → `boolean` */
export type HasNoJson<Value> = [Value] extends [never] ? false : IsSkipped<AfterToJSON<Value>>;

type IsSkipped<Value> =
  IsAnything<Value> extends true
    ? boolean
    : Value extends null | undefined
      ? `${Value}` extends "null" // Without `strict`, only its name tells `null` from `undefined`.
        ? false
        : true
      : Value extends WithoutJson
        ? true
        : false;

/** Whether a type, or a member of it, says nothing of its JSON: `unknown`, `any` and `object | null` → `true` */
export type IsAnything<Value> = object extends Value
  ? true extends (Value extends unknown ? IsOpenType<Value> : never)
    ? true
    : false
  : false;

// Step 3: a boxed primitive is unboxed.

// biome-ignore-start lint/complexity/noBannedTypes: the boxes themselves are meant
export type Boxed = String | Number | Boolean | BigInt;

/** `Number` → `number` */
export type Unboxed<Value> = Value extends String
  ? string
  : Value extends Number
    ? number
    : Value extends Boolean
      ? boolean
      : bigint;
// biome-ignore-end lint/complexity/noBannedTypes: as above

// Step 4: only an object's own enumerable properties with string keys are written.

/**
 * The keys that are not written, whatever they hold. A built-in's members are inherited or not enumerable, while those
 * that a subclass adds are written.
 *
 * `{ size: 1 }` → `symbol`, and `Set<1>` → `symbol | "size"`
 */
export type HiddenKeys<Value> = symbol | (IsPlainObject<Value> extends true ? never : BuiltInKeys<Value>);

type BuiltInKeys<Value> = [Value, keyof Error] extends [Error, keyof Value]
  ? ErrorKeys<Value>
  : Value extends RegExp
    ? keyof RegExp
    : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? "size"
      : Value extends ArrayBufferView
        ? keyof ArrayBufferView | "length" | "BYTES_PER_ELEMENT"
        : Value extends AllHidden
          ? keyof Value
          : never;

/** A subclass that narrows `name` has a field of its own for it. The `errors` of an `AggregateError` are `any[]`. */
type ErrorKeys<Value> =
  | Exclude<keyof Error, string extends Value["name" & keyof Value] ? never : "name">
  | (Value extends { errors: (infer Item)[] } ? (0 extends 1 & Item ? "errors" : never) : never);

/** Platform classes go by their methods, because naming them would need the DOM's or Node's declarations. */
type AllHidden =
  | ArrayBufferLike
  // biome-ignore lint/complexity/noBannedTypes: the box itself is meant
  | Symbol
  | Methods<"arrayBuffer" | "text"> // Blob, File, Request, Response
  | Methods<"append" | "getAll" | "sort"> // URLSearchParams
  | Methods<"getReader" | "pipeTo"> // ReadableStream
  | Methods<"getWriter" | "abort"> // WritableStream
  | Methods<"throwIfAborted"> // AbortSignal
  | (Methods<"abort"> & { readonly signal: Methods<"throwIfAborted"> }); // AbortController
