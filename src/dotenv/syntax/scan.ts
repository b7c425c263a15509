import { codeAt, HASH, isSpace, LINE_FEED, type Quote, quoteOf } from "./characters.js";
import { findClosingQuote, unescapeLineBreaks } from "./quotes.js";
import { findSeparator, hasSeparator, unquoteAtSeparators } from "./separators.js";

/** One assignment. Positions are offsets in the scanned text. */
export interface Entry {
  readonly name: string;
  /** Without its quotes, and not yet expanded. */
  readonly value: string;
  /** The quotes that were taken off the value, if any. */
  readonly quote: Quote | undefined;
  readonly line: number;
  /** From the indentation to the end of any comment, without the line end. */
  readonly start: number;
  readonly end: number;
  /** The value as it is written, quotes included. An empty one sits right after the `=`. */
  readonly valueStart: number;
  readonly valueEnd: number;
}

type OnInvalidLine = (line: number, start: number, end: number) => void;

/**
 * Reads a text whose lines end in line feeds, in linear time. The values are those that dotenv gives, except that an
 * entry reaches into a later line only through an open quote.
 */
export function scan(text: string, onEntry: (entry: Entry) => void, onInvalidLine?: OnInvalidLine): void {
  const separators = hasSeparator(text);
  // Both are kept until they are passed, or a text with few of them would be searched to its end for every entry.
  let nextLineFeed = -1;
  let nextHash = -1;
  let line = 1;

  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    if (text.charCodeAt(start) === LINE_FEED) {
      end = start;
      line++;
      continue;
    }
    if (nextLineFeed < start) nextLineFeed = indexOrEnd(text, "\n", start);
    const first = skipSpaces(text, start);
    const head = readHead(text, first);

    if (head === undefined) {
      end = separators ? findSeparator(text, first, nextLineFeed) : nextLineFeed;
      if (first < end && text.charCodeAt(first) !== HASH) onInvalidLine?.(line, start, end);
    } else {
      const firstLine = line;
      let valueStart = skipSpaces(text, head.end);
      const opening = quoteOf(codeAt(text, valueStart));
      const closing = opening === undefined ? -1 : findClosingQuote(text, valueStart, opening);
      let valueEnd = closing + 1;
      if (closing === -1) {
        // Without a closing quote, the value ends at a hash or with its line.
        if (nextHash < valueStart) nextHash = indexOrEnd(text, "#", valueStart);
        valueEnd = skipSpacesBack(text, Math.min(nextHash, nextLineFeed), head.end);
        valueStart = Math.min(valueStart, valueEnd);
      }
      // Pass the line feeds inside a quoted value.
      for (; nextLineFeed < valueEnd; line++) nextLineFeed = indexOrEnd(text, "\n", nextLineFeed + 1);
      end = separators ? findSeparator(text, valueEnd, nextLineFeed) : nextLineFeed;

      // Outer quotes also come off when inner ones kept them from closing, as in "say "hi" now".
      const quote = opening && valueEnd - valueStart >= 2 && text[valueEnd - 1] === opening ? opening : undefined;
      let value = quote ? text.slice(valueStart + 1, valueEnd - 1) : text.slice(valueStart, valueEnd);
      if (!quote && separators && hasSeparator(value)) value = unquoteAtSeparators(value);
      if (opening === '"') value = unescapeLineBreaks(value);
      onEntry({ name: head.name, value, quote, line: firstLine, start, end, valueStart, valueEnd });
    }
    // A separator starts a new entry, but editors do not count it as a line.
    if (end === nextLineFeed) line++;
  }
}

const EQUALS = 0x3d;
/** `NAME=`, `NAME =` or `NAME: `, with or without `export`. A colon needs white space after it. */
const HEAD = /(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:[^\S\n]|:(?=\n))/y;

function readHead(text: string, from: number): { name: string; end: number } | undefined {
  const nameEnd = skipName(text, from);
  if (nameEnd === from) return undefined;
  // Nearly every entry is a plain NAME=, which is quicker to read without the regular expression.
  if (codeAt(text, nameEnd) === EQUALS) return { name: text.slice(from, nameEnd), end: nameEnd + 1 };
  HEAD.lastIndex = from;
  const name = HEAD.exec(text)?.[1];
  return name === undefined ? undefined : { name, end: HEAD.lastIndex };
}

/** Letters, digits, `_`, `-` and `.`, the commonest first. */
function isNameCharacter(code: number): boolean {
  const isLetterOrUnderscore = (code >= 0x41 && code <= 0x5a) || code === 0x5f || (code >= 0x61 && code <= 0x7a);
  return isLetterOrUnderscore || (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x2e;
}

function skipName(text: string, from: number): number {
  let at = from;
  while (at < text.length && isNameCharacter(text.charCodeAt(at))) at++;
  return at;
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

function skipSpacesBack(text: string, from: number, limit: number): number {
  let at = from;
  while (at > limit && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}
