import type { Digit } from "../../../case/internal/characters.js";
import type { IsWide } from "../../../data/types/certainty.js";

/**
 * Whatever a variable can become without a schema.
 *
 * @example
 * ```ts
 * const env: { PORT: string } = { PORT: "80" };
 * const config = objectify({ env }); // type: { port: EnvValue }
 * ```
 */
export type EnvValue = string | number | boolean | (string | number | boolean)[];

/** What `trim` removes. */
type Space =
  | ("\t" | "\n" | "\v" | "\f" | "\r" | " " | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003")
  | ("\u2004" | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f")
  | ("\u205f" | "\u3000" | "\ufeff");

/** Twin of {@link isListItem}, for a text without a comma. */
type IsListItem<Text> = Text extends "" | `${Space}${string}` | `${string}${Space}` ? false : true;

/** Whether a comma list gives `text` back as it is. */
export function isListItem(text: string): boolean {
  return /^[^,]+$/.test(text) && text === text.trim();
}

/** The compiler infers a literal from a numeral only if the literal prints the same, which is the rule wanted here. */
type GuessScalar<Text extends string> =
  Lowercase<Text> extends `${infer Flag extends boolean}`
    ? Flag
    : Text extends `${infer Numeral extends number}`
      ? number extends Numeral
        ? Text
        : Numeral
      : Text;

function guessScalar(text: string): string | number | boolean {
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  return Number.isFinite(+text) && `${+text}` === text ? +text : text;
}

/** A list too long for the compiler's 1,000 steps widens. */
type GuessList<Whole, Text extends string, Items extends unknown[] = []> = Items["length"] extends 500
  ? Whole | (string | number | boolean)[]
  : Text extends `${infer Item},${infer Rest}`
    ? IsListItem<Item> extends true
      ? GuessList<Whole, Rest, [...Items, GuessScalar<Item>]>
      : Whole
    : IsListItem<Text> extends true
      ? [...Items, GuessScalar<Text>]
      : Whole;

type GuessLiteral<Text extends string> = Text extends `${"[" | "{"}${string}`
  ? Text
  : Text extends `${string},${string}`
    ? GuessList<Text, `${Text}`>
    : GuessScalar<Text>;

type IsOpen<Text extends string> = Text extends object ? true : IsWide<Text>;

/** Every value that a text of this type can give. Twin of {@link guessValue}. */
export type Guess<Text extends string> = Text extends unknown
  ? IsOpen<Text> extends false
    ? GuessLiteral<Text>
    : Text extends `${number}` | `${bigint}`
      ? Text | number
      : string extends Text
        ? EnvValue
        : Text | (string | number | boolean)[] | (MayBeScalar<Text> extends true ? number | boolean : never)
  : never;

type MayBeScalar<Pattern> = Pattern extends `${infer First}${string}`
  ? First extends Digit | "-" | "t" | "T" | "f" | "F"
    ? true
    : IsWide<First>
  : true;

/** The value that `envy` would have been given to write a text of this type. */
export type Unwrite<Text extends string> = Text extends unknown
  ? IsOpen<Text> extends false
    ? GuessLiteral<Text>
    : Text extends `${bigint}`
      ? bigint
      : Text extends `${number}`
        ? number
        : Text
  : never;

/** Converts a text only where `envy` would write the same text back. Twin of {@link Guess}. */
export function guessValue(text: string): EnvValue {
  const items = text.split(",");
  return items.length > 1 && !/^[[{]/.test(text) && items.every(isListItem)
    ? items.map(guessScalar)
    : guessScalar(text);
}

export { guessValue as guess };
