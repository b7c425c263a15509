// Most keys are ordinary: words in snake, camel, Pascal or constant case. The compiler converts those here, by way of
// snake case, at a small part of the cost of `Convert`, which takes over at the first doubt. See "The fast path" in
// docs/internals.md.
//
// Each set of templates is a named union, because the compiler instantiates any other anew at every use.

import type { AsciiLower, Digit, Punctuation, Times8, TooLong } from "./characters.js";
import type { Convert } from "./convert-type.js";
import type { Style } from "./join.js";
import type { StartsWord } from "./split-type.js";

/**
 * Nine words or more. `SnakeToPascal` is not tail-recursive, which lets keys share the work on their endings but
 * limits the number of words.
 */
type ManyWords = `${Times8<`${string}_`>}${string}`;

/** The texts that need the full rule. `object` catches a branded string, and a key may be a number or a symbol. */
type Unusual = `${string}${"-" | " "}${string}` | ManyWords | TooLong | object | number | symbol;

/** Over sixty templates, so it is asked only where punctuation would change the case of a letter. */
type Punctuated = `${string}${Exclude<Punctuation, "_">}${string}` | `_${string}`;

/**
 * The texts that the fast path turns away: the unusual ones, or all if an option is on. Testing a text against this
 * also defers a public type until its options are known: see "Deferring a type" in docs/internals.md.
 */
export type NeedsFullRule<Options> = Options extends unknown
  ? Options[keyof Options] extends false | undefined
    ? Unusual
    : PropertyKey
  : never;

// Converting both ways makes these refuse `string` and every template too. `null` only makes each a named union.
export type AllLower = Lowercase<Uppercase<string>> | null;
type AllUpper = Uppercase<Lowercase<string>> | null;

/** Gives what `Convert` would, for a text that is not among {@link NeedsFullRule}: `"user_id", "camel"` → `"userId"` */
export type FastPath<Text extends string, Target extends Style> = Text extends AllLower
  ? // A bare `Text` would let `any` through, and let the type expected of a call widen its argument.
    FromSnake<Lowercase<Text>, Target>
  : // The constraint spares the compiler a search through the recursion, as in `Convert`.
    FromCapitals<Text, Target> extends infer Result extends string
    ? Result
    : never;

// Step 1: from the other styles to snake case.

type FromCapitals<Text extends string, Target extends Style> = Text extends AllUpper
  ? Text extends Punctuated
    ? Convert<Text, Target>
    : FromSnake<Lowercase<Text>, Target> // `USER_ID`.
  : Text extends `${string}_${string}`
    ? Convert<Text, Target> // `user_ID`.
    : FromMarked<MarkCapitals<Text>, Text, Target>; // `userId` or `UserId`.

/** `"I"` → `"_i"`, and `"d"` → `"d"`. Punctuation gives a capital, which sends the text to `Convert`. */
type MarkCapital<Character extends string> =
  Character extends Uppercase<AsciiLower>
    ? `_${Lowercase<Character>}`
    : Character extends Punctuation
      ? "X"
      : Character;

/**
 * Takes four characters a step, and stops as soon as the rest is lowercase.
 *
 * `"userId"` → `"user_id"`, and `"UserID"` → `"_user_i_d"`
 */
type MarkCapitals<Text extends string, Done extends string = ""> =
  Lowercase<Text> extends Text
    ? `${Done}${Text}`
    : Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
      ? MarkCapitals<
          Rest,
          `${Done}${MarkCapital<First>}${MarkCapital<Second>}${MarkCapital<Third>}${MarkCapital<Fourth>}`
        >
      : Text extends `${infer First}${infer Rest}`
        ? MarkCapitals<Rest, `${Done}${MarkCapital<First>}`>
        : string; // `Text` is not a literal.

/** A marked text with a word of one letter, as `_h_t_t_p_code`, or with so many words that joining may shorten it. */
type MayHoldAcronym = `${string}_${AsciiLower}_${string}` | ManyWords;

