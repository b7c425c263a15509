import type { NoOptions } from "../data/types/options.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys } from "./internal/convert-keys-type.js";
import type { KeyOptions } from "./internal/options.js";

/**
 * `Value` with its keys in constant case, at every depth. Twin of {@link constantify}.
 *
 * @example
 * ```ts
 * type User = Constantify<{ homeAddress: { zipCode?: string } }>; // => { HOME_ADDRESS: { ZIP_CODE?: string } }
 * ```
 */
export type Constantify<Value, Options extends KeyOptions = NoOptions> = Value | Options extends unknown
  ? ConvertKeys<Value, "constant", Options>
  : never;

/**
 * Returns a copy of `value` with its keys in constant case, at every depth. Twin of {@link Constantify}.
 *
 * @example
 * ```ts
 * constantify({ homeAddress: { zipCode: "0150" } }); // => { HOME_ADDRESS: { ZIP_CODE: "0150" } }
 * ```
 */
export function constantify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  options?: Options,
): Constantify<Value, Options> {
  return convertKeys(value, "constant", options);
}
