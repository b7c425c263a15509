// The word rule. split-type.ts has the same steps, in the same order and under the same names.

export type Kind = "punctuation" | "digit" | "upper" | "lower" | "caseless";

/** A word and the punctuation kept before it. Where none is kept, the word is the first or it follows a break. */
export interface Piece {
  kept: string;
  word: string;
}

/** A character outside the basic plane takes two UTF-16 units. */
function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
}

export function firstCharacter(text: string, index: number): string {
  return text.slice(index, index + widthAt(text, index));
}

function kindOf(text: string, index: number): Kind {
  if (index >= text.length) return "punctuation";
  const code = text.charCodeAt(index);
  if (code >= 97 && code <= 122) return "lower";
  if (code >= 65 && code <= 90) return "upper";
  if (code >= 48 && code <= 57) return "digit";
  if (code < 128) return "punctuation";
  const character = firstCharacter(text, index);
  if (character.toLowerCase() !== character) return "upper";
  return character.toUpperCase() !== character ? "lower" : "caseless";
}

/** The punctuation that ends a word, or nothing if it is a break. */
function unlessBreak(before: Kind, text: string, index: number): string {
  const character = text[index] as string;
  if (character !== "_" && character !== "-" && character !== " ") return character;
  const after = kindOf(text, index + 1);
  return after === "upper" || after === "lower" || (after === "digit" && before !== "digit") ? "" : character;
}

/** Whether an upper letter starts a word, given what stands before it and the text from `next` on. */
function startsWord(before: Kind, text: string, next: number): boolean {
  if (before !== "upper") return true;
  // The last of a run starts a word, unless only a plural s follows.
  return kindOf(text, text[next] === "s" ? next + 1 : next) === "lower";
}

function breaksInside(
  before: Kind,
  current: Kind,
  text: string,
  next: number,
  mixedCase: boolean,
  splitDigits: boolean | undefined,
): boolean | undefined {
  if (before === "punctuation") return false;
  if (current === "upper") return mixedCase && startsWord(before, text, next);
  return current === "digit" && before !== "digit" && splitDigits;
}

/** Cuts `text` into words. The last word is empty if the text is, or if it ends in punctuation. */
export function split(text: string, mixedCase: boolean, splitDigits: boolean | undefined): Piece[] {
  const done: Piece[] = [];
  let before: Kind = "punctuation";
  let kept = "";
  let start = 0;
  for (let index = 0, next = 0; index < text.length; index = next) {
    const current = kindOf(text, index);
    next += widthAt(text, index);
    if (current === "punctuation") {
      if (before === "punctuation") {
        kept += text[index];
      } else {
        done.push({ kept, word: text.slice(start, index) });
        kept = unlessBreak(before, text, index);
      }
      start = next;
    } else if (breaksInside(before, current, text, next, mixedCase, splitDigits)) {
      done.push({ kept, word: text.slice(start, index) });
      kept = "";
      start = index;
    }
    before = current;
  }
  done.push({ kept, word: text.slice(start) });
  return done;
}
