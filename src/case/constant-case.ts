import type { NoOptions } from "../data/types/options.js";
import { type ConvertCase, convertCase } from "./internal/convert.js";
import type { WordOptions } from "./internal/options.js";

/**
 * `Text` in constant case. Twin of {@link constantCase}.
 *
 * @example
 * ```ts
 * type Name = ConstantCase<"userId">; // => "USER_ID"
 * ```
 */
export type ConstantCase<Text extends string, Options extends WordOptions = NoOptions> = Text | Options extends unknown
  ? ConvertCase<Text, "constant", Options>
  : never;

/**
 * Returns `text` in constant case. Twin of {@link ConstantCase}.
 *
 * @example
 * ```ts
 * constantCase("apiURL"); // => "API_URL"
 * ```
 */
export function constantCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): ConstantCase<Text, Options> {
  return convertCase(text, "constant", options);
}
