import type { SingleLiteral } from "../data/types/certainty.js";
import type { Search, SearchResult, WaitFor } from "../data/types/defer.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { PlainObjectsIn } from "../data/types/objects.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { IsOpenType } from "../data/types/unknown.js";
import type { WidenKeys } from "../data/types/widen.js";
import {
  type EndsAt,
  hasGlobstar,
  type PathOrPaths,
  type PathsBelow,
  type PossiblePaths,
  type WantedPath,
  type WantedPaths,
  wantedPaths,
} from "./internal/paths/argument.js";
import type { CheckedPaths } from "./internal/paths/checked-paths.js";
import type { IsPicked, WithNamedKeys } from "./internal/paths/picking.js";
import { walkPaths } from "./internal/paths/walk-paths.js";

/**
 * `Value` with only the properties at `Path`, and the objects that lead to them. Twin of {@link pickPaths}.
 *
 * Where a path goes on into a member that is no object, as in `string | Customer`, the key becomes optional.
 *
 * @typeParam Path A dotted path, or a union of them. An array takes no segment, and `*` is any one key.
 * @see {@link OmitPaths} for the opposite.
 *
 * @example
 * ```ts
 * type Order = { id: number; note: string; items: { sku: string; cost: number }[] };
 * type Summary = PickPaths<Order, "id" | "items.sku">; // => { id: number; items: { sku: string }[] }
 * ```
 */
export type PickPaths<Value, Path extends WantedPath> =
  Value extends WaitFor<Path | Picked<Value, Path>, null | undefined>
    ? Value
    : IsOpenType<Value> extends true
      ? Value | undefined // It may turn out to be anything.
      : Value extends Primitive
        ? PickLeaf<Value, Path>
        : Value extends readonly unknown[]
          ? MapList<Value, PickPathsStep<Path>>
          : IsPlainObject<Value> extends true
            ? Picked<Value, Path>
            : PickLeaf<Value, Path>; // An instance.

/** A path cannot go into it, so it is dropped. But a path that is no literal may have ended above it. */
type PickLeaf<Value, Path> = string extends PossiblePaths<Path> ? Value | undefined : undefined;

/**
 * What is picked of a plain object. Which keys stay depends on what they hold, so this waits if a path goes on into a
 * type parameter, and {@link PickPaths} waits with it.
 */
type Picked<Value, Path> = Value extends PlainObjectsIn<Value> ? SearchResult<PickSearch<Value, Path>> : never;

interface PickSearch<in out Value, in out Path> extends Search {
  found: PickProperties<WithNamedKeys<Value, Path>, Path>;
}

type PickProperties<Holder, Path> = WidenKeys<
  {
    [Key in keyof Holder as true extends IsPicked<Holder, Key, Path> ? Key : never]: PickProperty<
      Holder[Key],
      EndsAt<Path, Key>,
      PathsBelow<Path, Key>
    >;
  },
  // The keys that may or may not stay become optional.
  { [Key in keyof Holder as boolean extends IsPicked<Holder, Key, Path> ? SingleLiteral<Key> : never]: 0 }
>;

/** One property's new type. Where `Ends` is `boolean`, it gives both outcomes. */
type PickProperty<Value, Ends, Below extends WantedPath> =
  string extends PossiblePaths<Below>
    ? [Ends] extends [true]
      ? Value
      : PickInPart<Value, Below> // Under a path that is no literal, the part already allows the whole.
    : Ends extends true
      ? Value // A path wins over a longer one below it.
      : [Below] extends [never]
        ? never
        : PickInPart<Value, Below>;

/** What is dropped takes its key with it, so the property is `undefined` only where it was so before. */
type PickInPart<Value, Below extends WantedPath> = Value extends undefined
  ? Value
  : Exclude<PickPaths<Value, Below>, undefined>;

interface PickPathsStep<Path extends WantedPath> extends TypeFunction {
  output: PickPaths<this["input"], Path>;
}

/**
 * Returns a copy of `value` with only the properties at the given paths. Twin of {@link PickPaths}.
 *
 * It is an allow-list. Where a path goes on but finds no object or array, the key is dropped, and an array's item
 * becomes `undefined`. Only `null` and `undefined` stay.
 *
 * @param value Plain data, which is not changed. An instance at the end of a path is kept by reference.
 * @param pathOrPaths A dotted path or an array of them. An array in the data takes no segment, and `*` is any one key.
 * A literal path that matches nothing in the type is a compile error.
 * @throws A `TypeError` if a path has `**`, or goes on into a property of an instance.
 * @see {@link omitPaths} for the opposite.
 *
 * @example
 * ```ts
 * const order = { id: 7, note: "call first", items: [{ sku: "A1", cost: 3 }] };
 * pickPaths(order, ["id", "items.sku"]); // => { id: 7, items: [{ sku: "A1" }] }
 * ```
 */
export function pickPaths<Value, const Paths extends PathOrPaths>(
  value: Value,
  pathOrPaths: CheckedPaths<Value, Paths, "refused">,
): PickPaths<Value, WantedPaths<Paths>> {
  const paths = wantedPaths(pathOrPaths);
  const unbounded = paths.find(hasGlobstar);
  if (unbounded !== undefined) {
    throw new TypeError(`pickPaths does not take "**", as in "${unbounded}". Name each level`);
  }
  const copy = walkPaths(value, paths, { kind: "pick" });
  return copy as PickPaths<Value, WantedPaths<Paths>>;
}
