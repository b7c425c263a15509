export const LINE_FEED = 0x0a;
export const HASH = 0x23;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;

export type Quote = "'" | '"' | "`";

export function quoteOf(code: number): Quote | undefined {
  return code === 0x22 ? '"' : code === 0x27 ? "'" : code === 0x60 ? "`" : undefined;
}

export function isName(text: string): boolean {
  return text !== "" && skipName(text, 0) === text.length;
}

/** Letters, digits, `_`, `-` and `.`, the commonest first. */
function isNameCharacter(code: number): boolean {
  return (
    (code >= 0x41 && code <= 0x5a) ||
    code === 0x5f ||
    (code >= 0x61 && code <= 0x7a) ||
    (code >= 0x30 && code <= 0x39) ||
    code === 0x2d ||
    code === 0x2e
  );
}

/** White space as JavaScript defines it, the line feed aside. */
export function isSpace(code: number): boolean {
  if (code > 0x20) return code >= 0xa0 && /\s/.test(String.fromCharCode(code));
  return code === 0x20 || (code >= 0x09 && code <= 0x0d && code !== LINE_FEED);
}

export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** The length that {@link normalizeLineEnds} would give, at a small part of the cost. */
export function normalizedLength(text: string): number {
  let { length } = text;
  for (let at = text.indexOf("\r\n"); at !== -1; at = text.indexOf("\r\n", at + 2)) length--;
  return length;
}

/** One read past the end of a string is enough for V8 to compile that call to slower code from then on. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

export function skipName(text: string, from: number): number {
  let at = from;
  while (at < text.length && isNameCharacter(text.charCodeAt(at))) at++;
  return at;
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

export function skipSpacesBack(text: string, from: number, limit: number): number {
  let at = from;
  while (at > limit && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

export function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}
