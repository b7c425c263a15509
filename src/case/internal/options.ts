import { aBoolean, type Check } from "../../data/check.js";

/**
 * The options of the word rule.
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
