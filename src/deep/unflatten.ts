import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import { aPlainObject, check } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { type AnyObject, setOwn } from "../data/own.js";
import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions } from "../data/types/options.js";
import type { FlatOrNested } from "./internal/flat/by-options.js";
import { symbolKeys } from "./internal/flat/groups.js";
import { type FlattenArguments, type FlattenOptions, flattenChecks } from "./internal/flat/options.js";
import { pathSplitter } from "./internal/flat/recent-paths.js";

/**
 * The nested object that the keys of `Value` are paths in. A group is optional if all its keys are. Twin of
 * {@link unflatten}.
 *
 * @typeParam Value A flat object. Keys typed `string` may nest to any depth.
 * @typeParam Options `delimiter` and `arrays`. See {@link FlattenOptions}.
 * @see {@link Flatten} for the reverse.
 *
 * @example
 * ```ts
 * type Config = Unflatten<{ "db.host": string; "db.port"?: number }>; // => { db: { host: string; port?: number } }
 * ```
 */
export type Unflatten<Value, Options extends FlattenOptions = NoOptions> =
  unknown extends WaitFor<FlatOrNested<"nested", Value, Options>, unknown>
    ? FlatOrNested<"nested", Value, Options>
    : never;

/**
 * Returns a nested object, with each property of `value` at the path that its key spells. The values are kept by
 * reference, and never entered. `__proto__` is an ordinary key. Twin of {@link Unflatten}.
 *
 * @param value A plain object, which is not changed.
 * @param options `delimiter` and `arrays`. Under `"index"`, a group whose keys are exactly `0` to `n` becomes an array.
 * @throws A `TypeError` if one key leads through another, as `a.b` does through `a`.
 * @see {@link flatten} for the reverse.
 *
 * @example
 * ```ts
 * unflatten({ "db.host": "h", "db.port": 5432 }); // => { db: { host: "h", port: 5432 } }
 * ```
 */
export function unflatten<Value extends object, const Options extends FlattenOptions = NoOptions>(
  ...args: FlattenArguments<Value, Options>
): Unflatten<Value, Options>;
export function unflatten(value: object, ...options: OptionsOrIndex<FlattenOptions>): object {
  check("value", value, aPlainObject);
  const { delimiter = ".", arrays } = takeOptions<FlattenOptions>(options, flattenChecks) ?? {};
  const split = pathSplitter(delimiter);
  const root: AnyObject = {};
  // Each object that was made here, with its place. Any other is a leaf, and belongs to the caller.
  const groups = new Map<unknown, { parent: AnyObject; key: string }>();

  function conflictAt(keys: readonly string[], level: number): TypeError {
    const path = keys.slice(0, level + 1).join(delimiter);
    const longer = Object.keys(value).find((other) => other.startsWith(path + delimiter));
    return new TypeError(`The key "${path}" has a value, so "${longer}" cannot lie below it`);
  }

  function groupAt(parent: AnyObject, key: string): AnyObject | undefined {
    if (Object.hasOwn(parent, key)) return groups.has(parent[key]) ? (parent[key] as AnyObject) : undefined;
    const group = {};
    groups.set(group, { parent, key });
    setOwn(parent, key, group);
    return group;
  }

  for (const path of Object.keys(value)) {
    const keys = split(path);
    const last = keys.length - 1;
    checkNesting(last);
    let parent: AnyObject | undefined = root;
    for (let level = 0; level < last; level++) {
      parent = groupAt(parent, keys[level] as string);
      if (!parent) throw conflictAt(keys, level);
    }
    if (Object.hasOwn(parent, keys[last] as string)) throw conflictAt(keys, last);
    setOwn(parent, keys[last] as string, (value as AnyObject)[path]);
  }

  if (arrays === "index") {
    // Inner groups come first, so that an array gets its items in their final form.
    for (const [group, { parent, key }] of [...groups].reverse()) {
      const isIndexed = Object.keys(group as object).every((name, index) => name === String(index));
      if (isIndexed) setOwn(parent, key, Object.values(group as object));
    }
  }
  for (const key of symbolKeys(value)) root[key] = (value as AnyObject)[key];
  return root;
}
