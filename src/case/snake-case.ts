import type { NoOptions } from "../data/types/options.js";
import { convertCase } from "./internal/convert.js";
import type { Convert } from "./internal/convert-type.js";
import type { FastPath, NeedsFullRule } from "./internal/fast-path.js";
import type { WordArguments, WordOptions } from "./internal/options.js";

/**
 * A string type in snake case, such as `"user_id"`. Twin of {@link snakeCase}.
 *
 * It is exact for a literal of up to 512 characters, and `string` for anything else.
 *
 * @typeParam Text - The string, in any style. A union is converted member by member.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link Snakify} for the keys of an object type.
 * @see {@link CamelCase}, {@link PascalCase}, {@link KebabCase}, {@link ConstantCase} for the other styles.
 *
 * @example
 * ```ts
 * type Name = SnakeCase<"userId">; // => "user_id"
 * ```
 */
export type SnakeCase<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends NeedsFullRule<Options> ? Convert<Text, "snake", Options> : FastPath<Text, "snake">;

/**
 * Converts a string to snake case, such as `"user_id"`. Twin of {@link SnakeCase}.
 *
 * Punctuation that separates no words is kept, as in `__typename` and `+1`.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link snakify} for the keys of an object.
 * @see {@link camelCase}, {@link pascalCase}, {@link kebabCase}, {@link constantCase} for the other styles.
 *
 * @example
 * ```ts
 * snakeCase("HTTPServer"); // => "http_server"
 * ```
 */
export function snakeCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): SnakeCase<Text, Options> {
  return convertCase(text, "snake", options) as SnakeCase<Text, Options>;
}
