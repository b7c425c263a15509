import { check } from "../data/check.js";
import { type IsPlainObject, isPlainObject, type Primitive } from "../data/plain.js";
import type { CanBeEqual, RuntimeKey } from "../data/types/certainty.js";
import type { LookUp } from "../data/types/look-up.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { UncertainNames, WidenKeys } from "../data/types/widen.js";
import { walk } from "../data/walk.js";

/**
 * `Value` with each string that is a key of `Table` swapped for the mapped value, and each property that is one renamed
 * if the mapped value is a string. Twin of {@link replaceValues}.
 *
 * @example
 * ```ts
 * type Swapped = ReplaceValues<{ qty: "none"; note: string }, { none: 0; qty: "count" }>;
 * // => { count: 0; note: string | 0 }
 * ```
 */
export type ReplaceValues<Value, Table extends object> = unknown extends Value
  ? Value
  : Value extends string
    ? MappedValue<Value, Table>
    : Value extends Primitive
      ? Value
      : Value extends readonly unknown[]
        ? MapList<Value, ReplaceValuesStep<Table>>
        : IsPlainObject<Value> extends true
          ? WidenKeys<
              { [Key in keyof Value as MappedName<Key, Table>]: ReplaceValues<Value[Key], Table> },
              { [Key in keyof Value as UncertainNames<Key, MappedName<Key, Table>>]: 0 }
            >
          : Value;

interface ReplaceValuesStep<Table extends object> extends TypeFunction {
  output: ReplaceValues<this["input"], Table>;
}

type MappedValue<Text, Table> =
  Table extends ReadonlyMap<infer Key, infer Mapped>
    ? Text | (true extends CanBeEqual<RuntimeKey<Text>, RuntimeKey<Key>> ? Mapped : never)
    : LookUp<Text, Table, Text>;

type MappedName<Key, Table> = Key extends symbol
  ? Key
  : Table extends ReadonlyMap<unknown, unknown>
    ? Key
    : NameOr<LookUp<Key, Table, null>, Key>;

type NameOr<Mapped, Key> = Mapped extends string ? `${Mapped}` : string extends Mapped ? string : Key;

/** By its tag, so that a `Map` from another realm counts. */
function isMap(value: unknown): value is ReadonlyMap<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Map]";
}

/**
 * Returns a copy of `value` with each string that is a key of `map` swapped for the mapped value, and each property
 * that is one renamed if the mapped value is a string. A `Map` renames nothing. Twin of {@link ReplaceValues}.
 *
 * @example
 * ```ts
 * replaceValues([{ qty: "none", unit: "kg" }], { none: 0, qty: "count" }); // => [{ count: 0, unit: "kg" }]
 * ```
 */
export function replaceValues<const Value, const Table extends object>(
  value: Value,
  map: Table,
): ReplaceValues<Value, Table> {
  check("map", map, [(given) => isMap(given) || isPlainObject(given), "a plain object or a Map"]);
  const values = isMap(map) ? map : new Map<string, unknown>(Object.entries(map));
  const copy = walk(
    value,
    (item, enter) => (typeof item === "string" && values.has(item) ? values.get(item) : enter(item)),
    (key) => {
      const name = values !== map && values.get(key as string);
      return typeof name === "string" ? name : key;
    },
  );
  return copy as ReplaceValues<Value, Table>;
}
