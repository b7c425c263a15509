import { firstCharacter } from "./split.js";
import type { FirstCharacter, Pieces } from "./split-type.js";

export type Style = "camel" | "pascal" | "snake" | "kebab" | "constant";

type Capitalise<
  Word extends string,
  KeepAcronyms,
  Spelling extends string = KeepAcronyms extends true ? Word : Lowercase<Word>,
> = Spelling extends `${FirstCharacter<Spelling>}${infer Rest}`
  ? `${Uppercase<FirstCharacter<Spelling>>}${Rest}`
  : never;

type Spell<Word extends string, AfterBreak, Target extends Style, KeepAcronyms> = Target extends "camel" | "pascal"
  ? [Target, AfterBreak] extends ["camel", false]
    ? Lowercase<Word>
    : Capitalise<Word, KeepAcronyms>
  : `${AfterBreak extends true ? (Target extends "kebab" ? "-" : "_") : ""}${Target extends "constant" ? Uppercase<Word> : Lowercase<Word>}`;

/** Writes one word in a style, with the break before it. Twin of {@link Spell}. */
export function spell(word: string, afterBreak: boolean, style: Style, keepAcronyms: boolean | undefined): string {
  if (style === "pascal" || (style === "camel" && afterBreak)) {
    const spelling = keepAcronyms ? word : word.toLowerCase();
    const first = firstCharacter(spelling);
    return first.toUpperCase() + spelling.slice(first.length);
  }
  return (
    (afterBreak ? (style === "kebab" ? "-" : "_") : "") +
    (style === "constant" ? word.toUpperCase() : word.toLowerCase())
  );
}

type IsAfterBreak<Last extends Pieces> = Last["earlier"] extends null ? false : Last["kept"] extends "" ? true : false;

/** Writes words in a style. */
export type Join<Last, Target extends Style, KeepAcronyms, Text extends string = ""> = Last extends Pieces
  ? Join<
      Last["earlier"],
      Target,
      KeepAcronyms,
      `${Last["kept"]}${Spell<Last["word"], IsAfterBreak<Last>, Target, KeepAcronyms>}${Text}`
    >
  : Text;
