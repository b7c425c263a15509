import { aString, check, checkOptions } from "../data/check.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import { type WordOptions, wordChecks } from "./internal/options.js";
import { split } from "./internal/split.js";
import type { CanSplit, IsMixedCase, Pieces, Split } from "./internal/split-type.js";

type WordsOf<Text extends string, SplitDigits> = SplitDigits extends unknown
  ? WithoutPunctuation<Split<Text, IsMixedCase<Text>, SplitDigits>>
  : never;

type WithoutPunctuation<Last, Found extends string[] = []> = Last extends Pieces
  ? WithoutPunctuation<Last["earlier"], Last["word"] extends "" ? Found : [Last["word"], ...Found]>
  : Found;

/**
 * The words of `Text` as they are spelled, without punctuation. Twin of {@link words}.
 *
 * @example
 * ```ts
 * type Parts = Words<"parseHTTPResponse">; // => ["parse", "HTTP", "Response"]
 * ```
 */
export type Words<Text extends string, Options extends WordOptions = NoOptions> = Text extends unknown
  ? CanSplit<Text> extends true
    ? WordsOf<`${Text}`, OptionValue<Options, "splitDigits", false>>
    : string[]
  : never;

/**
 * Returns the words of `text` as they are spelled, without punctuation. Twin of {@link Words}.
 *
 * @example
 * ```ts
 * words("user_IDs"); // => ["user", "IDs"]
 * ```
 */
export function words<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  options?: Options,
): Words<Text, Options> {
  check("text", text, aString);
  checkOptions(options, wordChecks);
  const found: string[] = [];
  split(text, options?.splitDigits, (word) => {
    if (word !== "") found.push(word);
  });
  return found as Words<Text, Options>;
}
