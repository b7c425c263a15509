// Whether a change leaves a recursive JSON type as it was, so that the result can keep that type's name.

import type { IsJson, IsKnownJson, JsonContents } from "../../data/types/json.js";
import type { Primitive } from "../../data/types/plain.js";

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
