export const LINE_FEED = 0x0a;
export const HASH = 0x23;
export const BACKSLASH = 0x5c;

export type Quote = "'" | '"' | "`";

export function quoteOf(code: number): Quote | undefined {
  return code === 0x22 ? '"' : code === 0x27 ? "'" : code === 0x60 ? "`" : undefined;
}

export function isName(text: string): boolean {
  return /^[\w.-]+$/.test(text);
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
