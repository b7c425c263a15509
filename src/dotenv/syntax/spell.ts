import type { Quote } from "./characters.js";
import { ENCRYPTED_PREFIX } from "./lint.js";
import { type Entry, scan } from "./scan.js";
import { hasSubstitutions } from "./template.js";

/** Characters that mean nothing to a shell or to any other reader of .env files. */
const PLAIN = /^[\w@%+=:,./-]*$/;
/** What ends a comment, for the parser or for an editor. */
const LINE_BREAK_OR_CONTROL = /[\p{Cc}\u2028\u2029]/u;
const QUOTES: readonly Quote[] = ["'", '"', "`"];

type NameAndValue = Pick<Entry, "name" | "value">;

/** The first form of a value that reads back exactly, if any does. The reader decides, so the two always agree. */
export function spell(value: string): string | undefined {
  if (PLAIN.test(value) && !value.startsWith(ENCRYPTED_PREFIX)) return value;
  // Quotes around their own kind read back here and in dotenv, but hardly anywhere else.
  const quotes = [...QUOTES].sort((one, other) => Number(value.includes(one)) - Number(value.includes(other)));
  // A carriage return as such would be read as a line end.
  const escaped = value.replaceAll("\r", "\\r");
  return quotes.map((quote) => quote + escaped + quote).find((spelling) => readsBack(spelling, value));
}

/** For an entry in a comment, which a second line would not be part of. Line breaks become escapes where they can. */
export function spellOnOneLine(value: string): string | undefined {
  const usual = spell(value);
  if (usual !== undefined && !LINE_BREAK_OR_CONTROL.test(usual)) return usual + guardFor(usual);
  const escaped = `"${value.replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
  return readsBack(escaped, value) && !LINE_BREAK_OR_CONTROL.test(escaped) ? escaped : undefined;
}

/** Whether the spelling gives this value with expansion on and off. */
function readsBack(spelling: string, value: string): boolean {
  const [entry] = entriesOf(`A=${spelling}`);
  return entry?.value === value && !hasSubstitutions(value, entry.quote);
}

/**
 * A closing quote with a backslash before it gives way to a later quote that could close the value too, as in `B='#1'`
 * on the next line. This comment holds a quote that cannot, which ends the search. It is written only when needed.
 */
export function guardFor(spelling: string): string {
  const quote = spelling.at(-1);
  return spelling.at(-2) === "\\" ? ` # ${quote}\\${quote} ends the value` : "";
}

/** The first entry that a whole text reads differently than was meant. Each may be right alone and wrong together. */
export function findMisread(text: string, expected: readonly NameAndValue[]): NameAndValue | undefined {
  const actual = entriesOf(text);
  const misread = expected.find(
    ({ name, value }, index) => actual[index]?.name !== name || actual[index].value !== value,
  );
  return misread ?? actual[expected.length];
}

export function entriesOf(text: string): Entry[] {
  const entries: Entry[] = [];
  scan(text, (entry) => entries.push(entry));
  return entries;
}
