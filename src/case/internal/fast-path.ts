// Most keys are ordinary: words in snake, camel, Pascal or constant case. The compiler converts those here, by way of
// snake case, at a small part of the cost of `Convert`, which takes over at the first doubt.
//
// Each union of patterns has a name because the compiler instantiates an inline one, member by member, at every use.

import type { AsciiLower, Punctuation, Times8, TooLong } from "./characters.js";
import type { Convert } from "./convert-type.js";
import type { Style } from "./join.js";

/** `SnakeToPascal` is not tail-recursive, which lets keys share the work on their endings but limits the words. */
type ManyWords = `${Times8<`${string}_`>}${string}`;

/** The texts that the fast path turns away at once. `object` catches a branded string. */
export type Unusual = `${string}${Exclude<Punctuation, "_">}${string}` | `_${string}` | ManyWords | TooLong | object;

/** Only a literal survives the trip through both cases, so this also turns away `string` and every pattern. */
export type InOneCase = Lowercase<Uppercase<string>> | Uppercase<Lowercase<string>>;

// Step 1: from camel or Pascal case to snake case.

/** `"I"` → `"_i"`, and `"d"` → `"d"` */
type MarkCapital<Character extends string> =
  Character extends Uppercase<AsciiLower> ? `_${Lowercase<Character>}` : Character;

/**
 * Takes four characters a step, and stops as soon as the rest is lowercase.
 *
 * `"userId"` → `"user_id"`, and `"UserID"` → `"_user_i_d"`
 */
export type MarkCapitals<Text extends string, Done extends string = ""> =
  Lowercase<Text> extends Text
    ? `${Done}${Text}`
    : Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
      ? MarkCapitals<
          Rest,
          `${Done}${MarkCapital<First>}${MarkCapital<Second>}${MarkCapital<Third>}${MarkCapital<Fourth>}`
        >
      : Text extends `${infer First}${infer Rest}`
        ? MarkCapitals<Rest, `${Done}${MarkCapital<First>}`>
        : string; // No literal.

/** A word of one letter shows that two capitals stood together, and the rule for acronyms is `Convert`'s. */
type UnusualOnceMarked = `${string}_${AsciiLower}_${string}` | ManyWords;

/** Goes on from what `MarkCapitals` made of `Text`: `"_user_id", "UserId", "kebab"` → `"user-id"` */
export type FromMarked<
  Marked extends string,
  Text extends string,
  Target extends Style,
> = Marked extends UnusualOnceMarked
  ? Convert<Text, Target>
  : Marked extends Lowercase<Uppercase<string>>
    ? Target extends "camel"
      ? Uncapitalize<Text> // Its words are capitalised already.
      : FromSnake<Marked extends `_${infer Rest}` ? Rest : Marked, Target>
    : Convert<Text, Target>; // A capital outside ASCII is left.

// Step 2: from snake case to the target.

/** `"user_id", "pascal"` → `"UserId"` */
export type FromSnake<Text extends string, Target extends Style> = Target extends "camel"
  ? Text extends `${infer Word}_${infer Rest}`
    ? SnakeToPascal<Rest> extends never
      ? Convert<Text, "camel">
      : `${Word}${SnakeToPascal<Rest>}`
    : Text // One word.
  : Target extends "snake"
    ? Text
    : Target extends "constant"
      ? Uppercase<Text>
      : Target extends "pascal"
        ? OrConvert<SnakeToPascal<Text>, Text, Target>
        : OrConvert<SnakeToKebab<Text>, Text, Target>;

/** `Result`, unless the fast path gave up with `never`. */
type OrConvert<Result, Text extends string, Target extends Style> = [Result] extends [never]
  ? Convert<Text, Target>
  : Result;

/** `"user_id"` → `"UserId"`. It gives `never` where a word starts with no letter, as its `_` may then be no break. */
type SnakeToPascal<Text extends string> =
  Text extends Capitalize<Text>
    ? never
    : Text extends `${infer Word}_${infer Rest}`
      ? `${Capitalize<Word>}${SnakeToPascal<Rest>}`
      : Capitalize<Text>;

/** `"user_id"` → `"user-id"`, or `never` as in `SnakeToPascal`. */
type SnakeToKebab<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? Rest extends Capitalize<string>
    ? never
    : `${Word}-${SnakeToKebab<Rest>}`
  : Text;
