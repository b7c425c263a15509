import type { NoOptions } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyArguments, KeyOptions } from "./internal/options.js";
import type { RuleName } from "./internal/rule-name.js";

/**
 * A type with its keys in camel case, at every depth. Twin of {@link camelize}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to convert.
 * @typeParam Options - Keys and paths to leave alone or rename: see {@link KeyOptions}.
 * @see {@link CamelCase} for one string, and {@link DecodeKeys} for keys that must convert back.
 * @see {@link Pascalize}, {@link Snakify}, {@link Kebabify}, {@link Constantify} for the other styles.
 *
 * @example
 * ```ts
 * type User = Camelize<{ home_address: { zip_code?: string } }>;
 * // => { homeAddress: { zipCode?: string } }
 * ```
 */
export type Camelize<Value, Options extends KeyOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<
        Value,
        Options,
        CamelizeTwin,
        { [Key in keyof Value as RuleName<Key, "camel">]: Camelize<Value[Key]> }
      >;

interface CamelizeTwin extends KeyTwin<"camel"> {
  output: Camelize<this["input"], this["options"]>;
}

/**
 * Copies data with its keys in camel case, at every depth. Twin of {@link Camelize}.
 *
 * It recurses into arrays and plain objects only: a `Date`, a `Map` or a class instance is kept as it is. So is a key
 * that is a UUID.
 *
 * @param value - The data, which is not changed.
 * @param options - Keys and paths to leave alone or rename, such as `exclude` and `stopPaths`: see {@link KeyOptions}.
 * @see {@link camelCase} for one string, and {@link keyCodec} to talk to an API in both directions.
 * @see {@link pascalize}, {@link snakify}, {@link kebabify}, {@link constantify} for the other styles.
 *
 * @example
 * ```ts
 * camelize({ home_address: { zip_code: "0150" } });
 * // => { homeAddress: { zipCode: "0150" } }
 * ```
 */
export function camelize<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  ...options: KeyArguments<Value, Options>
): Camelize<Value, Options> {
  return convertKeys(value, "camel", options) as Camelize<Value, Options>;
}
