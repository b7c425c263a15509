import type { NoOptions } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyArguments, KeyOptions } from "./internal/options.js";
import type { RuleName } from "./internal/rule-name.js";

/**
 * A type with its keys in snake case, at every depth. Twin of {@link snakify}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to convert.
 * @typeParam Options - Keys and paths to leave alone or rename: see {@link KeyOptions}.
 * @see {@link SnakeCase} for one string, and {@link DecodeKeys} for keys that must convert back.
 * @see {@link Camelize}, {@link Pascalize}, {@link Kebabify}, {@link Constantify} for the other styles.
 *
 * @example
 * ```ts
 * type User = Snakify<{ homeAddress: { zipCode?: string } }>;
 * // => { home_address: { zip_code?: string } }
 * ```
 */
export type Snakify<Value, Options extends KeyOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<Value, Options, SnakifyTwin, { [Key in keyof Value as RuleName<Key, "snake">]: Snakify<Value[Key]> }>;

interface SnakifyTwin extends KeyTwin<"snake"> {
  output: Snakify<this["input"], this["options"]>;
}

/**
 * Copies data with its keys in snake case, at every depth. Twin of {@link Snakify}.
 *
 * It recurses into arrays and plain objects only: a `Date`, a `Map` or a class instance is kept as it is. So is a key
 * that is a UUID.
 *
 * @param value - The data, which is not changed.
 * @param options - Keys and paths to leave alone or rename, such as `exclude` and `stopPaths`: see {@link KeyOptions}.
 * @see {@link snakeCase} for one string, and {@link keyCodec} to talk to an API in both directions.
 * @see {@link camelize}, {@link pascalize}, {@link kebabify}, {@link constantify} for the other styles.
 *
 * @example
 * ```ts
 * snakify({ homeAddress: { zipCode: "0150" } });
 * // => { home_address: { zip_code: "0150" } }
 * ```
 */
export function snakify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  ...options: KeyArguments<Value, Options>
): Snakify<Value, Options> {
  return convertKeys(value, "snake", options) as Snakify<Value, Options>;
}
