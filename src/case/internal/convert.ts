import { type OptionsOrIndex, takeOptions } from "../../data/callback.js";
import { aString, check } from "../../data/check.js";
import { formatWord, type Style } from "./join.js";
import { type WordOptions, wordChecks } from "./options.js";
import { isMixedCase, split } from "./split.js";

/** Converts a text whose options have been checked. Twin of `Convert`. */
export function convert(text: string, style: Style, options: WordOptions | undefined): string {
  const keepAcronyms = options?.keepAcronyms && isMixedCase(text);
  let result = "";
  split(text, options?.splitDigits, (word, kept) => {
    const afterBreak = result !== "" && kept === "";
    result += kept + formatWord(word, afterBreak, style, keepAcronyms);
  });
  return result;
}

/** Checks the arguments of `camelCase` or a sibling, and converts the text. */
export function convertCase(text: string, style: Style, options: OptionsOrIndex<WordOptions>): string {
  check("text", text, aString);
  return convert(text, style, takeOptions(options, wordChecks));
}
