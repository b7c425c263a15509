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
    : Convert<Rest, Head, `${Done}${[Previous, Head, Rest] extends WordStart ? "_" : ""}${Uppercase<Head>}`>
  : Done;

// A prefix that is empty, or has its own underscore, is used as it is.
type Start<Prefix extends string> = Prefix extends "" | `${string}_`
  ? Prefix
  : Record<never, never> extends Record<Prefix, true> // Not a literal, so the names cannot be known.
    ? string
    : `${Convert<Prefix extends Uppercase<Prefix> ? Lowercase<Prefix> : Prefix>}_`;

export type WithPrefix<Env, Prefix extends string> = Prefix extends unknown
  ? { [Name in keyof Env as Name extends string | number ? `${Start<Prefix>}${Name}` : never]: Env[Name] }
  : never;

const BREAK = /(?<=[a-z])[-_ ](?=[a-z\d])|(?<=\d)[-_ ](?=[a-z])/gi;
const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;

function constantCase(text: string): string {
  const source = text === text.toUpperCase() ? text.toLowerCase() : text;
  return source.replace(BREAK, "_").replace(WORD_START, "_").toUpperCase();
}

export function withPrefix<Env extends object, Prefix extends string>(
  env: Env,
  prefix: Prefix,
): WithPrefix<Env, Prefix> {
  const start = prefix === "" || prefix.endsWith("_") ? prefix : `${constantCase(prefix)}_`;
  const entries = Object.entries(env).map(([name, value]) => [start + name, value]);
  return Object.fromEntries(entries) as WithPrefix<Env, Prefix>;
}
