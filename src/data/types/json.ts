// A recursive JSON type, such as `type Json = string | number | Json[] | { [key: string]: Json }`, names no key, so
// most conversions give it back unchanged. Returning its members as they are lets the union keep its name in hovers
// and declaration files, where a mapped copy would be written out ten levels deep.

import type { NamedKeys } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { IsKnownTrue } from "./known.js";
import type { IsPlainObject, Primitive } from "./plain.js";
import type { IsUnknownOrAny } from "./unknown.js";

/** What an array or a bare dictionary holds. Tuples and objects with named keys give `never`. */
type ElementOf<Value> = Value extends readonly unknown[]
  ? Value[number][] extends Pick<Value, Extract<keyof Value, "length" | `${number}`>>
    ? Exclude<keyof Value, keyof unknown[]> extends never
      ? Value[number]
      : never // It extends an array.
    : never // A tuple.
  : string extends keyof Value
    ? [NamedKeys<Value>] extends [never]
      ? Value[string & keyof Value]
      : never
    : never;

/**
 * Includes `false` if some member of `Member` is neither a leaf nor a container whose object types are `Objects`.
 *
 * `Json[] | Date` → `true` if those are the object types of `Json`, and `{ id: Json }` → `false`
 */
type IsJsonMember<Member, Objects = Member> = Member extends unknown
  ? [ElementOf<Member>] extends [never]
    ? Member extends readonly unknown[]
      ? false
      : keyof Member extends "toJSON"
        ? Member extends { toJSON(): unknown }
          ? true // As in Prisma's type for JSON input.
          : false
        : IsPlainObject<Member> extends false
          ? true // An instance, such as a `Date`.
          : false
    : IsEqual<Exclude<ElementOf<Member>, Primitive>, Objects>
  : never;

/** Whether `Value`, a container of `Element`, and each object type in `Element` are all parts of one JSON type. */
type IsJsonOf<Value, Element> =
  IsUnknownOrAny<Element> extends true
    ? false
    : IsJsonMember<Value | Exclude<Element, Primitive>, Exclude<Element, Primitive>> extends true
      ? true
      : false;

/**
 * Whether one object type is the array or the dictionary of a recursive JSON type. Such a type contains itself, and
 * asking that first settles nearly every other.
 *
 * `Json[]` and `{ [key: string]: Json | undefined }` → `true`, while `string[]` and `{ id: Json }` → `false`
 */
export type IsJson<Value> = Value extends readonly unknown[]
  ? Value extends Value[number]
    ? IsJsonOf<Value, Value[number]>
    : false
  : string extends keyof Value
    ? Value extends Value[string & keyof Value]
      ? IsJsonOf<Value, Value[string & keyof Value]>
      : false
    : false;

/** {@link IsJson}, but `false` at once for `Row[]` with a type parameter `Row`. */
export type IsKnownJson<Value> = IsKnownTrue<Value, IsJson<Value>>;

/** `Json[]` → `Json`, and `{ [key: string]: Json | undefined }` → `Json | undefined` */
export type JsonContents<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container[string & keyof Container];
