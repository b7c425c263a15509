// The word rule. split.ts has the same steps, in the same order and under the same names.

import type { IsWide } from "../data/certainty.js";
import type { Digit, Punctuation, Separator, TooLong } from "./characters.js";
import type { Kind, Piece } from "./split.js";

/**
 * The first character and the rest. Before version 7 the compiler takes one UTF-16 unit at a time, so a letter outside
 * the basic plane shows as two caseless halves that have a case together.
 */
export type FirstCharacter<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? KindOf<First> extends "caseless"
    ? Rest extends `${infer Second}${infer After}`
      ? [KindOf<Second>, KindOf<`${First}${Second}`>] extends ["caseless", "upper" | "lower"]
        ? [`${First}${Second}`, After]
        : [First, Rest]
      : [First, Rest]
    : [First, Rest]
  : ["", ""];

type KindOf<Character extends string> = Character extends Punctuation | ""
  ? "punctuation"
  : Character extends Digit
    ? "digit"
    : Character extends Lowercase<Character>
      ? Character extends Uppercase<Character>
        ? "caseless"
        : "lower"
      : "upper";

type FirstKind<Text extends string> = KindOf<FirstCharacter<Text>[0]>;

/** Whether a separator between these two kinds of character is a break. */
type Separates<Before extends Kind, After extends Kind> = Before extends "punctuation"
  ? false
  : After extends "upper" | "lower" | Exclude<"digit", Before>
    ? true
    : false;

/** Whether an upper letter starts a word, given what stands before it and the text after it. */
type StartsWord<Before extends Kind, Rest extends string> = Before extends "upper"
  ? FirstKind<Rest extends `s${infer AfterPlural}` ? AfterPlural : Rest> extends "lower"
    ? true
    : false
  : true;

type BreaksInside<
  Before extends Kind,
  Current extends Kind,
  Rest extends string,
  MixedCase,
  SplitDigits,
> = Before extends "punctuation"
  ? false
  : Current extends "upper"
    ? MixedCase extends true
      ? StartsWord<Before, Rest>
      : false
    : Current extends Exclude<"digit", Before>
      ? SplitDigits
      : false;

/** Cuts `Text` into words. The last word is empty if the text is, or if it ends in punctuation. */
export type Split<
  Text extends string,
  MixedCase,
  SplitDigits,
  Pieces extends Piece[] = [],
  Before extends Kind = "punctuation",
  Kept extends string = "",
  Word extends string = "",
> = Text extends ""
  ? [...Pieces, [Kept, Word]]
  : FirstCharacter<Text> extends [infer Character extends string, infer Rest extends string]
    ? Character extends Punctuation
      ? Before extends "punctuation"
        ? Split<Rest, MixedCase, SplitDigits, Pieces, "punctuation", `${Kept}${Character}`>
        : [Character, Separates<Before, FirstKind<Rest>>] extends [Separator, true]
          ? Split<Rest, MixedCase, SplitDigits, [...Pieces, [Kept, Word]]>
          : Split<Rest, MixedCase, SplitDigits, [...Pieces, [Kept, Word]], "punctuation", Character>
      : BreaksInside<Before, KindOf<Character>, Rest, MixedCase, SplitDigits> extends true
        ? Split<Rest, MixedCase, SplitDigits, [...Pieces, [Kept, Word]], KindOf<Character>, "", Character>
        : Split<Rest, MixedCase, SplitDigits, Pieces, KindOf<Character>, Kept, `${Word}${Character}`>
    : never;

export type IsMixedCase<Text extends string> = Text extends Uppercase<Text> ? false : true;

/** Whether {@link Split} can read `Text`: it is a literal, and not too long. */
export type CanSplit<Text extends string> = Text extends TooLong | object
  ? false
  : IsWide<Text> extends true
    ? false
    : true;
