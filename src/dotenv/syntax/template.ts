import type { Quote } from "./characters.js";

/** `$NAME`, `${NAME}`, or `${NAME-word}` and its kin. Positions are offsets in the value. */
export interface Reference {
  readonly form: "bare" | "braced" | "-" | "+" | "?";
  readonly name: string;
  /** With a colon before the operator, an empty value counts as unset. */
  readonly colon: boolean;
  readonly start: number;
  /** Where the word after the operator starts. With no operator it is `end`. */
  readonly wordStart: number;
  readonly end: number;
}

/** A closing brace matches too, so that a search inside a word goes no further than the word. */
const TOKEN = /\\\$|\$([A-Za-z_]\w*)|\$\{([\w.]+)(?:\}|(:?)([-+?]))|\}/g;

/** A value whose references are found one by one, never listed, so that millions of them take no memory. */
export class Template {
  readonly value: string;
  #closings: Int32Array | undefined;

  constructor(value: string) {
    this.value = value;
  }

  /** Whatever is not a well-formed reference is text: `$5`, `$(command)`, `${}`, a `${NAME:-` that never closes. */
  findReference(from: number, to: number): Reference | undefined {
    for (let position = from; position < to; ) {
      TOKEN.lastIndex = position;
      const match = TOKEN.exec(this.value);
      if (match === null) break;
      const { 1: bare, 2: name, 3: colon, 4: operator, index: start } = match;
      position = TOKEN.lastIndex;
      if (bare) return { form: "bare", name: bare, colon: false, start, wordStart: position, end: position };
      if (name === undefined) continue;
      const end = operator === undefined ? position : this.#endOfBraces(start + 1);
      const form = (operator ?? "braced") as Reference["form"];
      if (end !== 0) return { form, name, colon: colon === ":", start, wordStart: position, end };
    }
    return undefined;
  }

  /** The offset after the brace that closes the one at `open`, or 0 if none does. */
  #endOfBraces(open: number): number {
    this.#closings ??= pairBraces(this.value);
    return this.#closings[open] ?? 0;
  }
}

/** All at once, or each reference would search the nested ones again. Plain braces count, as in `${JSON:-{}}`. */
function pairBraces(value: string): Int32Array {
  const ends = new Int32Array(value.length);
  const unclosed: number[] = [];
  for (let at = 0; at < value.length; at++) {
    if (value[at] === "{") unclosed.push(at);
    const open = value[at] === "}" ? unclosed.pop() : undefined;
    if (open !== undefined) ends[open] = at + 1;
  }
  return ends;
}

export function mayHoldReferences(value: string, quote: Quote | undefined): boolean {
  return quote !== "`" && quote !== "'" && value.includes("$");
}

/** The meaning of text that holds no reference. */
export function unescapeDollars(text: string, quote: Quote | undefined): string {
  return quote !== "`" && text.includes("\\$") ? text.split("\\$").join("$") : text;
}

/** Whether expansion could change the value. It errs towards yes for a `${NAME:-` that never closes. */
export function hasSubstitutions(value: string, quote: Quote | undefined): boolean {
  if (!mayHoldReferences(value, quote)) return unescapeDollars(value, quote) !== value;
  // matchAll starts where the last search left the regular expression.
  TOKEN.lastIndex = 0;
  for (const [token] of value.matchAll(TOKEN)) if (token !== "}") return true;
  return false;
}

/** The references in a value, from left to right. Those inside another's braces are included if `nested` is on. */
export function* referencesIn(value: string, quote: Quote | undefined, nested: boolean): Generator<Reference> {
  if (!mayHoldReferences(value, quote)) return;
  const template = new Template(value);
  let reference = template.findReference(0, value.length);
  while (reference !== undefined) {
    yield reference;
    reference = template.findReference(nested ? reference.wordStart : reference.end, value.length);
  }
}

export function refersTo(value: string, quote: Quote | undefined, name: string): boolean {
  for (const reference of referencesIn(value, quote, true)) if (reference.name === name) return true;
  return false;
}
