import { takeOptions } from "../data/callback.js";
import { aString, check } from "../data/check.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import { type WordArguments, type WordOptions, wordChecks } from "./internal/options.js";
import { split } from "./internal/split.js";
import type { CanSplit, IsMixedCase, Split, WordList } from "./internal/split-type.js";

/** `unknown`, once the options are known: see "Deferring a type" in docs/internals.md. */
type OnceKnown<Options> = Options[keyof Options] extends unknown ? unknown : never;

/** Distributes over `SplitDigits`, so that `boolean` gives both outcomes. */
type WordsOf<Text extends string, SplitDigits> = SplitDigits extends unknown
  ? WithoutPunctuation<Split<Text, IsMixedCase<Text>, SplitDigits>>
  : never;

/** The list `a`, `.user`, `Id` → `["a", "user", "Id"]` */
type WithoutPunctuation<Last, Found extends string[] = []> = Last extends WordList
  ? WithoutPunctuation<Last["earlier"], Last["word"] extends "" ? Found : [Last["word"], ...Found]>
  : Found;

/**
 * The words of a string type, as a tuple. Twin of {@link words}.
 *
 * Punctuation is dropped. It is exact for a literal of up to 512 characters, and `string[]` for anything else.
 *
 * @typeParam Text - The string, in any style.
 * @typeParam Options - How it is cut into words: see {@link WordOptions}.
 * @see {@link CamelCase} and {@link SnakeCase}, which join the same words again.
 *
 * @example
 * ```ts
 * type Parts = Words<"parseHTTPResponse">; // => ["parse", "HTTP", "Response"]
 * ```
 */
export type Words<Text extends string, Options extends WordOptions = NoOptions> =
  Text extends OnceKnown<Options>
    ? CanSplit<Text> extends true
      ? WordsOf<`${Text}`, OptionValue<Options, "splitDigits", false>>
      : string[]
    : never;

/**
 * Splits a string into its words, as they are spelled. Twin of {@link Words}.
 *
 * Punctuation is dropped.
 *
 * @param text - The string, in any style.
 * @param options - How it is cut into words: see {@link WordOptions}.
 * @see {@link camelCase} and {@link snakeCase}, which join the same words again.
 *
 * @example
 * ```ts
 * words("user_IDs"); // => ["user", "IDs"]
 * ```
 */
export function words<Text extends string, const Options extends WordOptions = NoOptions>(
  text: Text,
  ...options: WordArguments<Text, Options>
): Words<Text, Options> {
  check("text", text, aString);
  const splitDigits = takeOptions<Options>(options, wordChecks)?.splitDigits;
  const found: string[] = [];
  split(text, splitDigits, (word) => {
    if (word !== "") found.push(word);
  });
  return found as Words<Text, Options>;
}
