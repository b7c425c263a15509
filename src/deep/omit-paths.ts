import type { SingleLiteral } from "../data/types/certainty.js";
import type { WaitFor } from "../data/types/defer.js";
import type { IsKnownJson } from "../data/types/json.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { WidenKeys } from "../data/types/widen.js";
import {
  type EndsAt,
  type PathOrPaths,
  type PathsBelow,
  type WantedPath,
  type WantedPaths,
  wantedPaths,
} from "./internal/paths/argument.js";
import type { CheckedPaths } from "./internal/paths/checked-paths.js";
import { walkPaths } from "./internal/paths/walk-paths.js";

/**
 * `Value` without the properties at `Path`. Twin of {@link omitPaths}.
 *
 * Unlike the function, it accepts a path that matches nothing.
 *
 * @typeParam Path A dotted path, or a union of them. An array takes no segment, `*` is any one key and `**` any number.
 * @see {@link PickPaths} for the opposite, and {@link DeepOmit} to remove a key wherever it is.
 *
 * @example
 * ```ts
 * type Order = { id: number; items: { sku: string; cost: number }[] };
 * type Public = OmitPaths<Order, "items.cost">; // => { id: number; items: { sku: string }[] }
 * ```
 */
export type OmitPaths<Value, Path extends WantedPath> = Value extends Primitive | WaitFor<Path>
  ? Value
  : IsKnownJson<Value> extends true
    ? Value // JSON without some keys is still JSON.
    : Value extends readonly unknown[]
      ? MapList<Value, OmitPathsStep<Path>>
      : IsPlainObject<Value> extends true
        ? WidenKeys<
            {
              [Key in keyof Value as false extends EndsAt<Path, Key> ? Key : never]: OmitBelow<
                Value[Key],
                PathsBelow<Path, Key>
              >;
            },
            // The keys that may or may not go become optional.
            { [Key in keyof Value as boolean extends EndsAt<Path, Key> ? SingleLiteral<Key> : never]: 0 }
          >
        : Value; // An instance, or `unknown`.

/** A property that no path goes into keeps its type, and so its name in hovers. */
type OmitBelow<Value, Below extends WantedPath> = [Below] extends [never] ? Value : OmitPaths<Value, Below>;

interface OmitPathsStep<Path extends WantedPath> extends TypeFunction {
  output: OmitPaths<this["input"], Path>;
}

/**
 * Returns a copy of `value` without the properties at the given paths. Twin of {@link OmitPaths}.
 *
 * @param value Plain data, which is not changed. Instances, such as a `Date`, are kept by reference.
 * @param pathOrPaths A dotted path or an array of them. An array in the data takes no segment, `*` is any one key and
 * `**` any number. A literal path that matches nothing in the type is a compile error.
 * @throws A `TypeError` if a path goes on into a property of an instance, or of what its `toJSON` returns.
 * @see {@link pickPaths} for the opposite, and {@link deepOmit} to remove a key wherever it is.
 *
 * @example
 * ```ts
 * const order = { customer: { name: "Ada", password: "p" }, items: [{ sku: "A1", cost: 3 }] };
 * omitPaths(order, ["customer.password", "items.cost"]); // => { customer: { name: "Ada" }, items: [{ sku: "A1" }] }
 * omitPaths(order, "**.password").customer; // => { name: "Ada" }
 * ```
 */
export function omitPaths<Value, const Paths extends PathOrPaths>(
  value: Value,
  pathOrPaths: CheckedPaths<Value, Paths>,
): OmitPaths<Value, WantedPaths<Paths>> {
  const copy = walkPaths(value, wantedPaths(pathOrPaths), { kind: "omit" });
  return copy as OmitPaths<Value, WantedPaths<Paths>>;
}
