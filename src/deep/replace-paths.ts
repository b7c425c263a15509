import { aFunction, check } from "../data/check.js";
import type { Path } from "../data/path.js";
import type { ItemsOrSelf, Search, SearchResult, Unexpanded, WaitFor, WholeIfKnown } from "../data/types/defer.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { IsJsonWithProperty } from "./internal/json.js";
import {
  type EndsAt,
  type PathOrPaths,
  type PathsBelow,
  type WantedPath,
  type WantedPaths,
  wantedPaths,
} from "./internal/paths/argument.js";
import type { CheckedPaths } from "./internal/paths/checked-paths.js";
import type { FoundAt } from "./internal/paths/follow.js";
import { walkPaths } from "./internal/paths/walk-paths.js";

/**
 * `Value` with the properties at `Path` holding a `To`. Twin of {@link replacePaths}.
 *
 * Unlike the function, it accepts a path that matches nothing.
 *
 * @typeParam Path A dotted path, or a union of them. An array takes no segment, `*` is any one key and `**` any number.
 * @see {@link DeepReplace} to replace a key wherever it is, and {@link Replace} to find values by their type.
 *
 * @example
 * ```ts
 * type Wire = { id: string; items: { shipped_at?: string }[] };
 * type Order = ReplacePaths<Wire, "items.shipped_at", Date>; // => { id: string; items: { shipped_at?: Date }[] }
 * ```
 */
export type ReplacePaths<Value, Path extends WantedPath, To> = Value extends Primitive | WaitFor<Path>
  ? Value
  : IsJsonWithProperty<Value, To> extends true
    ? Value // It stays the same JSON type.
    : Value extends readonly unknown[]
      ? MapList<Value, ReplacePathsStep<Path, To>>
      : IsPlainObject<Value> extends true
        ? { [Key in keyof Value]: ReplaceProperty<Value[Key], EndsAt<Path, Key>, PathsBelow<Path, Key>, To> }
        : Value; // An instance, or `unknown`.

/** One property's new type. Where `Ends` is `boolean`, it gives both outcomes. */
type ReplaceProperty<Value, Ends, Below extends WantedPath, To> = Ends extends true
  ? To
  : [Below] extends [never]
    ? Value // No path goes into it, so it keeps its name in hovers.
    : ReplacePaths<Value, Below, To>;

interface ReplacePathsStep<Path extends WantedPath, To> extends TypeFunction {
  output: ReplacePaths<this["input"], Path, To>;
}

/** It distributes, so that for `Row extends { id: string }` the compiler reads the value at `"id"` as a `string`. */
type ValuesAtPaths<Value, Path, Whole = Value> = Value extends unknown
  ? SearchResult<PathSearch<WholeIfKnown<Value, Whole>, Path>>
  : never;

interface PathSearch<in out Value, in out Path> extends Search {
  found: Unexpanded<FoundAt<Value, Path>>;
}

/**
 * Returns a copy of `value` in which each property at the given paths holds what `replacer` makes of its value. It adds
 * no property. Twin of {@link ReplacePaths}.
 *
 * @param value Plain data, which is not changed. Instances, such as a `Date`, are kept by reference.
 * @param pathOrPaths A dotted path or an array of them. An array in the data takes no segment, `*` is any one key and
 * `**` any number. A literal path that matches nothing in the type is a compile error.
 * @param replacer Gets each value found, `null` included, and its {@link Path}. What it returns is not searched again.
 * @throws A `TypeError` if a path goes on into a property of an instance, or of what its `toJSON` returns.
 * @see {@link deepReplace} to replace a key wherever it is, and {@link replace} to find values by their type.
 *
 * @example
 * ```ts
 * const order = { id: "A1", items: [{ shipped_at: "1970-01-01" }] };
 * replacePaths(order, "items.shipped_at", (text) => new Date(text));
 * // type: { id: string; items: { shipped_at: Date }[] }
 * // => { id: "A1", items: [{ shipped_at: new Date(0) }] }
 * ```
 */
export function replacePaths<Value, const Paths extends PathOrPaths, To>(
  value: Value,
  pathOrPaths: CheckedPaths<Value, Paths>,
  replacer: (found: ValuesAtPaths<ItemsOrSelf<Value>, WantedPaths<Paths>>, path: Path) => To,
): ReplacePaths<Value, WantedPaths<Paths>, To> {
  const paths = wantedPaths(pathOrPaths);
  check("replacer", replacer, aFunction);
  const copy = walkPaths(value, paths, { kind: "replace", replacer });
  return copy as ReplacePaths<Value, WantedPaths<Paths>, To>;
}
