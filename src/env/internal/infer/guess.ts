// The value of a variable when there is no schema. A string is converted only if `envy` would write it back the same,
// the letter case of `true` and `false` aside. So `"80"` becomes a number, and `"007"` stays a string.

import type { Digit } from "../../../case/internal/shared.js";
import type { IsWide } from "../../../data/types/certainty.js";

/**
 * Any value that {@link objectify} can make of a variable when there is no schema: a string, a number, a boolean, or an
 * array of those. Pass `defaults` or a `schema` for a narrower type.
 *
 * @see {@link EnvConfig} for a whole config of them.
 *
 * @example
 * ```ts
 * const env: { PORT: string } = { PORT: "80" };
 * const config = objectify({ env }); // type: { port: EnvValue }
 * ```
 */
export type EnvValue = string | number | boolean | (string | number | boolean)[];

// 1. A scalar.

/**
 * The compiler infers a literal from a numeral only if the literal prints the same, which is the rule wanted here.
 *
 * `"TRUE"` → `true`, `"80"` → `80`, and `"007"` → `"007"`
 */
type GuessScalar<Text extends string> =
  Lowercase<Text> extends `${infer Flag extends boolean}`
    ? Flag
    : Text extends `${infer Numeral extends number}`
      ? number extends Numeral
        ? Text // A numeral that would print differently.
        : Numeral
      : Text;

function guessScalar(text: string): string | number | boolean {
  const lowerCase = text.toLowerCase();
  if (lowerCase === "true" || lowerCase === "false") return lowerCase === "true";
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

// 2. A comma list of scalars.

/** What `trim` removes. */
type Whitespace =
  | ("\t" | "\n" | "\v" | "\f" | "\r" | " " | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003")
  | ("\u2004" | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f")
  | ("\u205f" | "\u3000" | "\ufeff");

/** Twin of {@link isListItem}, for a string without a comma: `"a b"` → `true`, while `""` and `" a"` → `false` */
type IsListItem<Text> = Text extends "" | `${Whitespace}${string}` | `${string}${Whitespace}` ? false : true;

/** Whether a comma list gives `text` back as it is. */
export function isListItem(text: string): boolean {
  return text !== "" && !text.includes(",") && text === text.trim();
}

/** A longer list would come too near the compiler's limit of 1,000 steps. */
type MaxListLength = 500;

/** `Unread` is the end of `Whole`: `"a,80"` → `["a", 80]`, and `"Hello, world"` → `"Hello, world"` */
type GuessList<Whole, Unread extends string, Items extends unknown[] = []> = Items["length"] extends MaxListLength
  ? Whole | (string | number | boolean)[] // Too long to tell.
  : Unread extends `${infer Item},${infer Rest}`
    ? IsListItem<Item> extends true
      ? GuessList<Whole, Rest, [...Items, GuessScalar<Item>]>
      : Whole
    : IsListItem<Unread> extends true
      ? [...Items, GuessScalar<Unread>] // The last item.
      : Whole;

// 3. Either of them.

/** The value of a string literal: `"80"` → `80`, `"a,b"` → `["a", "b"]`, and `"[1,2]"` → `"[1,2]"` */
type GuessLiteral<Text extends string> = Text extends `${"[" | "{"}${string}`
  ? Text // It looks like JSON, whose commas make no list.
  : Text extends `${string},${string}`
    ? GuessList<Text, `${Text}`> // The template turns an enum member into its string.
    : GuessScalar<Text>;

/** The value of a variable. Twin of {@link GuessValue}. */
export function guessValue(text: string): EnvValue {
  if (text.startsWith("[") || text.startsWith("{")) return text;
  const items = text.split(",");
  return items.length > 1 && items.every(isListItem) ? items.map(guessScalar) : guessScalar(text);
}

// Types that stand for many strings.

/** `string`, `` `v${number}` `` and `string & Brand` → `true`, and `"80"` → `false` */
type IsWideText<Text extends string> = Text extends object ? true : IsWide<Text>;

/** By the first character: `` `1${string}` `` → `true`, and `` `https://${string}` `` → `false` */
type MayBeNumberOrBoolean<Template> = Template extends `${infer First}${string}`
  ? First extends Digit | "-" | "t" | "T" | "f" | "F"
    ? true
    : IsWide<First>
  : true;

/** Every value that such a string can give: `"80"` → `80`, and `string` → `EnvValue`. Twin of {@link guessValue}. */
export type GuessValue<Text extends string> = Text extends unknown
  ? IsWideText<Text> extends false
    ? GuessLiteral<Text>
    : Text extends `${number}` | `${bigint}`
      ? Text | number // `"007"` is such a string too.
      : string extends Text
        ? EnvValue
        : // Any other template may hold a comma.
          Text | (string | number | boolean)[] | (MayBeNumberOrBoolean<Text> extends true ? number | boolean : never)
  : never;

/** Undoes `PrintLeaf`: `"80"` → `80`, `` `${number}` `` → `number`, and `string` → `string` */
export type OriginalValue<Text extends string> = Text extends unknown
  ? IsWideText<Text> extends false
    ? GuessLiteral<Text>
    : Text extends `${bigint}`
      ? bigint
      : Text extends `${number}`
        ? number
        : Text
  : never;
