import type { NoOptions } from "../data/types/options.js";
import { convertCase } from "./internal/convert.js";
import type { Convert } from "./internal/convert-type.js";
import type { FastPath, NeedsFullRule } from "./internal/fast-path.js";
import type { WordArguments, WordOptions } from "./internal/options.js";

/**
 * A string type in camel case, such as `"userId"`. Twin of {@link camelCase}.
 *
 * It is exact for a literal of up to 512 characters, and `string` for anything else.
 *
 * @typeParam Text - The string, in any style. A union is converted member by member.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link Camelize} for the keys of an object type.
 * @see {@link PascalCase}, {@link SnakeCase}, {@link KebabCase}, {@link ConstantCase} for the other styles.
 *
 * @example
 * ```ts
 * type Name = CamelCase<"user_id">; // => "userId"
 * ```
 */
export type CamelCase<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends NeedsFullRule<Options> ? Convert<Text, "camel", Options> : FastPath<Text, "camel">;

/**
 * Converts a string to camel case, such as `"userId"`. Twin of {@link CamelCase}.
 *
 * Punctuation that separates no words is kept, as in `__typename` and `+1`.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link camelize} for the keys of an object.
 * @see {@link pascalCase}, {@link snakeCase}, {@link kebabCase}, {@link constantCase} for the other styles.
 *
 * @example
 * ```ts
 * camelCase("Content-Type"); // => "contentType"
 * ```
 */
export function camelCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): CamelCase<Text, Options> {
  return convertCase(text, "camel", options) as CamelCase<Text, Options>;
}
