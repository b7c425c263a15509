// The name that a key gets from the word rule alone, before any option that lists keys.

import type { Convert, Digit, FastPath, NeedsFullRule, Style, WordOptions } from "../../case/internal/shared.js";
import { convert } from "../../case/internal/shared.js";
import type { RuntimeKey } from "../../data/types/certainty.js";
import type { NoOptions } from "../../data/types/options.js";
import { cached, type Namer } from "./cache.js";

// A UUID is data, and would be mangled, so it stays as it is.

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

type HexLetter = "a" | "b" | "c" | "d" | "e" | "f";

/** Writes `x` for each hex digit: `"9c-1d"` → `"xx-xx"`. Any other character, or too many, gives `never`. */
type HexLayout<Text, Done extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? Done extends UuidLayout
    ? never
    : First extends Digit | HexLetter | Uppercase<HexLetter>
      ? HexLayout<Rest, `${Done}x`>
      : First extends "-"
        ? HexLayout<Rest, `${Done}-`>
        : never
  : Text extends ""
    ? Done
    : never;

type UuidLayout = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

type FiveGroups = `${string}-${string}-${string}-${string}-${string}`;

type IsUuid<Key> = Key extends FiveGroups ? (UuidLayout extends HexLayout<Key> ? true : false) : false;

/** The name of a key that is not for the fast path. Of the numbers, only those with an exponent have a letter. */
type FullRuleName<Key, Target extends Style, Words> = Key extends string
  ? IsUuid<Key> extends true
    ? Key
    : Convert<Key, Target, Words>
  : RuntimeKey<Key> extends `${string}e${string}`
    ? Convert<`${Key & number}`, Target, Words>
    : Key;

/**
 * `"user_id", "camel"` → `"userId"`. Twin of {@link ruleNamer}.
 *
 * `FullRuleKeys` is a parameter so that it is worked out once for all the keys.
 */
export type RuleName<
  Key,
  Target extends Style,
  Words = NoOptions,
  FullRuleKeys = NeedsFullRule<Words>,
> = Key extends FullRuleKeys
  ? FullRuleName<Key, Target, Words> extends infer Name extends PropertyKey
    ? Name // The constraint spares the compiler a search through the recursion, as in `Convert`.
    : never
  : FastPath<Key & string, Target>;

/** A function under `toJSON` keeps its name, or the object would no longer serialise. Twin of `ToJSONName`. */
function isToJSONMethod(key: string, source: { toJSON?: unknown } | undefined): boolean {
  return key === "toJSON" && typeof source?.toJSON === "function";
}

/** One namer, with its cache, for each style and setting of the word options. */
const namers: Record<string, Namer> = /* @__PURE__ */ Object.create(null);

/** A function that converts keys to a style. Twin of {@link RuleName}. */
export function ruleNamer(style: Style, { splitDigits = false, keepAcronyms = false }: WordOptions = {}): Namer {
  const setting = splitDigits || keepAcronyms ? `${style} ${splitDigits} ${keepAcronyms}` : style;
  namers[setting] ??= cached((key, source) =>
    UUID.test(key) || isToJSONMethod(key, source) ? key : convert(key, style, { splitDigits, keepAcronyms }),
  );
  return namers[setting];
}
