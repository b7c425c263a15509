import type { NoOptions } from "../data/types/options.js";
import { type ConvertCase, convertCase } from "./internal/convert.js";
import type { WordOptions } from "./internal/options.js";

/**
 * `Text` in Pascal case. Twin of {@link pascalCase}.
 *
 * @example
 * ```ts
 * type Name = PascalCase<"user_id">; // => "UserId"
 * ```
 */
export type PascalCase<Text extends string, Options extends WordOptions = NoOptions> = Text | Options extends unknown
  ? ConvertCase<Text, "pascal", Options>
  : never;

/**
 * Returns `text` in Pascal case. Twin of {@link PascalCase}.
 *
 * @example
 * ```ts
 * pascalCase("first name"); // => "FirstName"
 * ```
 */
export function pascalCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): PascalCase<Text, Options> {
  return convertCase(text, "pascal", options);
}
