// Matches a key against *rules*, each a key or a key pattern. The type and the function of each step stand side by
// side. In the types the rules are a union, with one in `Uncertain` where the list may or may not hold it.

import { aBoolean, aString, type Check, check } from "./check.js";
import { isPlainObject } from "./plain.js";
import type { IsMember, IsWide, RuntimeKey, SingleLiteral, Uncertain } from "./types/certainty.js";
import type { IsEqual } from "./types/compare.js";

/**
 * Stands for every key that passes all of the tests given. It needs at least one, and never matches a symbol.
 *
 * @see {@link deepOmit}, {@link deepReplace}, {@link replace} and {@link camelize}, which take one in the place of a key.
 *
 * @example
 * ```ts
 * const links = { endsWith: "url", ignoreCase: true } as const satisfies KeyPattern;
 * deepOmit({ id: 1, url: "/1", avatarUrl: "/1.png" }, links); // => { id: 1 }
 * ```
 */
export interface KeyPattern {
  /** The whole key. */
  readonly equals?: string | undefined;
  /** Text at the start of the key. */
  readonly startsWith?: string | undefined;
  /** Text at the end of the key. */
  readonly endsWith?: string | undefined;
  /** Text anywhere in the key. */
  readonly contains?: string | undefined;
  /** Compares in lower case. Default `false`. */
  readonly ignoreCase?: boolean | undefined;
  /** @hidden Keeps a `RegExp`, which has `ignoreCase` too, from passing for a pattern. */
  readonly exec?: never;
}

export type KeyRule = PropertyKey | KeyPattern;

// Step 1: the rules that an argument names, alone or in an array.

/** `["a", { endsWith: "_at" }]` → `"a" | { endsWith: "_at" }`, while `("a" | "b")[]` → `Uncertain<"a" | "b">` */
export type KeyRules<Argument, Whole = Argument> = Argument extends readonly unknown[]
  ? [IsEqual<Argument, Whole>, Argument["length"]] extends [true, SingleLiteral<Argument["length"]>]
    ? { [Index in keyof Argument]: OneRule<Argument[Index]> }[number] // One tuple, of a known length.
    : Uncertain<Argument[number]>
  : OneRule<Argument, Whole>;

/** `"a"` → `"a"`, while `"a" | "b"` → `Uncertain<"a" | "b">` and `string` → `Uncertain<string>` */
type OneRule<Rule, Whole = Rule> = Rule extends PropertyKey
  ? [Whole] extends [SingleLiteral<Rule>]
    ? Rule
    : Uncertain<Rule>
  : IsEqual<Rule, Whole> extends true
    ? Rule
    : Uncertain<Rule>; // One pattern of a union.

const patternChecks: Readonly<Record<string, Check>> = {
  equals: aString,
  startsWith: aString,
  endsWith: aString,
  contains: aString,
  ignoreCase: aBoolean,
};

/** Throws a `TypeError` for a pattern that has no test, or a misspelt one. */
function checkPattern(name: string, pattern: Record<string, unknown>): void {
  const given = Object.keys(pattern).filter((test) => pattern[test] !== undefined);
  for (const test of given) {
    if (!Object.hasOwn(patternChecks, test))
      throw new TypeError(`${name} has a pattern with the unknown test "${test}"`);
    check(`"${test}" in a key pattern`, pattern[test], patternChecks[test] as Check);
  }
  if (given.every((test) => test === "ignoreCase")) {
    throw new TypeError(`${name} has an empty pattern: give equals, startsWith, endsWith or contains`);
  }
}

// Step 2: one pattern.

/** `"created_at", { endsWith: "_at" }` → `true`, while `string, { endsWith: "_at" }` → `boolean` */
type MatchesPattern<Key, Pattern, IgnoreCase = Given<Pattern, "ignoreCase">> = Key extends string
  ? IgnoreCase extends unknown
    ? AllOf<
        Passes<Key, "", Given<Pattern, "equals">, "", IgnoreCase>,
        Passes<Key, "", Given<Pattern, "startsWith">, string, IgnoreCase>,
        Passes<Key, string, Given<Pattern, "endsWith">, "", IgnoreCase>,
        Passes<Key, string, Given<Pattern, "contains">, string, IgnoreCase>
      >
    : never
  : false; // A symbol.

