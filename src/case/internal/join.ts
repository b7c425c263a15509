import { characterAt } from "./split.js";
import type { FirstCharacter, NoWords, WordList } from "./split-type.js";

export type Style = "camel" | "pascal" | "snake" | "kebab" | "constant";

/** `"URL"` → `"Url"`, or `"URL"` if acronyms are kept */
type CapitalizeWord<
  Word extends string,
  KeepAcronyms,
  Spelling extends string = KeepAcronyms extends true ? Word : Lowercase<Word>,
> = Spelling extends `${FirstCharacter<Spelling>}${infer Rest}`
  ? `${Uppercase<FirstCharacter<Spelling>>}${Rest}`
  : never;

function capitalizeWord(word: string, keepAcronyms: boolean | undefined): string {
  const spelling = keepAcronyms ? word : word.toLowerCase();
  const first = characterAt(spelling, 0);
  return first.toUpperCase() + spelling.slice(first.length);
}

/** `"Id"` after a break → `"Id"` in camel case, and `"_ID"` in constant case. Twin of {@link formatWord}. */
type FormatWord<Word extends string, AfterBreak, Target extends Style, KeepAcronyms> = Target extends "camel" | "pascal"
  ? [Target, AfterBreak] extends ["camel", false]
    ? Lowercase<Word>
    : CapitalizeWord<Word, KeepAcronyms>
  : `${AfterBreak extends true ? (Target extends "kebab" ? "-" : "_") : ""}${Target extends "constant"
      ? Uppercase<Word>
      : Lowercase<Word>}`;

/** Writes one word in a style, with the break before it. Twin of {@link FormatWord}. */
export function formatWord(word: string, afterBreak: boolean, style: Style, keepAcronyms: boolean | undefined): string {
  if (style === "pascal" || (style === "camel" && afterBreak)) return capitalizeWord(word, keepAcronyms);
  const cased = style === "constant" ? word.toUpperCase() : word.toLowerCase();
  const separator = style === "kebab" ? "-" : "_";
  return afterBreak ? separator + cased : cased;
}

/** A word follows a break unless it is the first, or has punctuation kept before it. */
type IsAfterBreak<Last extends WordList> = Last["earlier"] extends NoWords
  ? false
  : Last["kept"] extends ""
    ? true
    : false;

/** Writes words in a style, from the last to the first: the list `a`, `.user`, `Id` → `"a.user_id"` */
export type Join<Last, Target extends Style, KeepAcronyms, Text extends string = ""> = Last extends WordList
  ? Join<
      Last["earlier"],
      Target,
      KeepAcronyms,
      `${Last["kept"]}${FormatWord<Last["word"], IsAfterBreak<Last>, Target, KeepAcronyms>}${Text}`
    >
  : Text;
