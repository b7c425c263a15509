// Whether a change leaves a recursive JSON type as it was, so that the result can keep that type's name.

import type { IsJson } from "../../data/types/json.js";
import type { Primitive } from "../../data/types/plain.js";

/**
 * {@link IsJson}, but `false` at once for `Row[]` with a type parameter `Row`, so that generic code gets an array back.
 *
 * Before it puts a test off, the compiler tries it with a wildcard for each type parameter, and settles it if that
 * fails. The wildcard is the one answer that fits `never`, and the objects keep the test itself from waiting.
 */
export type IsKnownJson<Value> = number extends keyof Value
  ? { isJson: FalseForWildcard<Value> } extends { isJson: true }
    ? true
    : false
  : false; // Neither an array nor a dictionary.

type FalseForWildcard<Value> = Value extends unknown
  ? [IsJson<Value>] extends [never]
    ? false
    : IsJson<Value>
  : never;

/** `Json[]` → `Json`, and `{ [key: string]: Json | undefined }` → `Json | undefined` */
export type JsonContents<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container[string & keyof Container];

/** `Json` → `Json[] | { [key: string]: Json }` */
export type JsonContainers<Member> = Member extends Primitive ? never : IsJson<Member> extends true ? Member : never;

/** `Json` → `string | number | boolean | null` */
export type JsonLeaves<Member> = Member extends Primitive ? Member : IsJson<Member> extends true ? never : Member;

/** Includes `false` if one of the containers has no room for an `Added`. */
type EachAccepts<Container, Added> = Container extends unknown
  ? [Added] extends [JsonContents<Container>]
    ? true
    : false
  : never;

/**
 * Whether `Value` is the array or the dictionary of a JSON type that can hold an `Added` anywhere.
 *
 * `Json[], string` → `true`, while `Json[], Date` and `string[], string` → `false`
 */
export type IsJsonWith<Value, Added> =
  IsKnownJson<Value> extends true ? EachAccepts<JsonContainers<JsonContents<Value>>, Added> : false;

/**
 * The same for a change that puts an `Added` only into properties, and so into no array.
 *
 * `Json[], string` → `true`, and `Json[], Date` → `false`
 */
export type IsJsonWithProperty<Value, Added> =
  IsKnownJson<Value> extends true
    ? EachAccepts<Exclude<JsonContainers<JsonContents<Value>>, readonly unknown[]>, Added>
    : false;