/** Goes on from what `MarkCapitals` made of `Text`: `"_user_id", "UserId", "kebab"` → `"user-id"` */
type FromMarked<Marked extends string, Text extends string, Target extends Style> = Marked extends MayHoldAcronym
  ? FromJoined<Marked extends `${infer Start}_${infer Rest}` ? JoinAcronyms<Rest, `${Start}_`> : never, Text, Target>
  : Marked extends AllLower
    ? Target extends "camel"
      ? Uncapitalize<Text> // Its words are capitalised already.
      : FromSnake<Marked extends `_${infer Rest}` ? Rest : Marked, Target>
    : Convert<Text, Target>; // It has punctuation, or a capital outside ASCII.

/** Takes the text after the first mark, and removes the marks inside acronyms: `"h_t_t_p_code"` → `"http_code"` */
type JoinAcronyms<
  Marked extends string,
  Done extends string,
> = Marked extends `${infer Word}_${infer Capital}${infer Rest}`
  ? JoinAcronyms<`${Capital}${Rest}`, `${Done}${Word}${BreakAfter<Word, Rest>}`>
  : `${Done}${Marked}`;

/** After a lone capital, it is for the word rule to say whether the next one starts a word. */
type BreakAfter<Word, Rest extends string> = Word extends AsciiLower
  ? StartsWord<"upper", Rest> extends true
    ? "_"
    : ""
  : "_";

/** Goes on from what `JoinAcronyms` made of `Text`: `"_http_code", "HTTPCode", "camel"` → `"httpCode"` */
type FromJoined<Joined extends string, Text extends string, Target extends Style> = Joined extends ManyWords
  ? Convert<Text, Target>
  : Joined extends AllLower
    ? FromSnake<Joined extends `_${infer Rest}` ? Rest : Joined, Target>
    : Convert<Text, Target>;

// Step 2: from snake case to the target.

/** `"user_id", "pascal"` → `"UserId"` */
type FromSnake<Text extends string, Target extends Style> = Target extends "camel"
  ? Text extends `${infer Word}_${infer Rest}`
    ? `${BeforeBreak<Word>}${SnakeToPascal<Rest>}` extends never
      ? Convert<Text, "camel">
      : `${Word}${SnakeToPascal<Rest>}`
    : Text // One word.
  : Target extends "snake"
    ? Text
    : Target extends "constant"
      ? Uppercase<Text>
      : Target extends "pascal"
        ? Text extends Punctuated
          ? Convert<Text, Target> // A word after punctuation needs a capital too.
          : OrConvert<SnakeToPascal<Text>, Text, Target>
        : OrConvert<SnakeToKebab<Text>, Text, Target>;

type EndsInLetterOrDigit = `${string}${AsciiLower}` | `${string}${Digit}`;

/** `Word`, if a `_` after it is surely a break: `"user"` → `"user"`, while `"a."` and `""` → `never` */
type BeforeBreak<Word extends string> = Word extends EndsInLetterOrDigit ? Word : never;

/** `Result`, unless the fast path gave up with `never`. */
type OrConvert<Result, Text extends string, Target extends Style> = [Result] extends [never]
  ? Convert<Text, Target>
  : Result;

/** `"user_id"` → `"UserId"`. Gives `never` if a word does not start with a letter, as its `_` may have to be kept. */
type SnakeToPascal<Text extends string> =
  Text extends Capitalize<string>
    ? never
    : Text extends `${infer Word}_${infer Rest}`
      ? `${Capitalize<BeforeBreak<Word>>}${SnakeToPascal<Rest>}`
      : Capitalize<Text>;

/** `"user_id"` → `"user-id"`, or `never` as in `SnakeToPascal`. */
type SnakeToKebab<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? Rest extends Capitalize<string>
    ? never
    : `${BeforeBreak<Word>}-${SnakeToKebab<Rest>}`
  : Text;
