import type { NoOptions } from "../data/types/options.js";
import { convertCase } from "./internal/convert.js";
import type { Convert } from "./internal/convert-type.js";
import type { FastPath, NeedsFullRule } from "./internal/fast-path.js";
import type { WordArguments, WordOptions } from "./internal/options.js";

/**
 * A string type in constant case, such as `"USER_ID"`. Twin of {@link constantCase}.
 *
 * It is exact for a literal of up to 512 characters, and `string` for anything else.
 *
 * @typeParam Text - The string, in any style. A union is converted member by member.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link Constantify} for the keys of an object type.
 * @see {@link CamelCase}, {@link PascalCase}, {@link SnakeCase}, {@link KebabCase} for the other styles.
 *
 * @example
 * ```ts
 * type Name = ConstantCase<"userId">; // => "USER_ID"
 * ```
 */
export type ConstantCase<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends NeedsFullRule<Options> ? Convert<Text, "constant", Options> : FastPath<Text, "constant">;

/**
 * Converts a string to constant case, such as `"USER_ID"`. Twin of {@link ConstantCase}.
 *
 * Punctuation that separates no words is kept, as in `__typename` and `+1`.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link constantify} for the keys of an object.
 * @see {@link camelCase}, {@link pascalCase}, {@link snakeCase}, {@link kebabCase} for the other styles.
 *
 * @example
 * ```ts
 * constantCase("apiURL"); // => "API_URL"
 * ```
 */
export function constantCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): ConstantCase<Text, Options> {
  return convertCase(text, "constant", options) as ConstantCase<Text, Options>;
}
