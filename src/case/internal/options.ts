import type { OptionsOrIndex } from "../../data/callback.js";
import { aBoolean, type Check } from "../../data/check.js";
import type { CompileError } from "../../data/types/compile-error.js";
import type { OptionsCheck } from "../../data/types/options.js";

/**
 * How a string or a key is cut into words. Every case conversion takes these options.
 *
 * @see {@link KeyOptions} for the options of `camelize` and its siblings.
 *
 * @example
 * ```ts
 * const options = { splitDigits: true } satisfies WordOptions;
 * snakeCase("column45Visible", options); // => "column_45_visible"
 * ```
 */
export interface WordOptions {
  /** Also break before a digit that follows a non-digit: `line1` gives `line_1`. Default `false`. */
  readonly splitDigits?: boolean | undefined;
  /** Do not lowercase a word that camel or Pascal case capitalises: `base_URL` gives `baseURL`. Default `false`. */
  readonly keepAcronyms?: boolean | undefined;
}

export const wordChecks: Readonly<Record<keyof WordOptions, Check>> = { splitDigits: aBoolean, keepAcronyms: aBoolean };

/** Word options that can only be left at their defaults, unless `Otherwise` lets them through. */
export type DefaultWordOptionsOr<Otherwise> = {
  readonly [Name in keyof WordOptions]?: false | undefined | Otherwise;
};

type IgnoredOptionsMessage =
  "With one type argument, the result's type would ignore the options. Give both type arguments, or none";

/** The word options that a call may pass if it writes one type argument, and so leaves `Options` empty. */
export type WordOptionsIfNotInferred<ResultIsUnaffected> = DefaultWordOptionsOr<
  ResultIsUnaffected extends true ? boolean : CompileError<IgnoredOptionsMessage>
>;

/** What follows the text in a call. Options cannot change the type of a `string`, so need not be inferred for one. */
export type WordArguments<Text, Options> = OptionsOrIndex<
  Options,
  OptionsCheck<Options, WordOptions, WordOptionsIfNotInferred<string extends Text ? true : false>>
>;
