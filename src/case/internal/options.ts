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

export type DefaultWordOptions = {
  readonly splitDigits?: false | undefined;
  readonly keepAcronyms?: false | undefined;
};

/** Word options that can only be left at their defaults, unless `Otherwise` lets them through. */
export type DefaultWordOptionsOr<Otherwise> = {
  readonly [Name in keyof WordOptions]?: false | undefined | Otherwise;
};

export type NotInferredError =
  CompileError<"With one type argument, the result's type would ignore the options. Give both type arguments, or none">;

/** What follows the text in a call. Options cannot change the type of a `string`, so they need not be inferred for it. */
export type WordArguments<Text, Options> = OptionsOrIndex<
  Options,
  OptionsCheck<Options, WordOptions, DefaultWordOptionsOr<string extends Text ? boolean : NotInferredError>>
>;

/**
 * `unknown`, once the options are known. Testing a text against it defers a public type until then: see "Deferring a
 * type" in docs/internals.md.
 */
export type OnceKnown<Options> = Options[keyof Options] extends unknown ? unknown : never;
