// A recursive JSON type, such as `type Json = string | number | Json[] | { [key: string]: Json }`, names no key, so
// most conversions give it back unchanged. Returning its members as they are lets the union keep its name in hovers
// and declaration files, where a mapped copy would be written out ten levels deep.

import type { NamedKeys } from "./certainty.js";
import type { IsEqual } from "./compare.js";
import type { IsPlainObject, Primitive } from "./plain.js";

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

/** Includes `false` if some member of `Member` is neither a leaf nor a container of the same `Objects`. */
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

/**
 * Whether one object type is the array or the dictionary of a recursive JSON type.
 *
 * `Json[]` and `{ [key: string]: Json | undefined }` → `true`, while `string[]` and `{ id: Json }` → `false`
 */
export type IsJson<Value, Element = Value extends readonly unknown[] ? Value[number] : ElementOf<Value>> = [
  Value,
] extends [Element]
  ? unknown extends Element
    ? false
    : IsJsonMember<Value | Exclude<Element, Primitive>, Exclude<Element, Primitive>> extends true
      ? true
      : false
  : false; // It does not contain itself, which settles nearly every type.
