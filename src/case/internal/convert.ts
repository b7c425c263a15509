import { aString, check, checkOptions } from "../../data/check.js";
import type { Convert } from "./convert-type.js";
import { type Style, spell } from "./join.js";
import { type WordOptions, wordChecks } from "./options.js";
import type { FromMarked, FromSnake, InOneCase, MarkCapitals, Unusual } from "./shortcut.js";
import { isMixedCase, split } from "./split.js";

type SwitchesOff = { readonly splitDigits?: false | undefined; readonly keepAcronyms?: false | undefined };

/**
 * `Text` in the style `Target`. Twin of {@link convertCase}.
 *
 * A public type uses this behind an `extends unknown`, which holds it back while an argument is generic. A bare alias
 * would lose its name, and a user's declaration file would have to spell out everything below.
 */
export type ConvertCase<Text extends string, Target extends Style, Options> = Text extends Unusual
  ? Convert<Text, Target, Options>
  : Options extends SwitchesOff
    ? Text extends InOneCase
      ? FromSnake<Lowercase<Text>, Target>
      : Text extends `${string}_${string}`
        ? Convert<Text, Target>
        : FromMarked<MarkCapitals<Text>, Text, Target>
    : Convert<Text, Target, Options>;

/** Converts a text whose options have been checked. Twin of {@link Convert}. */
export function convert(text: string, style: Style, options: WordOptions | undefined): string {
  const keepAcronyms = options?.keepAcronyms && isMixedCase(text);
  let result = "";
  split(text, options?.splitDigits, (word, kept) => {
    result += kept + spell(word, !!result && !kept, style, keepAcronyms);
  });
  return result;
}

/** Returns `text` in a style. Twin of {@link ConvertCase}. */
export function convertCase<Text extends string, Target extends Style, Options extends WordOptions>(
  text: Text,
  style: Target,
  options: Options | undefined,
): ConvertCase<Text, Target, Options> {
  check("text", text, aString);
  checkOptions(options, wordChecks);
  return convert(text, style, options) as ConvertCase<Text, Target, Options>;
}
