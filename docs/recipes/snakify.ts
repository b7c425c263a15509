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
  : `${Done}${Text & string}`;
type SnakeCase<Text extends string> = Convert<Text extends Uppercase<Text> ? Lowercase<Text> : Text>;

// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };
export type Snakify<Value> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? Snakify<Value[number]>[]
      : readonly Snakify<Value[number]>[]
    : { [Index in keyof Value]: Snakify<Value[Index]> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : { [Key in keyof Value as Key extends string ? SnakeCase<Key> : Key]: Snakify<Value[Key]> };

const BREAK = /(?<=[a-z])[-_ ](?=[a-z\d])|(?<=\d)[-_ ](?=[a-z])/gi;
const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g;

function snakeCase(text: string): string {
  const source = text === text.toUpperCase() ? text.toLowerCase() : text;
  return source.replace(BREAK, "_").replace(WORD_START, "_").toLowerCase();
}

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function snakify<Value>(value: Value): Snakify<Value> {
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item });
    return Object.fromEntries(keys.map((key) => [typeof key === "string" ? snakeCase(key) : key, visit(item[key])]));
  }
  return visit(value) as Snakify<Value>;
}
