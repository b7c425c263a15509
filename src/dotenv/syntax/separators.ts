// U+2028 and U+2029 arrive with text pasted from a word processor. dotenv's regular expressions take them for line ends
// in some places and not in others, and the same file has to give the same values here.

export function isSeparator(code: number): boolean {
  return code === 0x2028 || code === 0x2029;
}

export function hasSeparator(text: string): boolean {
  return /[\u2028\u2029]/.test(text);
}

/** A separator ends a comment, an invalid line or a quoted entry. It does not end an unquoted value. */
export function findSeparator(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && !isSeparator(text.charCodeAt(at))) at++;
  return at;
}

/** Inside an unquoted value, a pair of quotes comes off when each stands next to a separator or an end. */
export function unquoteAtSeparators(value: string): string {
  const lastClosing = new Map<string, number>();
  for (const { 0: quote, index } of value.matchAll(/['"`]$/gm)) lastClosing.set(quote, index);
  let result = "";
  let position = 0;
  for (const { 0: quote, index } of value.matchAll(/^['"`]/gm)) {
    const closing = lastClosing.get(quote) ?? -1;
    if (index < position || closing <= index) continue;
    result += value.slice(position, index) + value.slice(index + 1, closing);
    position = closing + 1;
  }
  return result + value.slice(position);
}
