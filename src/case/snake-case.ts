import type { NoOptions } from "../data/types/options.js";
import { type ConvertCase, convertCase } from "./internal/convert.js";
import type { WordOptions } from "./internal/options.js";

/**
 * `Text` in snake case. Twin of {@link snakeCase}.
 *
 * @example
 * ```ts
 * type Name = SnakeCase<"userId">; // => "user_id"
 * ```
 */
export type SnakeCase<Text extends string, Options extends WordOptions = NoOptions> = Text | Options extends unknown
  ? ConvertCase<Text, "snake", Options>
  : never;

/**
 * Returns `text` in snake case. Twin of {@link SnakeCase}.
 *
 * @example
 * ```ts
 * snakeCase("HTTPServer"); // => "http_server"
 * ```
 */
export function snakeCase<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): SnakeCase<Text, Options> {
  return convertCase(text, "snake", options);
}
