import type { NoOptions } from "../data/types/options.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys } from "./internal/convert-keys-type.js";
import type { KeyOptions } from "./internal/options.js";

/**
 * `Value` with its keys in camel case, at every depth. Twin of {@link camelize}.
 *
 * @example
 * ```ts
 * type User = Camelize<{ home_address: { zip_code?: string } }>; // => { homeAddress: { zipCode?: string } }
 * ```
 */
export type Camelize<Value, Options extends KeyOptions = NoOptions> = Value | Options extends unknown
  ? ConvertKeys<Value, "camel", Options>
  : never;

/**
 * Returns a copy of `value` with its keys in camel case, at every depth. Twin of {@link Camelize}.
 *
 * @example
 * ```ts
 * camelize({ home_address: { zip_code: "0150" } }); // => { homeAddress: { zipCode: "0150" } }
 * ```
 */
export function camelize<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  options?: Options,
): Camelize<Value, Options> {
  return convertKeys(value, "camel", options);
}
