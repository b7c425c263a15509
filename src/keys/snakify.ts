import type { NoOptions } from "../data/types/options.js";
import { convertKeys } from "./internal/convert-keys.js";
import type { ConvertKeys } from "./internal/convert-keys-type.js";
import type { KeyOptions } from "./internal/options.js";

/**
 * `Value` with its keys in snake case, at every depth. Twin of {@link snakify}.
 *
 * @example
 * ```ts
 * type User = Snakify<{ homeAddress: { zipCode?: string } }>; // => { home_address: { zip_code?: string } }
 * ```
 */
export type Snakify<Value, Options extends KeyOptions = NoOptions> = Value | Options extends unknown
  ? ConvertKeys<Value, "snake", Options>
  : never;

/**
 * Returns a copy of `value` with its keys in snake case, at every depth. Twin of {@link Snakify}.
 *
 * @example
 * ```ts
 * snakify({ homeAddress: { zipCode: "0150" } }); // => { home_address: { zip_code: "0150" } }
 * ```
 */
export function snakify<Value, const Options extends KeyOptions = NoOptions>(
  value: Value,
  options?: Options,
): Snakify<Value, Options> {
  return convertKeys(value, "snake", options);
}
