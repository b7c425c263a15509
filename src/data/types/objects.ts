import type { NamedKeys, SingleLiteral } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { IsPlainObject, Primitive } from "./plain.js";

/**
 * One object with the properties of an intersection. The `infer` keeps this alias's name out of hovers.
 *
 * `{ a: 1 } & { b?: 2 }` → `{ a: 1; b?: 2 }`
 */
export type Simplify<Parts> = Parts extends infer Whole ? { [Key in keyof Whole]: Whole[Key] } : never;

/**
 * The plain objects among the members of `Value`.
 *
 * `{ a: 1 } | Date | string[]` → `{ a: 1 }`
 */
export type PlainObjectsIn<Value> = Value extends Primitive | readonly unknown[]
  ? never
  : IsPlainObject<Value> extends true
    ? Value
    : never;

/**
 * A number and its text are one key to an object, and two to the compiler. This gives the other spelling.
 *
 * `404` → `"404"`, `"404"` → `404`, `string` → `number`, and `"id"` → `never`
 */
export type OtherSpelling<Key> = Key extends number
  ? `${Key}`
  : Key extends `${infer Index extends number}`
    ? `${Index}` extends Key
      ? Index
      : never // As in `"1.0"`, which is not the key `1`.
    : string extends Key
      ? number
      : never;

/**
 * The type of a property when it is there. A wide key stands for each property that it matches.
 *
 * `{ a?: 1; b: 2 }, "a"` → `1`, and with `string` → `1 | 2`
 */
export type PresentValue<Holder, Key> = Key extends keyof Holder
  ? Required<Holder>[Key]
  : ValueUnder<Required<Holder>, Extract<keyof Holder, Key | OtherSpelling<Key>> | OtherSpelling<Key>>;

/** Indexing would not do for no key at all, as `never` finds an index signature. */
export type ValueUnder<Holder, Key> = Key extends keyof Holder ? Holder[Key] : never;

/**
 * Whether an object of this type may be without the property: it is optional, unknown, or under an index signature.
 *
 * `{ a?: 1 }, "a"` → `true`
 */
export type MayBeAbsent<Holder, Key> =
  Key extends NamedKeys<Holder>
    ? Record<never, never> extends Pick<Holder, Key & keyof Holder>
      ? true
      : false
    : [Extract<NamedKeys<Holder>, SingleLiteral<OtherSpelling<Key>>>] extends [never]
      ? true
      : MayBeAbsent<Holder, Extract<NamedKeys<Holder>, OtherSpelling<Key>>>;

/**
 * `Value` without `undefined`. Unlike `Exclude`, it keeps `null` when `strict` is off.
 *
 * `1 | null | undefined` → `1 | null`
 */
export type Defined<Value> = Value extends unknown ? (HasUndefined<Value> extends true ? never : Value) : never;

/**
 * Whether `undefined` is among the members of a type. Without `strict`, `undefined extends Value` always holds.
 *
 * `1 | undefined` → `true`, while `1` and `any` → `false`
 */
export type HasUndefined<Value> = true extends IsEachUndefined<Extract<Value, undefined>> ? true : false;

type IsEachUndefined<Value> = Value extends unknown ? IsEqual<Value, undefined> : never;
