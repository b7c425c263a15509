type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Digit = Characters<"0123456789">;
type Lower = Characters<"abcdefghijklmnopqrstuvwxyz">;
type Upper = Uppercase<Lower>;
type Letter = Lower | Upper;

// Both rules match [the previous character, the current one, the rest].
type Break = [Letter, "_" | "-" | " ", `${Letter | Digit}${string}`] | [Digit, "_" | "-" | " ", `${Letter}${string}`];
type WordStart = [Lower | Digit, Upper, string] | [Upper, Upper, `${Lower}${string}`];

type Convert<Text, Previous = "", Done extends string = ""> = Text extends `${infer Head}${infer Rest}`
  ? [Previous, Head, Rest] extends Break
    ? Convert<Rest, Head, `${Done}_`>
    : Convert<Rest, Head, `${Done}${[Previous, Head, Rest] extends WordStart ? "_" : ""}${Lowercase<Head>}`>
  : Done;

export type SnakeCase<Text extends string> = Text extends unknown
  ? Record<never, never> extends Record<Text, true> // Not a literal, so the result cannot be known.
    ? string
    : Convert<Text extends Uppercase<Text> ? Lowercase<Text> : Text>
  : never;

const BREAK = /(?<=[a-z])[-_ ](?=[a-z\d])|(?<=\d)[-_ ](?=[a-z])/gi;
const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;

export function snakeCase<Text extends string>(text: Text): SnakeCase<Text> {
  const source = text === text.toUpperCase() ? text.toLowerCase() : text;
  return source.replace(BREAK, "_").replace(WORD_START, "_").toLowerCase() as SnakeCase<Text>;
}
