import type { NoOptions } from "../data/types/options.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys } from "./internal/convert-keys-type.js";
import type { KeyOptions } from "./internal/options.js";

/**
 * `Value` with its keys in Pascal case, at every depth. Twin of {@link pascalize}.
 *
 * @example
 * ```ts
 * type User = Pascalize<{ home_address: { zip_code?: string } }>; // => { HomeAddress: { ZipCode?: string } }
 * ```
 */
export type Pascalize<Value, Options extends KeyOptions = NoOptions> = Value | Options extends unknown
  ? ConvertKeys<Value, "pascal", Options>
  : never;

/**
 * Returns a copy of `value` with its keys in Pascal case, at every depth. Twin of {@link Pascalize}.
 *
 * @example
 * ```ts
 * pascalize({ home_address: { zip_code: "0150" } }); // => { HomeAddress: { ZipCode: "0150" } }
 * ```
 */
export function pascalize<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  options?: Options,
): Pascalize<Value, Options> {
  return convertKeys(value, "pascal", options);
}
