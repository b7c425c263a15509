import type { NoOptions } from "../data/types/options.js";
import { convertCase } from "./internal/convert.js";
import type { Convert } from "./internal/convert-type.js";
import type { FastPath, NeedsFullRule } from "./internal/fast-path.js";
import type { WordArguments, WordOptions } from "./internal/options.js";

/**
 * A string type in Pascal case, such as `"UserId"`. Twin of {@link pascalCase}.
 *
 * It is exact for a literal of up to 512 characters, and `string` for anything else.
 *
 * @typeParam Text - The string, in any style. A union is converted member by member.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link Pascalize} for the keys of an object type.
 * @see {@link CamelCase}, {@link SnakeCase}, {@link KebabCase}, {@link ConstantCase} for the other styles.
 *
 * @example
 * ```ts
 * type Name = PascalCase<"user_id">; // => "UserId"
 * ```
 */
export type PascalCase<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends NeedsFullRule<Options> ? Convert<Text, "pascal", Options> : FastPath<Text, "pascal">;

/**
 * Converts a string to Pascal case, such as `"UserId"`. Twin of {@link PascalCase}.
 *
 * Punctuation that separates no words is kept, as in `__typename` and `+1`.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link pascalize} for the keys of an object.
 * @see {@link camelCase}, {@link snakeCase}, {@link kebabCase}, {@link constantCase} for the other styles.
 *
 * @example
 * ```ts
 * pascalCase("first name"); // => "FirstName"
 * ```
 */
export function pascalCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): PascalCase<Text, Options> {
  return convertCase(text, "pascal", options) as PascalCase<Text, Options>;
}
