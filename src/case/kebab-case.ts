import type { NoOptions } from "../data/types/options.js";
import { convertCase } from "./internal/convert.js";
import type { Convert } from "./internal/convert-type.js";
import type { FastPath, NeedsFullRule } from "./internal/fast-path.js";
import type { WordArguments, WordOptions } from "./internal/options.js";

/**
 * A string type in kebab case, such as `"user-id"`. Twin of {@link kebabCase}.
 *
 * It is exact for a literal of up to 512 characters, and `string` for anything else.
 *
 * @typeParam Text - The string, in any style. A union is converted member by member.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link Kebabify} for the keys of an object type.
 * @see {@link CamelCase}, {@link PascalCase}, {@link SnakeCase}, {@link ConstantCase} for the other styles.
 *
 * @example
 * ```ts
 * type Name = KebabCase<"userId">; // => "user-id"
 * ```
 */
export type KebabCase<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends NeedsFullRule<Options> ? Convert<Text, "kebab", Options> : FastPath<Text, "kebab">;

/**
 * Converts a string to kebab case, such as `"user-id"`. Twin of {@link KebabCase}.
 *
 * Punctuation that separates no words is kept, as in `__typename` and `+1`.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link kebabify} for the keys of an object.
 * @see {@link camelCase}, {@link pascalCase}, {@link snakeCase}, {@link constantCase} for the other styles.
 *
 * @example
 * ```ts
 * kebabCase("backgroundColor"); // => "background-color"
 * ```
 */
export function kebabCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): KebabCase<Text, Options> {
  return convertCase(text, "kebab", options) as KebabCase<Text, Options>;
}
