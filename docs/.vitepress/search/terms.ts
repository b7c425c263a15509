// How words become terms, so that the reader's words meet the manual's: "removing passwords" finds "omit a secret".

import { stemmer } from "stemmer";

/** The words of a question that say nothing of its subject. */
const FILLERS = new Set(
  `a about all an and any are as at be by can could do does every for from how i if in into is it its me my need of on
  one or our should so some that the their them these this to use using want we what when where which why with you your`.split(
    /\s+/,
  ),
);

/** Each line is one term. */
const SYNONYMS = [
  "omit drop remove strip delete discard",
  "hide redact mask censor scrub sanitize",
  "secret password credential sensitive",
  "convert change transform turn",
  "exclude skip ignore",
  "keep preserve retain",
  "pick allowlist whitelist",
  "date timestamp datetime",
  "nested deep deeply recursive recursively",
  "key property field",
  "config configuration configure settings",
  "env environment",
  "variable var",
  "check validate validation verify",
  "load read",
  "write save",
  "merge combine",
  "cycle circular cyclic",
  "speed fast slow performance benchmark",
  "install installation",
  "expand expansion interpolate interpolation",
  "locale language translation i18n",
];

const mainStems = new Map(
  SYNONYMS.map((line) => line.split(" ").map(stemmer)).flatMap((stems) => stems.map((stem) => [stem, stems[0]])),
);

/** The term for a word that is typed, or none if it is a filler. */
export function termOf(word: string): string | undefined {
  if (FILLERS.has(word.toLowerCase())) return undefined;
  const stem = stemmer(word);
  return mainStems.get(stem) ?? stem;
}

/** The terms for a word on a page: its own, those of its parts (`snake` in `snakeCase`), and itself, to complete. */
export function termsOf(word: string): string[] {
  if (!termOf(word)) return [];
  const terms = [word, ...word.split(/(?<=[a-z])(?=[A-Z])/)].flatMap((part) => termOf(part) ?? []);
  return [...new Set([word.toLowerCase(), ...terms])];
}

/** The words of a text, among which are those of code: `a|b` and `<T>` are cut as `a, b` is. */
export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
