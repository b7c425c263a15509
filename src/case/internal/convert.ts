import { type OptionsOrIndex, takeOptions } from "../../data/callback.js";
import { aString, check } from "../../data/check.js";
import type { Convert } from "./convert-type.js";
import type { FromMarked, FromSnake, InOneCase, MarkCapitals, Unusual } from "./fast-path.js";
import { formatWord, type Style } from "./join.js";
import { type DefaultWordOptions, type WordOptions, wordChecks } from "./options.js";
import { isMixedCase, split } from "./split.js";

/**
 * `Text` in the style `Target`, by the fast path where that is safe. Twin of {@link convertCase}. A public type defers
 * it while an argument is generic: see "Deferring a type" in docs/internals.md.
 */
export type ConvertCase<Text extends string, Target extends Style, Options> = Text extends Unusual
  ? Convert<Text, Target, Options>
  : Options extends DefaultWordOptions
    ? Text extends InOneCase
      ? FromSnake<Lowercase<Text>, Target> // `user_id` or `USER_ID`.
      : Text extends `${string}_${string}`
        ? Convert<Text, Target> // `user_ID`.
        : FromMarked<MarkCapitals<Text>, Text, Target> // `userId` or `UserId`.
    : Convert<Text, Target, Options>;

/** Converts a text whose options have been checked. Twin of {@link Convert}. */
export function convert(text: string, style: Style, options: WordOptions | undefined): string {
  const keepAcronyms = options?.keepAcronyms && isMixedCase(text);
  let result = "";
  split(text, options?.splitDigits, (word, kept) => {
    const afterBreak = result !== "" && kept === "";
    result += kept + formatWord(word, afterBreak, style, keepAcronyms);
  });
  return result;
}

/** Returns `text` in a style. Twin of {@link ConvertCase}. */
export function convertCase(text: string, style: Style, options: OptionsOrIndex<WordOptions>): string {
  check("text", text, aString);
  return convert(text, style, takeOptions(options, wordChecks));
}