/** Stands for a property that a pattern lacks. Without `strict`, `undefined` would vanish from a union. */
type NotGiven = 0;

/** `{ equals: "a" }, "equals"` → `"a"`, and `{ equals?: "a" }, "equals"` → `"a" | undefined | NotGiven` */
type Given<Pattern, Name extends string> = Name extends keyof Pattern
  ? Pattern[Name] | (Pattern extends Record<Name, unknown> ? never : NotGiven)
  : NotGiven;

/** Whether `Key` is `Text` with `Before` and `After` around it, each of which is `""` or `string`. */
type Passes<Key extends string, Before extends string, Text, After extends string, IgnoreCase> = Text extends
  | NotGiven
  | undefined
  ? true
  : [SingleLiteral<Text>] extends [never]
    ? boolean // Any text at all.
    : Folded<Key, IgnoreCase> extends `${Before}${Folded<`${Text & string}`, IgnoreCase>}${After}`
      ? true
      : IsWide<Key> extends true
        ? boolean // An index signature, some of whose keys may pass.
        : false;

type Folded<Text extends string, IgnoreCase> = IgnoreCase extends true ? Lowercase<Text> : Text;

/** `true, boolean, true, true` → `boolean`, and `true, boolean, false, true` → `false` */
type AllOf<First, Second, Third, Fourth> =
  (true & First & Second & Third & Fourth) | (false & (First | Second | Third | Fourth));

/** Checks a pattern, and gives its test of a key. `name` is what an error calls the argument. */
export function patternMatcher(name: string, pattern: KeyPattern): (key: string) => boolean {
  checkPattern(name, { ...pattern });
  // Every key starts with the empty text, ends with it and contains it.
  const { startsWith = "", endsWith = "", contains = "", ignoreCase } = pattern;
  const folded = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const equals = pattern.equals === undefined ? undefined : folded(pattern.equals);
  const start = folded(startsWith);
  const end = folded(endsWith);
  const middle = folded(contains);
  return (key) => {
    const text = folded(key);
    return (
      (equals === undefined || text === equals) && text.endsWith(end) && text.startsWith(start) && text.includes(middle)
    );
  };
}

// Step 3: all the rules.

/**
 * Whether one of the rules matches `Key`. With keys alone it is {@link IsMember}, which is cheaper.
 *
 * `"_id", "name" | { startsWith: "_" }` → `true`, while `"_id", Uncertain<{ startsWith: "_" }>` → `boolean`
 */
export type MatchesKey<Key, Rules> = [Rules] extends [PropertyKey | readonly [perhaps: PropertyKey]]
  ? IsMember<Key, Rules>
  : Key extends unknown // It waits for a mapped type's key, which the compiler first tries as a type parameter.
    ? AnyOf<AnswerOfEach<Key, Rules>>
    : never;

/** Each rule's answer, in a tuple so that a `boolean` stays apart from a `true` and a `false`. */
type AnswerOfEach<Key, Rule> = Rule extends readonly [infer Possible]
  ? [AnswerOfEach<Key, Possible>[0] | false]
  : Rule extends PropertyKey
    ? [IsMember<Key, Rule>]
    : [MatchesPattern<RuntimeKey<Key>, Rule>];

/** `[true] | [boolean]` → `true`, and `[false] | [boolean]` → `boolean` */
type AnyOf<Answers extends [unknown]> = [Extract<Answers, [true]>] extends [never] ? Answers[0] | false : true;

/** Gives the test of a key, as objects hold it. `name` is what an error calls the argument. Twin of {@link MatchesKey}. */
export function keyMatcher(name: string, rules: unknown): (key: string | symbol) => boolean {
  const keys = new Set<string | symbol>();
  const patterns: ((key: string) => boolean)[] = [];
  for (const rule of Array.isArray(rules) ? rules : [rules]) {
    if (typeof rule === "string" || typeof rule === "symbol") keys.add(rule);
    else if (typeof rule === "number") keys.add(String(rule));
    else if (isPlainObject(rule)) patterns.push(patternMatcher(name, rule));
    else throw new TypeError(`${name} must be a key, a key pattern or an array of them`);
  }
  if (patterns.length === 0) return (key) => keys.has(key);
  return (key) => keys.has(key) || (typeof key === "string" && patterns.some((matches) => matches(key)));
}
