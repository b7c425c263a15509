import { type Check, check } from "../data/check.js";
import { isPlainObject } from "../data/plain.js";
import type { CanonicalTable } from "../data/types/canonical.js";
import type { CanBeEqual, RuntimeKey } from "../data/types/certainty.js";
import type { WaitFor } from "../data/types/defer.js";
import type { IsKnownJson, JsonContents } from "../data/types/json.js";
import type { LookUp } from "../data/types/look-up.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { UncertainNames, WidenKeys } from "../data/types/widen.js";
import { walk } from "../data/walk.js";
import type { IsJsonWith } from "./internal/json.js";

/**
 * `Value` with its strings and keys translated by `Table`, at any depth. A key is renamed only if a string is mapped to
 * it. Twin of {@link replaceValues}.
 *
 * A wide `string` may be any key of the table, so it becomes `string` or any mapped value.
 *
 * @see {@link Replace} to find values by their type.
 *
 * @example
 * ```ts
 * type Swapped = ReplaceValues<{ qty: "none"; note: string }, { none: 0; qty: "count" }>;
 * // => { count: 0; note: string | 0 }
 * ```
 */
export type ReplaceValues<Value, Table extends object> =
  Value extends WaitFor<Table | Table[keyof Table & keyof Value]>
    ? never
    : Value extends Exclude<Primitive, string>
      ? Value
      : Value extends string
        ? MappedValue<Value, Table>
        : TableKeepsJson<Value, Table> extends true
          ? Value
          : Value extends readonly unknown[]
            ? MapList<Value, ReplaceValuesStep<Table>>
            : IsPlainObject<Value> extends true
              ? TranslateProperties<Value, CanonicalTable<Table>>
              : Value; // An instance, or `unknown`.

/** The conditional makes the compiler cache the answer. */
type TranslateProperties<Value, Table extends object> = Value extends unknown
  ? WidenKeys<
      { [Key in keyof Value as MappedName<Key, Table>]: ReplaceValues<Value[Key], Table> },
      { [Key in keyof Value as UncertainNames<Key, MappedName<Key, Table>>]: 0 }
    >
  : never;

/**
 * Whether `Value` is the array or the dictionary of a JSON type that comes out the same.
 *
 * `Json[], { none: 0 }` → `true`, and `Json[], { none: undefined }` → `false`
 */
type TableKeepsJson<Value, Table> =
  IsKnownJson<Value> extends true
    ? string extends JsonContents<Value>
      ? IsJsonWith<Value, MappedValue<string, Table>>
      : false // Its literal strings may change.
    : false;

interface ReplaceValuesStep<Table extends object> extends TypeFunction {
  output: ReplaceValues<this["input"], Table>;
}

/** `"none", { none: 0 }` → `0`. The type of a `Map` does not say which keys it has, so there the string may stay. */
type MappedValue<Text, Table> =
  Table extends ReadonlyMap<infer Key, infer Mapped>
    ? Text | (true extends CanBeEqual<RuntimeKey<Text>, RuntimeKey<Key>> ? Mapped : never)
    : LookUp<Text, Table, Text>;

/** `"qty", { qty: "count" }` → `"count"`, and `"qty", { qty: 0 }` → `"qty"` */
type MappedName<Key, Table> = Key extends symbol
  ? Key
  : Table extends ReadonlyMap<unknown, unknown>
    ? Key // A `Map` renames nothing.
    : NameOr<LookUp<Key, Table, NoName>, Key>;

/** Any value that is no string will do, but for `null`, which vanishes from a union without `strict`. */
type NoName = 0;

/** `"count", "qty"` → `"count"`, `0, "qty"` → `"qty"`, and `unknown, "qty"` → `string` */
type NameOr<Mapped, Key> = Mapped extends null | undefined
  ? Key // Without `strict`, these would pass for strings.
  : Mapped extends string
    ? `${Mapped}`
    : string extends Mapped
      ? string
      : Key;

/** By its tag, so that a `Map` from another realm counts. */
function isMap(value: unknown): value is ReadonlyMap<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Map]";
}

const aTable: Check = [(value) => isMap(value) || isPlainObject(value), "a plain object or a Map"];

/**
 * Returns a copy of `value` with its strings and keys translated by `map`, at any depth. Only whole strings match.
 * Twin of {@link ReplaceValues}.
 *
 * @param value Plain data, which is not changed.
 * @param map What each string becomes. An object also renames each key that it maps to a string; a `Map` does not.
 * @see {@link replace} to find values by their type.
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
  check("map", map, aTable);
  const renamesKeys = !isMap(map);
  const table: ReadonlyMap<unknown, unknown> = isMap(map) ? map : new Map(Object.entries(map));
  const copy = walk(
    value,
    (item, enter) => (typeof item === "string" && table.has(item) ? table.get(item) : enter(item)),
    (key) => {
      const mapped = renamesKeys ? table.get(key) : undefined;
      return typeof mapped === "string" ? mapped : key;
    },
  );
  return copy as ReplaceValues<Value, Table>;
}
