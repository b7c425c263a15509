import type { NoOptions } from "../data/types/options.js";
import { type ConvertCase, convertCase } from "./internal/convert.js";
import type { WordOptions } from "./internal/options.js";

/**
 * `Text` in camel case. Twin of {@link camelCase}.
 *
 * @example
 * ```ts
 * type Name = CamelCase<"user_id">; // => "userId"
 * ```
 */
export type CamelCase<Text extends string, Options extends WordOptions = NoOptions> = Text | Options extends unknown
  ? ConvertCase<Text, "camel", Options>
  : never;

/**
 * Returns `text` in camel case. Twin of {@link CamelCase}.
 *
 * @example
 * ```ts
 * camelCase("Content-Type"); // => "contentType"
 * ```
 */
export function camelCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): CamelCase<Text, Options> {
  return convertCase(text, "camel", options);
}
