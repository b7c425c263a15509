// The names under which dotenv exports its types, so that code written for it compiles with only its import changed.

import type { ConfigResult } from "./config.js";

/**
 * dotenv's type for the result of {@link config}. Every {@link ConfigResult} is one, and so is a mock with no fields.
 *
 * @example
 * ```ts
 * const output: DotenvConfigOutput = config({ path: "missing.env" });
 * output.error?.code; // => "ENOENT"
 * ```
 */
export interface DotenvConfigOutput extends Partial<ConfigResult> {}

/**
 * dotenv's name for the result of {@link parse}: a string for each name.
 *
 * @example
 * ```ts
 * const parsed: DotenvParseOutput = parse("PORT=80");
 * parsed.PORT; // => "80"
 * ```
 */
export interface DotenvParseOutput {
  [name: string]: string;
}

/**
 * dotenv's name for the variables that {@link populate} takes.
 *
 * @example
 * ```ts
 * const target: DotenvPopulateInput = {};
 * populate(target, { PORT: "80" });
 * target.PORT; // => "80"
 * ```
 */
export interface DotenvPopulateInput {
  [name: string]: string | undefined;
}

/**
 * dotenv's name for the variables that {@link populate} copied.
 *
 * @example
 * ```ts
 * const copied: DotenvPopulateOutput = populate({}, { PORT: "80" });
 * copied.PORT; // => "80"
 * ```
 */
export interface DotenvPopulateOutput {
  [name: string]: string | undefined;
}
