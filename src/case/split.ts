// The word rule. split-type.ts has the same steps, in the same order and under the same names.

export type Kind = "punctuation" | "digit" | "upper" | "lower" | "caseless";

/** A word and the punctuation kept before it. Where none is kept, the word is the first or it follows a break. */
export type Piece = [kept: string, word: string];

/** The character at `index`: two UTF-16 units outside the basic plane, and none past the end. */
export function firstCharacter(text: string, index: number): string {
  return text.slice(index, index + ((text.codePointAt(index) as number) > 0xffff ? 2 : 1));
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

/** Whether a separator between these two kinds of character is a break. */
function separates(before: Kind, after: Kind): boolean {
  return (
    before !== "punctuation" && (after === "upper" || after === "lower" || (after === "digit" && before !== "digit"))
  );
}

/** Whether an upper letter starts a word, given what stands before it and the text from `next` on. */
function startsWord(before: Kind, text: string, next: number): boolean {
  if (before !== "upper") return true;
  // The last of a run starts a word, unless only a plural s follows.
  return kindOf(text, text[next] === "s" ? next + 1 : next) === "lower";
}

/** Cuts `text` into words. The last word is empty if the text is, or if it ends in punctuation. */
export function split(text: string, mixedCase: boolean, splitDigits: boolean | undefined): Piece[] {
  const pieces: Piece[] = [];
  let before: Kind = "punctuation";
  let kept = "";
  let start = 0;
  for (let index = 0, next = 0; index < text.length; index = next) {
    const kind = kindOf(text, index);
    next += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
    if (kind === "punctuation") {
      if (before !== "punctuation") {
        pieces.push([kept, text.slice(start, index)]);
        kept = "";
      }
      const character = text[index] as string;
      if (!("_- ".includes(character) && separates(before, kindOf(text, next)))) kept += character;
      start = next;
    } else if (
      before !== "punctuation" &&
      (kind === "upper"
        ? mixedCase && startsWord(before, text, next)
        : kind === "digit" && splitDigits && before !== "digit")
    ) {
      pieces.push([kept, text.slice(start, index)]);
      kept = "";
      start = index;
    }
    before = kind;
  }
  pieces.push([kept, text.slice(start)]);
  return pieces;
}
