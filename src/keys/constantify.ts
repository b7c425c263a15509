import type { NoOptions } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyArguments, KeyOptions } from "./internal/options.js";
import type { RuleName } from "./internal/rule-name.js";

/**
 * A type with its keys in constant case, at every depth. Twin of {@link constantify}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to convert.
 * @typeParam Options - Keys and paths to leave alone or rename: see {@link KeyOptions}.
 * @see {@link ConstantCase} for one string, and {@link DecodeKeys} for keys that must convert back.
 * @see {@link Camelize}, {@link Pascalize}, {@link Snakify}, {@link Kebabify} for the other styles.
 *
 * @example
 * ```ts
 * type User = Constantify<{ homeAddress: { zipCode?: string } }>;
 * // => { HOME_ADDRESS: { ZIP_CODE?: string } }
 * ```
 */
export type Constantify<Value, Options extends KeyOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<
        Value,
        Options,
        ConstantifyTwin,
        { [Key in keyof Value as RuleName<Key, "constant">]: Constantify<Value[Key]> }
      >;

interface ConstantifyTwin extends KeyTwin<"constant"> {
  output: Constantify<this["input"], this["options"]>;
}

/**
 * Copies data with its keys in constant case, at every depth. Twin of {@link Constantify}.
 *
 * It recurses into arrays and plain objects only: a `Date`, a `Map` or a class instance is kept as it is. So is a key
 * that is a UUID.
 *
 * @param value - The data, which is not changed.
 * @param options - Keys and paths to leave alone or rename, such as `exclude` and `stopPaths`: see {@link KeyOptions}.
 * @see {@link constantCase} for one string, and {@link keyCodec} to talk to an API in both directions.
 * @see {@link camelize}, {@link pascalize}, {@link snakify}, {@link kebabify} for the other styles.
 *
 * @example
 * ```ts
 * constantify({ homeAddress: { zipCode: "0150" } });
 * // => { HOME_ADDRESS: { ZIP_CODE: "0150" } }
 * ```
 */
export function constantify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  ...options: KeyArguments<Value, Options>
): Constantify<Value, Options> {
  return convertKeys(value, "constant", options) as Constantify<Value, Options>;
}
