// Finds where a message shows a value or a part of one, in any letter case. Values are indexed by their n-grams, so the
// time is linear in the length of the values and the messages.

import { decodedForms, encodedForms } from "./encodings.js";

/** The characters of a message from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface ValueFinder {
  add(secret: string): void;
  /** The spans that match a value, in order and apart from each other. */
  find(message: string): Span[];
}

/** The shortest part of a value that is looked for. A shorter value counts only whole, as a word of its own. */
const gramLength = 4;

/** Letters that a value shares with the inside of a longer word are chance below this length: "tion", "require". */
const lengthBeyondChance = 8;

const wordCharacter = /[\p{L}\p{N}]/u;

/** Lower case with every character in its place, which `toLowerCase` does not promise. */
function fold(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}

/** Whether `position` is between two characters of one word. */
function isInsideWord(text: string, position: number): boolean {
  return wordCharacter.test(text[position - 1] ?? "") && wordCharacter.test(text[position] ?? "");
}

/** "at least 10" does not show the value `1`, nor "base64" `64`. But "got 1ms" shows `1`, and "pin731" `731`. */
function standsAlone(text: string, { start, end }: Span): boolean {
  const value = text.slice(start, end);
  const startsApart = !isInsideWord(text, start);
  if (!/^\d+$/.test(value)) return (startsApart && !isInsideWord(text, end)) || (value.length > 2 && /\d/.test(value));
  const isDigit = (position: number): boolean => /\d/.test(text[position] ?? "");
  return !isDigit(end) && (value.length > 2 ? !isDigit(start - 1) : startsApart);
}

/** The stretches of `true` in a list. */
function spansOf(flags: readonly boolean[]): Span[] {
  const spans: Span[] = [];
  let start = flags.indexOf(true);
  while (start >= 0) {
    const after = flags.indexOf(false, start);
    const end = after < 0 ? flags.length : after;
    spans.push({ start, end });
    start = flags.indexOf(true, end);
  }
  return spans;
}

/** Whether a stretch that a value shares with `text` is more than the ends of two words, or a short word. */
function isBeyondChance(text: string, { start, end }: Span): boolean {
  // Each captures what stands before the letters, then the letters. Safari before 16.4 has no lookbehind.
  const leadingLetters = /^()(\p{L}+)(?![\p{L}\p{N}])/u;
  const trailingLetters = /(^|[^\p{L}\p{N}])(\p{L}+)$/u;
  const dropIfShort = (match: string, before: string, letters: string): string =>
    letters.length < lengthBeyondChance ? before : match;
  let shared = text.slice(start, end);
  if (isInsideWord(text, start)) shared = shared.replace(leadingLetters, dropIfShort);
  if (isInsideWord(text, end)) shared = shared.replace(trailingLetters, dropIfShort);
  return shared.trim().length >= gramLength;
}

export function createValueFinder(firstSecrets: readonly string[]): ValueFinder {
  const added = new Set<string>();
  const grams = new Set<string>();
  const shortValues = new Set<string>();

  function addGrams(form: string): void {
    for (let start = 0; start + gramLength <= form.length; start++) grams.add(form.slice(start, start + gramLength));
  }

  function add(secret: string): void {
    if (added.has(secret)) return;
    added.add(secret);
    const plainForms = [secret, ...decodedForms(secret)].map((form) => fold(form.trim()));
    for (const form of plainForms) if (form && form.length < lengthBeyondChance) shortValues.add(form);
    for (const form of new Set([...plainForms, ...encodedForms(secret).map(fold)])) addGrams(form);
  }

  function find(message: string): Span[] {
    const text = fold(message);
    const isShared: boolean[] = new Array(text.length).fill(false);
    for (let start = 0; start + gramLength <= text.length; start++) {
      if (grams.has(text.slice(start, start + gramLength))) isShared.fill(true, start, start + gramLength);
    }

    const isShown: boolean[] = new Array(text.length).fill(false);
    for (const span of spansOf(isShared)) {
      if (!isBeyondChance(text, span)) continue;
      const shared = text.slice(span.start, span.end);
      isShown.fill(true, span.end - shared.trimStart().length, span.start + shared.trimEnd().length);
    }

    for (let start = 0; start < text.length; start++) {
      for (let end = start + 1; end < start + lengthBeyondChance && end <= text.length; end++) {
        if (!shortValues.has(text.slice(start, end))) continue;
        if (end - start >= gramLength || standsAlone(text, { start, end })) isShown.fill(true, start, end);
      }
    }
    return spansOf(isShown);
  }

  firstSecrets.forEach(add);
  return { add, find };
}
