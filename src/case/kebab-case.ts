import type { NoOptions } from "../data/types/options.js";
import { type ConvertCase, convertCase } from "./internal/convert.js";
import type { WordOptions } from "./internal/options.js";

/**
 * `Text` in kebab case. Twin of {@link kebabCase}.
 *
 * @example
 * ```ts
 * type Name = KebabCase<"userId">; // => "user-id"
 * ```
 */
export type KebabCase<Text extends string, Options extends WordOptions = NoOptions> = Text | Options extends unknown
  ? ConvertCase<Text, "kebab", Options>
  : never;

/**
 * Returns `text` in kebab case. Twin of {@link KebabCase}.
 *
 * @example
 * ```ts
 * kebabCase("backgroundColor"); // => "background-color"
 * ```
 */
export function kebabCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): KebabCase<Text, Options> {
  return convertCase(text, "kebab", options);
}
