// Most keys are ordinary: words in snake, camel, Pascal or constant case. The compiler converts those here, by way of
// snake case, at a small part of the cost of `Convert`, which takes over at the first doubt.
//
// Each union of patterns has a name because the compiler instantiates an inline one, member by member, at every use.

import type { AsciiLower, Punctuation, Times8, TooLong } from "./characters.js";
import type { Convert } from "./convert-type.js";
import type { Style } from "./join.js";

/** `Humps` is not tail-recursive, which lets keys share the work on their endings but limits the number of words. */
type ManyWords = `${Times8<`${string}_`>}${string}`;

/** `object` catches a branded string. */
export type Unusual = `${string}${Exclude<Punctuation, "_">}${string}` | `_${string}` | ManyWords | TooLong | object;

/** Only a literal survives the trip through both cases, so this also turns away `string` and every pattern. */
export type InOneCase = Lowercase<Uppercase<string>> | Uppercase<Lowercase<string>>;

type Mark<Character extends string> = Character extends Uppercase<AsciiLower> ? `_${Lowercase<Character>}` : Character;

/** Takes four characters a step, and stops as soon as the rest is lowercase. */
export type MarkCapitals<Text extends string, Done extends string = ""> =
  Lowercase<Text> extends Text
    ? `${Done}${Text}`
    : Text extends `${infer First}${infer Second}${infer Third}${infer Fourth}${infer Rest}`
      ? MarkCapitals<Rest, `${Done}${Mark<First>}${Mark<Second>}${Mark<Third>}${Mark<Fourth>}`>
      : Text extends `${infer First}${infer Rest}`
        ? MarkCapitals<Rest, `${Done}${Mark<First>}`>
        : string;

/** A word of one letter shows that two capitals stood together, and the rule for acronyms is `Convert`'s. */
type UnusualOnceMarked = `${string}_${AsciiLower}_${string}` | ManyWords;

export type FromMarked<
  Marked extends string,
  Text extends string,
  Target extends Style,
> = Marked extends UnusualOnceMarked
  ? Convert<Text, Target>
  : Marked extends Lowercase<Uppercase<string>>
    ? FromSnake<Marked extends `_${infer Rest}` ? Rest : Marked, Target>
    : Convert<Text, Target>;

export type FromSnake<Text extends string, Target extends Style> = Target extends "camel"
  ? Text extends `${infer Word}_${infer Rest}`
    ? Humps<Rest> extends never
      ? Convert<Text, "camel">
      : `${Word}${Humps<Rest>}`
    : Text
  : Target extends "snake"
    ? Text
    : Target extends "constant"
      ? Uppercase<Text>
      : Target extends "pascal"
        ? OrConvert<Humps<Text>, Text, Target>
        : OrConvert<Dashes<Text>, Text, Target>;

type OrConvert<Result, Text extends string, Target extends Style> = [Result] extends [never]
  ? Convert<Text, Target>
  : Result;

/** This and `Dashes` give `never` where a word does not start with a letter, as its `_` may then be no break. */
type Humps<Text extends string> =
  Text extends Capitalize<Text>
    ? never
    : Text extends `${infer Word}_${infer Rest}`
      ? `${Capitalize<Word>}${Humps<Rest>}`
      : Capitalize<Text>;

type Dashes<Text extends string> = Text extends `${infer Word}_${infer Rest}`
  ? Rest extends Capitalize<string>
    ? never
    : `${Word}-${Dashes<Rest>}`
  : Text;
