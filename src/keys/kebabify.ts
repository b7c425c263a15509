import type { NoOptions } from "../data/types/options.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys } from "./internal/convert-keys-type.js";
import type { KeyOptions } from "./internal/options.js";

/**
 * `Value` with its keys in kebab case, at every depth. Twin of {@link kebabify}.
 *
 * @example
 * ```ts
 * type User = Kebabify<{ homeAddress: { zipCode?: string } }>; // => { "home-address": { "zip-code"?: string } }
 * ```
 */
export type Kebabify<Value, Options extends KeyOptions = NoOptions> = Value | Options extends unknown
  ? ConvertKeys<Value, "kebab", Options>
  : never;

/**
 * Returns a copy of `value` with its keys in kebab case, at every depth. Twin of {@link Kebabify}.
 *
 * @example
 * ```ts
 * kebabify({ homeAddress: { zipCode: "0150" } }); // => { "home-address": { "zip-code": "0150" } }
 * ```
 */
export function kebabify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  options?: Options,
): Kebabify<Value, Options> {
  return convertKeys(value, "kebab", options);
}
