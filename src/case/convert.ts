import { aString, check, checkOptions } from "../data/check.js";
import { type Join, join, type Style } from "./join.js";
import { type Setting, type WordOptions, wordChecks } from "./options.js";
import { split } from "./split.js";
import type { CanSplit, IsMixedCase, Split } from "./split-type.js";

type Convert<Text extends string, Target extends Style, SplitDigits, KeepAcronyms> = SplitDigits extends unknown
  ? KeepAcronyms extends unknown
    ? Join<Split<Text, IsMixedCase<Text>, SplitDigits>, Target, KeepAcronyms extends true ? IsMixedCase<Text> : false>
    : never
  : never;

/** `Text` in the style `Target`. Twin of {@link convertCase}. */
export type ConvertCase<Text extends string, Target extends Style, Options> = Text extends unknown
  ? CanSplit<Text> extends true
    ? Convert<`${Text}`, Target, Setting<Options, "splitDigits", false>, Setting<Options, "keepAcronyms", false>>
    : string
  : never;

/** Converts a text whose options have been checked. */
export function convert(text: string, style: Style, options: WordOptions | undefined): string {
  const mixedCase = text !== text.toUpperCase();
  return join(split(text, mixedCase, options?.splitDigits), style, mixedCase && options?.keepAcronyms);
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
