import { firstCharacter, type Piece } from "./split.js";
import type { FirstCharacter } from "./split-type.js";

export type Style = "camel" | "pascal" | "snake" | "kebab" | "constant";

type Capitalise<Word extends string, KeepAcronyms> =
  FirstCharacter<KeepAcronyms extends true ? Word : Lowercase<Word>> extends [
    infer First extends string,
    infer Rest extends string,
  ]
    ? `${Uppercase<First>}${Rest}`
    : never;

function capitalise(word: string, keepAcronyms: boolean | undefined): string {
  const spelled = keepAcronyms ? word : word.toLowerCase();
  const first = firstCharacter(spelled, 0);
  return first.toUpperCase() + spelled.slice(first.length);
}

type Spell<Word extends string, AfterBreak, Target extends Style, KeepAcronyms> = Target extends "camel" | "pascal"
  ? [Target, AfterBreak] extends ["camel", false]
    ? Lowercase<Word>
    : Capitalise<Word, KeepAcronyms>
  : `${AfterBreak extends true ? (Target extends "kebab" ? "-" : "_") : ""}${Target extends "constant" ? Uppercase<Word> : Lowercase<Word>}`;

function spell(word: string, afterBreak: boolean, style: Style, keepAcronyms: boolean | undefined): string {
  if (style === "camel" || style === "pascal") {
    return style === "camel" && !afterBreak ? word.toLowerCase() : capitalise(word, keepAcronyms);
  }
  return (
    (afterBreak ? (style === "kebab" ? "-" : "_") : "") +
    (style === "constant" ? word.toUpperCase() : word.toLowerCase())
  );
}

/** Writes words in a style. Twin of {@link join}. */
export type Join<Pieces, Target extends Style, KeepAcronyms, Text extends string = ""> = Pieces extends [
  [infer Kept extends string, infer Word extends string],
  ...infer Rest,
]
  ? Join<
      Rest,
      Target,
      KeepAcronyms,
      `${Text}${Kept}${Spell<Word, Text extends "" ? false : Kept extends "" ? true : false, Target, KeepAcronyms>}`
    >
  : Text;

/** Writes words in a style. Twin of {@link Join}. */
export function join(pieces: Piece[], style: Style, keepAcronyms: boolean | undefined): string {
  let text = "";
  for (const [kept, word] of pieces) text += kept + spell(word, text !== "" && kept === "", style, keepAcronyms);
  return text;
}
