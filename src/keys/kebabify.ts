import type { NoOptions } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyArguments, KeyOptions } from "./internal/options.js";
import type { RuleName } from "./internal/rule-name.js";

/**
 * A type with its keys in kebab case, at every depth. Twin of {@link kebabify}.
 *
 * Optional and `readonly` keys, tuples, unions and recursive types survive, and instances such as `Date` are kept.
 *
 * @typeParam Value - The type to convert.
 * @typeParam Options - Keys and paths to leave alone or rename: see {@link KeyOptions}.
 * @see {@link KebabCase} for one string, and {@link DecodeKeys} for keys that must convert back.
 * @see {@link Camelize}, {@link Pascalize}, {@link Snakify}, {@link Constantify} for the other styles.
 *
 * @example
 * ```ts
 * type User = Kebabify<{ homeAddress: { zipCode?: string } }>;
 * // => { "home-address": { "zip-code"?: string } }
 * ```
 */
export type Kebabify<Value, Options extends KeyOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<
        Value,
        Options,
        KebabifyTwin,
        { [Key in keyof Value as RuleName<Key, "kebab">]: Kebabify<Value[Key]> }
      >;

interface KebabifyTwin extends KeyTwin<"kebab"> {
  output: Kebabify<this["input"], this["options"]>;
}

/**
 * Copies data with its keys in kebab case, at every depth. Twin of {@link Kebabify}.
 *
 * It recurses into arrays and plain objects only: a `Date`, a `Map` or a class instance is kept as it is. So is a key
 * that is a UUID.
 *
 * @param value - The data, which is not changed.
 * @param options - Keys and paths to leave alone or rename, such as `exclude` and `stopPaths`: see {@link KeyOptions}.
 * @see {@link kebabCase} for one string, and {@link keyCodec} to talk to an API in both directions.
 * @see {@link camelize}, {@link pascalize}, {@link snakify}, {@link constantify} for the other styles.
 *
 * @example
 * ```ts
 * kebabify({ homeAddress: { zipCode: "0150" } });
 * // => { "home-address": { "zip-code": "0150" } }
 * ```
 */
export function kebabify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  ...options: KeyArguments<Value, Options>
): Kebabify<Value, Options> {
  return convertKeys(value, "kebab", options) as Kebabify<Value, Options>;
}
