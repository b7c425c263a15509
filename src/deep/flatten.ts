import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import { aPlainObject, check } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { type AnyObject, setOwn } from "../data/own.js";
import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions } from "../data/types/options.js";
import type { FlatOrNested } from "./internal/flat/by-options.js";
import { groupKeys, symbolKeys } from "./internal/flat/groups.js";
import { type FlattenArguments, type FlattenOptions, flattenChecks } from "./internal/flat/options.js";
import { pathJoiner } from "./internal/flat/recent-paths.js";

/**
 * `Value` with one level: a property for each leaf, under its path. A key below an optional or nullable parent is
 * optional, and a record gives an index signature. Twin of {@link flatten}.
 *
 * @typeParam Value A nested object. A recursive type is followed for at most 10 levels, and is `unknown` below.
 * @typeParam Options `delimiter` and `arrays`. See {@link FlattenOptions}.
 * @see {@link Unflatten} for the reverse.
 *
 * @example
 * ```ts
 * type Row = Flatten<{ tags: string[]; address: { city: string; geo?: { lat: number } } }>;
 * // => { tags: string[]; "address.city": string; "address.geo.lat"?: number }
 * ```
 */
export type Flatten<Value, Options extends FlattenOptions = NoOptions> =
  unknown extends WaitFor<FlatOrNested<"flat", Value, Options>, unknown> ? FlatOrNested<"flat", Value, Options> : never;

/**
 * Returns an object with one level: a property for each leaf of `value`, under its path. Arrays, instances, `null` and
 * empty objects are leaves, and are kept by reference. Twin of {@link Flatten}.
 *
 * @param value A plain object, which is not changed.
 * @param options `delimiter` and `arrays`. See {@link FlattenOptions}.
 * @throws A `TypeError` for a cycle, or if two paths give one key.
 * @see {@link unflatten} for the reverse.
 *
 * @example
 * ```ts
 * flatten({ db: { host: "h", port: 5432 }, tags: ["a"] });
 * // => { "db.host": "h", "db.port": 5432, tags: ["a"] }
 * ```
 */
export function flatten<Value extends object, const Options extends FlattenOptions = NoOptions>(
  ...args: FlattenArguments<Value, Options>
): Flatten<Value, Options>;
export function flatten(value: object, ...options: OptionsOrIndex<FlattenOptions>): object {
  check("value", value, aPlainObject);
  const { delimiter = ".", arrays } = takeOptions<FlattenOptions>(options, flattenChecks) ?? {};
  const flat: AnyObject = {};
  const ancestors: object[] = [];

  function addGroup(group: object, keys: readonly string[], prefix: string): void {
    checkNesting(ancestors.length);
    ancestors.push(group);
    const pathTo = pathJoiner(prefix);
    for (const key of keys) {
      const path = pathTo(key);
      const held = (group as AnyObject)[key];
      const keysBelow = typeof held === "object" && held !== null ? groupKeys(held, arrays === "index") : undefined;
      if (keysBelow?.length) {
        if (ancestors.includes(held as object)) throw new TypeError(`Cannot flatten the cycle at "${path}"`);
        addGroup(held as object, keysBelow, path + delimiter);
      } else {
        if (Object.hasOwn(flat, path)) throw new TypeError(`Two paths give the key "${path}"`);
        setOwn(flat, path, held);
      }
    }
    ancestors.pop();
  }

  addGroup(value, Object.keys(value), "");
  for (const key of symbolKeys(value)) flat[key] = (value as AnyObject)[key];
  return flat;
}
