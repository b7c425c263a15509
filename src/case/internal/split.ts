// The word rule. split-type.ts has the same steps for the compiler, under the same names.

/** The kinds of character. Letters that have a case come last, so `kind > digit` asks for one. */
const punctuation = 0;
const caseless = 1;
const digit = 2;
const lower = 3;
const upper = 4;

/** Destructuring reads a whole character, where an index would read half of some. */
export function firstCharacter([character = ""]: string): string {
  return character;
}

export function isMixedCase(text: string): boolean {
  return text !== text.toUpperCase();
}

function kindOf(text: string, index: number): number {
  const code = index < text.length ? (text.codePointAt(index) as number) : 0;
  if (code > 96 && code < 123) return lower;
  if (code > 64 && code < 91) return upper;
  if (code > 47 && code < 58) return digit;
  if (code < 128) return punctuation;
  const character = firstCharacter(text.slice(index));
  return character !== character.toLowerCase() ? upper : isMixedCase(character) ? lower : caseless;
}

/** A piece of punctuation, or nothing if it is a break. */
function unlessBreak(before: number, character: string, after: number): string {
  const isSeparator = character === "_" || character === "-" || character === " ";
  return isSeparator && before !== punctuation && (after > digit || (after === digit && before !== digit))
    ? ""
    : character;
}

/**
 * Hands each word of `text` to `take`, with the punctuation kept before it. Where none is kept, the word is the first
 * or follows a break. A word is empty where punctuation stands at an end, or next to more of it.
 */
export function split(
  text: string,
  splitDigits: boolean | undefined,
  take: (word: string, kept: string) => void,
): void {
  let before = punctuation;
  let kept = "";
  let start = 0;
  let mixedCase: boolean | undefined;
  for (let index = 0, next = 0; index < text.length; index = next) {
    const current = kindOf(text, index);
    // A character outside the basic plane takes two UTF-16 units.
    next += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
    let breaksInside = splitDigits && current === digit && before !== digit;
    if (current === upper) {
      // A lower letter shows that the case is mixed, which is slow to ask outright.
      mixedCase ??= before === lower || isMixedCase(text);
      // The last of a run starts a word, unless only a plural s follows.
      breaksInside = before === upper ? kindOf(text, text[next] === "s" ? next + 1 : next) === lower : mixedCase;
    }
    if (current === punctuation) {
      take(text.slice(start, index), kept);
      kept = unlessBreak(before, text[index] as string, kindOf(text, next));
      start = next;
    } else if (breaksInside && before !== punctuation) {
      take(text.slice(start, index), kept);
      kept = "";
      start = index;
    }
    before = current;
  }
  take(text.slice(start), kept);
}
