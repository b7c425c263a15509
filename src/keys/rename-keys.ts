import type { CheckedOptions } from "../data/callback.js";
import { check, checkOptions } from "../data/check.js";
import type { Canonical } from "../data/types/canonical.js";
import type { CompileError } from "../data/types/compile-error.js";
import type { NoOptions, OptionsCheck } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { copyWithNames } from "./internal/convert-keys.js";
import type { ConvertByPlan, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import { tableNamer } from "./internal/naming.js";
import { aTable, keyChecks } from "./internal/options.js";
import type { ScopeOptionName } from "./internal/scope-type.js";

/**
 * The options of {@link renameKeys}: where in the data to rename, and what to do when two keys get one name.
 *
 * Paths are spelled as in the input. Options kept in a variable need `as const`, or the result's type widens.
 *
 * @example
 * ```ts
 * const options = { stopPaths: ["raw"] } as const satisfies RenameKeysOptions;
 * renameKeys({ _id: 1, raw: { _id: 2 } }, { _id: "id" }, options);
 * // => { id: 1, raw: { _id: 2 } }
 * ```
 */
export interface RenameKeysOptions {
  /** How many levels of objects to rename in. Arrays are not a level, and `1` is shallow. Default: all. */
  readonly depth?: number | undefined;
  /** Paths whose value is left wholly alone. The path's own key is renamed. */
  readonly stopPaths?: readonly string[] | undefined;
  /** Paths of objects whose keys are data. Those keys stay, and the keys in their values are renamed. */
  readonly dictionaries?: readonly string[] | undefined;
  /** What to do when two keys get one name: let the later one win (`"last"`, the default), or throw. */
  readonly onCollision?: "last" | "throw" | undefined;
}

/**
 * A type with the keys in a table renamed, at every depth. Twin of {@link renameKeys}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to change.
 * @typeParam Table - The new name of each key to rename.
 * @typeParam Options - Where to rename: see {@link RenameKeysOptions}.
 * @see {@link Camelize}, whose option `rename` makes exceptions to a change of case.
 *
 * @example
 * ```ts
 * type Post = RenameKeys<{ _id: string; author?: { _id: string } }, { _id: "id" }>;
 * // => { id: string; author?: { id: string } }
 * ```
 */
export type RenameKeys<
  Value,
  Table extends { readonly [key: string]: string },
  Options extends RenameKeysOptions = NoOptions,
> = Value extends WaitForOptions<Options, Primitive> | WaitForOptions<Table>
  ? Value
  : Canonical<Table> extends infer Same extends { readonly [key: string]: string }
    ? ConvertByPlan<Value, Canonical<Options>, RenameTwin<Same>>
    : never;

interface RenameTwin<Table extends { readonly [key: string]: string }> extends KeyTwin<{ table: Table }> {
  output: RenameKeys<this["input"], Table, this["options"]>;
}

/** What a call may pass if it writes two type arguments, and so leaves `Options` empty. */
type OptionsIfNotInferred = Pick<RenameKeysOptions, "onCollision"> & {
  readonly [Name in ScopeOptionName]?:
    | CompileError<"With two type arguments, the result's type would ignore the options. Give all three, or none">
    | undefined;
};

/**
 * Copies data with the keys in a table renamed, at every depth. Twin of {@link RenameKeys}.
 *
 * No other key changes, and no value. It recurses into arrays and plain objects only: a `Date`, a `Map` or a class
 * instance is kept as it is. Each key is renamed once, so two keys can swap their names.
 *
 * @param value - The data, which is not changed.
 * @param table - The new name of each key to rename. A table kept in a variable needs `as const`.
 * @param options - Where to rename, such as `depth` and `stopPaths`: see {@link RenameKeysOptions}.
 * @throws An `Error` if two keys get one name under `onCollision: "throw"`.
 * @see {@link camelize} and {@link keyCodec}, whose option `rename` makes exceptions to a change of case.
 *
 * @example
 * ```ts
 * renameKeys({ _id: "p1", tag_list: [{ _id: "t1" }] }, { _id: "id" });
 * // => { id: "p1", tag_list: [{ id: "t1" }] }
 * ```
 */
export function renameKeys<
  Value,
  const Table extends { readonly [key: string]: string },
  const Options extends RenameKeysOptions = NoOptions,
>(
  value: Value,
  table: Table,
  ...options: CheckedOptions<Options, OptionsCheck<Options, RenameKeysOptions, OptionsIfNotInferred>>
): RenameKeys<Value, Table, Options> {
  const { depth, stopPaths, dictionaries, onCollision } = keyChecks;
  check("table", table, aTable);
  const [given = {}] = options;
  checkOptions(given, { depth, stopPaths, dictionaries, onCollision });
  const nameKey = tableNamer(Object.entries(table), (key) => key);
  return copyWithNames(value, nameKey, given) as RenameKeys<Value, Table, Options>;
}
