// The word rule. split.ts has the same steps for the run time, under the same names.

import type { IsWide } from "../../data/types/certainty.js";
import type { Digit, Punctuation, Separator, TooLong } from "./characters.js";

type Kind = "punctuation" | "caseless" | "digit" | "lower" | "upper";

/** A word and the punctuation kept before it, linked to the pieces before it. A tuple would cost ten times as much. */
export interface Pieces<Earlier = unknown, Kept = string, Word = string> {
  earlier: Earlier;
  kept: Kept;
  word: Word;
}

/**
 * Before version 7 the compiler takes one UTF-16 unit at a time, so a letter outside the basic plane shows as two
 * caseless halves that have a case together.
 */
export type FirstCharacter<Text extends string> = Text extends `${infer First}${infer Second}${string}`
  ? KindOf<First> | KindOf<Second> extends "caseless"
    ? KindOf<`${First}${Second}`> extends "caseless"
      ? First
      : `${First}${Second}`
    : First
  : Text;

type KindOf<Character extends string> = Character extends Punctuation | ""
  ? "punctuation"
  : Character extends Digit
    ? "digit"
    : Character extends Lowercase<Character>
      ? Character extends Uppercase<Character>
        ? "caseless"
        : "lower"
      : "upper";

type FirstKind<Text extends string> = KindOf<FirstCharacter<Text>>;

/** The punctuation that ends a word, or nothing if it is a break. */
type UnlessBreak<Before extends Kind, Character extends string, Rest extends string> = Character extends Separator
  ? FirstKind<Rest> extends "upper" | "lower" | Exclude<"digit", Before>
    ? ""
    : Character
  : Character;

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
  Done = null,
  Before extends Kind = "punctuation",
  Kept extends string = "",
  Word extends string = "",
  Character extends string = FirstCharacter<Text>,
> = Text extends ""
  ? Pieces<Done, Kept, Word>
  : Text extends `${Character}${infer Rest}`
    ? KindOf<Character> extends "punctuation"
      ? Before extends "punctuation"
        ? Split<Rest, MixedCase, SplitDigits, Done, "punctuation", `${Kept}${Character}`>
        : Split<
            Rest,
            MixedCase,
            SplitDigits,
            Pieces<Done, Kept, Word>,
            "punctuation",
            UnlessBreak<Before, Character, Rest>
          >
      : BreaksInside<Before, KindOf<Character>, Rest, MixedCase, SplitDigits> extends true
        ? Split<Rest, MixedCase, SplitDigits, Pieces<Done, Kept, Word>, KindOf<Character>, "", Character>
        : Split<Rest, MixedCase, SplitDigits, Done, KindOf<Character>, Kept, `${Word}${Character}`>
    : never;

export type IsMixedCase<Text extends string> = Text extends Uppercase<Text> ? false : true;

/** Whether {@link Split} can read `Text`: it is a literal, and not too long. */
export type CanSplit<Text extends string> = Text extends TooLong | object
  ? false
  : IsWide<Text> extends true
    ? false
    : true;
