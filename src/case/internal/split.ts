// The word rule. split-type.ts has the same steps for the compiler, under the same numbers and names.

// Step 1: the kind of a character.

const PUNCTUATION = 0;
const CASELESS = 1;
const DIGIT = 2;
const LOWER = 3;
const UPPER = 4;

type KindCode = typeof PUNCTUATION | typeof CASELESS | typeof DIGIT | typeof LOWER | typeof UPPER;

const LAST_ASCII = "\x7f";

/** The last code point that takes one UTF-16 unit. */
const BASIC_PLANE_END = 0xffff;

/** The whole character at `index`, where `text[index]` would give half of some. Past the end it is `""`. */
export function characterAt(text: string, index: number): string {
  const isPair = (text.codePointAt(index) ?? 0) > BASIC_PLANE_END;
  return isPair ? text.slice(index, index + 2) : text.charAt(index);
}

export function isMixedCase(text: string): boolean {
  return text !== text.toUpperCase();
}

function kindOf(character: string): KindCode {
  if (character >= "a" && character <= "z") return LOWER;
  if (character >= "A" && character <= "Z") return UPPER;
  if (character >= "0" && character <= "9") return DIGIT;
  if (character <= LAST_ASCII) return PUNCTUATION; // The rest of ASCII, and the end of the text.
  if (character !== character.toLowerCase()) return UPPER;
  return isMixedCase(character) ? LOWER : CASELESS;
}

// Step 2: a break at a separator.

function isBreak(before: KindCode, character: string, after: KindCode): boolean {
  const isSeparator = character === "_" || character === "-" || character === " ";
  const startsWord = after === LOWER || after === UPPER || (after === DIGIT && before !== DIGIT);
  return isSeparator && before !== PUNCTUATION && startsWord;
}

// Step 3: a break between two characters of a word.

/** Whether a capital starts a word, given what stands before it and where the text after it begins. */
function startsWord(before: KindCode, text: string, next: number): boolean {
  if (before !== UPPER) return true;
  // The last capital of a run starts a word, unless only a plural s follows.
  const afterPlural = text[next] === "s" ? next + 1 : next;
  return kindOf(characterAt(text, afterPlural)) === LOWER;
}

// Step 4: the scan.

/** Takes a word, with the punctuation kept before it. Where none is kept, the word is the first or follows a break. */
type TakeWord = (word: string, kept: string) => void;

/** A word is empty where punctuation stands at an end, or next to more of it. */
export function split(text: string, splitDigits: boolean | undefined, take: TakeWord): void {
  let before: KindCode = PUNCTUATION;
  let kept = "";
  let start = 0;
  let mixedCase: boolean | undefined;
  for (let index = 0; index < text.length; ) {
    const character = characterAt(text, index);
    const current = kindOf(character);
    const next = index + character.length;
    let breaksInside = splitDigits && current === DIGIT && before !== DIGIT;
    if (current === UPPER) {
      // A lower letter shows that the case is mixed, which is slow to ask outright.
      mixedCase ??= before === LOWER || isMixedCase(text);
      breaksInside = mixedCase && startsWord(before, text, next);
    }
    if (current === PUNCTUATION) {
      take(text.slice(start, index), kept);
      kept = isBreak(before, character, kindOf(characterAt(text, next))) ? "" : character;
      start = next;
    } else if (breaksInside && before !== PUNCTUATION) {
      take(text.slice(start, index), kept);
      kept = "";
      start = index;
    }
    before = current;
    index = next;
  }
  take(text.slice(start), kept);
}
