import type { NoOptions } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyArguments, KeyOptions } from "./internal/options.js";
import type { RuleName } from "./internal/rule-name.js";

/**
 * A type with its keys in Pascal case, at every depth. Twin of {@link pascalize}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to convert.
 * @typeParam Options - Keys and paths to leave alone or rename: see {@link KeyOptions}.
 * @see {@link PascalCase} for one string, and {@link DecodeKeys} for keys that must convert back.
 * @see {@link Camelize}, {@link Snakify}, {@link Kebabify}, {@link Constantify} for the other styles.
 *
 * @example
 * ```ts
 * type User = Pascalize<{ home_address: { zip_code?: string } }>;
 * // => { HomeAddress: { ZipCode?: string } }
 * ```
 */
export type Pascalize<Value, Options extends KeyOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<
        Value,
        Options,
        PascalizeTwin,
        { [Key in keyof Value as RuleName<Key, "pascal">]: Pascalize<Value[Key]> }
      >;

interface PascalizeTwin extends KeyTwin<"pascal"> {
  output: Pascalize<this["input"], this["options"]>;
}

/**
 * Copies data with its keys in Pascal case, at every depth. Twin of {@link Pascalize}.
 *
 * It recurses into arrays and plain objects only: a `Date`, a `Map` or a class instance is kept as it is. So is a key
 * that is a UUID.
 *
 * @param value - The data, which is not changed.
 * @param options - Keys and paths to leave alone or rename, such as `exclude` and `stopPaths`: see {@link KeyOptions}.
 * @see {@link pascalCase} for one string, and {@link keyCodec} to talk to an API in both directions.
 * @see {@link camelize}, {@link snakify}, {@link kebabify}, {@link constantify} for the other styles.
 *
 * @example
 * ```ts
 * pascalize({ home_address: { zip_code: "0150" } });
 * // => { HomeAddress: { ZipCode: "0150" } }
 * ```
 */
export function pascalize<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  ...options: KeyArguments<Value, Options>
): Pascalize<Value, Options> {
  return convertKeys(value, "pascal", options) as Pascalize<Value, Options>;
}
