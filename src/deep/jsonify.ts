import type { WaitFor } from "../data/types/defer.js";
import type { IsKnownJson } from "../data/types/json.js";
import type { BareTuple, MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsStrict } from "../data/types/strict.js";
import type {
  AfterToJSON,
  Boxed,
  HasNoJson,
  HiddenKeys,
  IsAnything,
  JsonPrimitive,
  Unboxed,
  WithoutJson,
} from "./internal/jsonify-steps.js";
import type { RefuseBigInt } from "./internal/refuse-bigint.js";
import type { PropertyTypes, RemainingKeys } from "./internal/remaining-keys.js";

/**
 * What a `Value` is after a trip through JSON, or `undefined` if it has no JSON. Twin of {@link jsonify}.
 *
 * It follows `toJSON`, so a `Date` is a `string`. A property that holds `undefined`, a function or a symbol goes, and
 * such an item of an array is `null`. A `Map`, a `Set` and an `Error` are `{}`, and a `bigint` is `never`.
 *
 * @example
 * ```ts
 * type Sent = Jsonify<{ at: Date; note: string | undefined; save(): void }>;
 * // => { at: string; note?: string }
 * ```
 */
export type Jsonify<Value> =
  Value extends WaitFor<AfterToJSON<Value> | AfterToJSON<Contents<AfterToJSON<Value>>>>
    ? never
    : Value extends JsonPrimitive
      ? Value
      : Written<AfterToJSON<Value>>;

/** What a container holds. A type parameter there may have no JSON, so {@link Jsonify} has to wait for it. */
type Contents<Value> = Value extends readonly unknown[] ? Value[number] : PropertyTypes<Value>;

/** The JSON of a value whose `toJSON`, if it had one, has been called. */
type Written<Value> =
  IsAnything<Value> extends true
    ? 0 extends 1 & Value
      ? Value // `any`.
      : unknown
    : WrittenMember<Value>;

type WrittenMember<Value> = Value extends JsonPrimitive
  ? Value
  : Value extends WithoutJson
    ? undefined
    : Value extends Boxed
      ? Exclude<Unboxed<Value>, bigint>
      : IsSameJson<Value> extends true
        ? Value
        : Value extends readonly unknown[]
          ? MapList<ItemsOnly<Value>, JsonifyItem>
          : WrittenObject<Value>;

/** Whether `Value` is the array or the dictionary of a JSON type, with no `Date` or the like among its members. */
type IsSameJson<Value> = IsKnownJson<Value> extends true ? (Value extends JsonData ? true : false) : false;

type JsonData = JsonPrimitive | readonly JsonData[] | { readonly [key: string]: JsonData | undefined };

/** An array loses all but its items, even if it is an instance: `string[] & { sum(): 1 }` → `string[]` */
type ItemsOnly<List extends readonly unknown[]> = keyof List extends keyof unknown[] | `${number}`
  ? List
  : "0" extends keyof List
    ? BareTuple<List>
    : List[number][];

interface JsonifyItem extends TypeFunction {
  output: NullForUndefined<Jsonify<this["input"]>>;
}

type NullForUndefined<Json> = Json extends undefined ? null : Json;

/**
 * Most objects keep all their keys, which is far cheaper to see in the union of their values than to ask of each.
 * Without `strict` that will not do, as `undefined` vanishes from a union.
 */
type WrittenObject<Value, Present = Required<Value>> = [
  HasNoJson<Present[keyof Present]>,
  keyof Value & HiddenKeys<Value>,
  IsStrict,
] extends [false, never, true]
  ? { [Key in keyof Value]: WrittenProperty<Value[Key]> }
  : WrittenProperties<Value, RemainingKeys<Value, IsEachSkipped<Value, Present>>>;

type WrittenProperties<Value, Keys> = Value extends unknown
  ? { [Key in keyof Keys]: WrittenProperty<Value[Key & keyof Value]> }
  : never;

/** Whether each property is left out. `Present` has no `undefined` for a key that is merely optional. */
type IsEachSkipped<Value, Present> = {
  [Key in keyof Value]: Key extends HiddenKeys<Value> ? true : HasNoJson<Present[Key & keyof Present]>;
};

/** `Date | undefined` → `string` */
type WrittenProperty<Value> = true extends HasNoJson<Value> ? Exclude<Jsonify<Value>, undefined> : Jsonify<Value>;

/**
 * Returns what `JSON.parse(JSON.stringify(value))` gives, or `undefined` if `value` has no JSON. Twin of
 * {@link Jsonify}.
 *
 * `NaN`, the infinities and an invalid `Date` become `null`, which the type does not show.
 *
 * @param value Any value, which is not changed. One that holds a `bigint` is a compile error.
 * @throws The `TypeError` of `JSON.stringify`, for a cycle or a `bigint`.
 * @see {@link replace} to convert what JSON would lose, such as a `Set`.
 *
 * @example
 * ```ts
 * jsonify({ at: new Date(0), tags: ["a", undefined], save() {} });
 * // type: { at: string; tags: (string | null)[] }
 * // => { at: "1970-01-01T00:00:00.000Z", tags: ["a", null] }
 * ```
 */
export function jsonify<Value>(value: Value & RefuseBigInt<Value>): Jsonify<Value> {
  const text: string | undefined = JSON.stringify(value);
  return (text === undefined ? undefined : JSON.parse(text)) as Jsonify<Value>;
}
