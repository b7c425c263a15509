import { BACKSLASH, HASH, isSpace, LINE_FEED, type Quote } from "./characters.js";
import { isSeparator } from "./separators.js";

/**
 * Finds the quote that closes the one at `open`, or -1. A closing quote has nothing but a comment after it on its line.
 * One with a backslash before it closes only if no later one does, which is how `"C:\dir\"` and `"a\"b"` both work.
 *
 * The search stops at the first quote without a backslash. An opening quote never has one, so no two searches for
 * the same kind of quote overlap, and a file of unclosed quotes takes linear time.
 */
export function findClosingQuote(text: string, open: number, quote: Quote): number {
  let closing = -1;
  for (let at = text.indexOf(quote, open + 1); at !== -1; at = text.indexOf(quote, at + 1)) {
    if (endsEntry(text, at + 1)) closing = at;
    if (text.charCodeAt(at - 1) !== BACKSLASH) break;
  }
  return closing;
}

function endsEntry(text: string, from: number): boolean {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED || code === HASH || isSeparator(code)) return true;
    if (!isSpace(code)) return false;
  }
  return true;
}

/** `\n` and `\r` are the only escapes. A backslash does not escape another, so `\\n` holds a line break too. */
export function unescapeLineBreaks(value: string): string {
  let result = "";
  let position = 0;
  for (let at = value.indexOf("\\"); at !== -1; at = value.indexOf("\\", at + 1)) {
    const letter = value[at + 1];
    if (letter !== "n" && letter !== "r") continue;
    result += value.slice(position, at) + (letter === "n" ? "\n" : "\r");
    position = at + 2;
  }
  return position === 0 ? value : result + value.slice(position);
}
