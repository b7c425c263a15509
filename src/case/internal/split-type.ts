// The word rule. split.ts has the same steps for the run time, under the same numbers and names.

import type { IsWide } from "../../data/types/certainty.js";
import type { Digit, Punctuation, Separator, TooLong } from "./characters.js";

// Step 1: the kind of a character.

type CharacterKind = "punctuation" | "caseless" | "digit" | "lower" | "upper";

/**
 * The first whole character. Before version 7 the compiler takes one UTF-16 unit at a time, so a letter outside the
 * basic plane shows as two caseless halves that have a case together.
 */
export type FirstCharacter<Text extends string> = Text extends `${infer First}${infer Second}${string}`
  ? KindOf<First> | KindOf<Second> extends "caseless"
    ? KindOf<`${First}${Second}`> extends "caseless"
      ? First
      : `${First}${Second}`
    : First
  : Text;

/** `"a"` → `"lower"`, `"名"` → `"caseless"`, and `"_"` or the end of the text → `"punctuation"` */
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

// Step 2: a break at a separator.

/**
 * The punctuation to keep after a word: `Character`, or `""` if it is a separator that only marks a break.
 *
 * `"lower", "_", "id"` → `""`, and `"digit", "_", "2"` → `"_"`
 */
type UnlessBreak<
  Before extends CharacterKind,
  Character extends string,
  Rest extends string,
> = Character extends Separator
  ? FirstKind<Rest> extends "upper" | "lower" | Exclude<"digit", Before>
    ? ""
    : Character
  : Character;

// Step 3: a break between two characters of a word.

/**
 * Whether a capital starts a word, given what stands before it and the text after it. The last capital of a run does,
 * unless only a plural s follows.
 *
 * The `S` of `HTTPServer` → `true`, and the `L` of `URLs` → `false`
 */
export type StartsWord<Before extends CharacterKind, Rest extends string> = Before extends "upper"
  ? FirstKind<Rest extends `s${infer AfterPlural}` ? AfterPlural : Rest> extends "lower"
    ? true
    : false
  : true;

/**
 * Whether a word ends between two characters with no punctuation between them, given their kinds and the text after.
 *
 * `"lower", "upper"`, as in `userId` → `true`, and `"lower", "digit"`, as in `line1` → `SplitDigits`
 */
type BreaksInside<
  Before extends CharacterKind,
  Current extends CharacterKind,
  Rest extends string,
  MixedCase,
  SplitDigits,
> = Before extends "punctuation"
  ? false // The word has only just begun.
  : Current extends "upper"
    ? MixedCase extends true
      ? StartsWord<Before, Rest>
      : false // All capitals, as in `I18N`.
    : Current extends Exclude<"digit", Before>
      ? SplitDigits // The first digit of a run.
      : false;

// Step 4: the scan.

/** A linked list of words, last first, each with the punctuation kept before it. A tuple costs ten times as much. */
export interface WordList<Earlier = unknown, Kept = string, Word = string> {
  earlier: Earlier;
  kept: Kept;
  word: Word;
}

/** The end of a {@link WordList}. It is not `null`, which without `strict` would pass for a list. */
export type NoWords = "none";

/**
 * Cuts `Text` into words, a character at a time. `Done` holds the finished words, `Kept` and `Word` the current one,
 * and `Before` is the kind of the last character. The last word is empty if the text is, or if it ends in punctuation.
 *
 * `"a.userId"` → the list `a`, `.user`, `Id`
 */
export type Split<
  Text extends string,
  MixedCase,
  SplitDigits,
  Done = NoWords,
  Before extends CharacterKind = "punctuation",
  Kept extends string = "",
  Word extends string = "",
  Character extends string = FirstCharacter<Text>,
> = Text extends ""
  ? WordList<Done, Kept, Word>
  : Text extends `${Character}${infer Rest}`
    ? KindOf<Character> extends "punctuation"
      ? Before extends "punctuation"
        ? // More punctuation, which is all kept.
          Split<Rest, MixedCase, SplitDigits, Done, "punctuation", `${Kept}${Character}`>
        : // Punctuation ends the word.
          Split<
            Rest,
            MixedCase,
            SplitDigits,
            WordList<Done, Kept, Word>,
            "punctuation",
            UnlessBreak<Before, Character, Rest>
          >
      : BreaksInside<Before, KindOf<Character>, Rest, MixedCase, SplitDigits> extends true
        ? // The character starts the next word.
          Split<Rest, MixedCase, SplitDigits, WordList<Done, Kept, Word>, KindOf<Character>, "", Character>
        : // The word goes on.
          Split<Rest, MixedCase, SplitDigits, Done, KindOf<Character>, Kept, `${Word}${Character}`>
    : never;

/** `"userID"` → `true`, and `"USER_ID"` → `false` */
export type IsMixedCase<Text extends string> = Text extends Uppercase<Text> ? false : true;

/** `object` catches a branded string. The union has a name, or the compiler would build `TooLong` anew at each use. */
type Unreadable = TooLong | object;

/** Whether {@link Split} can read `Text`: it is a literal, and not too long. */
export type CanSplit<Text extends string> = Text extends Unreadable ? false : IsWide<Text> extends true ? false : true;
