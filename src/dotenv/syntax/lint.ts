// Finds what may surprise the author of an entry: first what gets a warning, then what gets a notice.

import type { DotenvNotice, DotenvWarning } from "../report.js";
import { codeAt, HASH, type Quote, quoteOf } from "./characters.js";
import type { Entry } from "./scan.js";
import { mayHoldReferences, Template } from "./template.js";

/** What a notice or a warning says about an entry. */
export type Surprise<Report extends { code: string } = DotenvNotice> = Pick<Report, "code"> & { reason: string };

const WINDOWS_PATH = /^"(?:[A-Za-z]:[\\/]|\\\\)/;
const BACKSLASH_BEFORE_LINE_END = { "'": /\\'[^\S\n]*[#\n]/, '"': /\\"[^\S\n]*[#\n]/, "`": /\\`[^\S\n]*[#\n]/ };

/** Each way in which an entry's value may differ from what its author sees. */
export function lint(text: string, entry: Entry): Surprise<DotenvWarning>[] {
  const faults: Surprise<DotenvWarning>[] = [];
  const report = (code: DotenvWarning["code"], reason: string): number => faults.push({ code, reason });
  const { quote, value, valueStart, valueEnd } = entry;
  const written = text.slice(valueStart, valueEnd);
  const opening = quoteOf(codeAt(written, 0));
  const isMultiline = written.includes("\n");
  const runsOn = isMultiline && quote !== undefined && BACKSLASH_BEFORE_LINE_END[quote].test(written);
  const touchesHash = codeAt(text, valueEnd) === HASH && !/\s/.test(text.charAt(valueEnd - 1));

  if (opening && !quote && !hasBareQuote(written.slice(1), opening)) {
    report("unclosed-quote", "the opening quote is never closed, so it is part of the value");
  } else if (isMultiline && touchesHash && value.endsWith("=") && !runsOn) {
    // As when COLOUR="#fff" comes after a forgotten quote.
    report("unclosed-quote", "the quote is closed only by the opening quote of a later entry");
  }
  // As in `SECURE=# set in production`, where the # starts a comment and was never meant for a value.
  const isOnlyComment = written === "" && touchesHash && /^#+[^\S\n]/.test(text.slice(valueEnd));
  if (touchesHash && !isOnlyComment && (!quote || hasBareQuote(value, quote))) {
    report("hash-in-value", "a # cuts the value short; quote the value, or put a space before the comment");
  }
  if (opening === undefined || !written.includes("\\")) return faults;

  if (runsOn) {
    report("backslash", "a backslash before the closing quote makes the value run on into later lines");
  } else if (WINDOWS_PATH.test(written) && /\\[nr]/.test(written)) {
    report("backslash", "double quotes turn part of this Windows path into a line break; use single quotes");
  } else if (quote === '"' && value.includes('\\"')) {
    report("backslash", "a backslash before a quote stays in the value; use single quotes and no backslash");
  }
  return faults;
}

function hasBareQuote(text: string, quote: Quote): boolean {
  return text.replaceAll(`\\${quote}`, "").includes(quote);
}

/** How dotenvx marks a value that it has encrypted. */
export const ENCRYPTED_PREFIX = "encrypted:";

/** `".\`, `"..\`, `"~\`, `"%HOME%\` and `"${HOME}\node_modules`, or a backslash that cannot be meant as an escape. */
const RELATIVE_WINDOWS_PATH = /^"(?:\.\.?|~|%\w+%)\\|\\node_modules|\\(?![nrt]|u[\dA-Fa-f]{4})\w/;

/** Quotes or backslashes that do not do what they would in a shell or a program. `written` includes the quotes. */
export function findQuotingSurprise(written: string, { value, quote }: Entry): Surprise | undefined {
  const opening = quoteOf(codeAt(written, 0));
  if (opening === undefined) return undefined;
  if (quote === undefined) {
    const reason = "text follows the closing quote, so the quotes are part of the value; remove it, or quote the whole";
    return { code: "text-after-quote", reason };
  }
  if (value.includes(`\\${quote}`)) {
    const reason = "a backslash before a quote stays in the value; use another kind of quote and no backslash";
    return { code: "backslash", reason };
  }
  if (closesEarly(value, quote)) {
    const reason = "only the first and the last quote come off; put one pair of another kind around the whole value";
    return { code: "text-after-quote", reason };
  }
  if (quote === '"' && /\\[nr]/.test(written) && RELATIVE_WINDOWS_PATH.test(written)) {
    const reason = "double quotes turn \\n and \\r into line breaks, even in a Windows path; use single quotes";
    return { code: "backslash", reason };
  }
  return undefined;
}

/**
 * Whether the second quote looks like a closing one: it comes before a separator, or ends a word. True for `"a" "b"`,
 * `"a"/"b"` and `'it''s'`, and false for `"say "hi" now"` and `'it's'`.
 */
function closesEarly(value: string, quote: Quote): boolean {
  const inner = value.indexOf(quote);
  if (inner === -1) return false;
  const after = value.charAt(inner + 1);
  return /[\s,;]/.test(after) || (/[\w}]/.test(value.charAt(inner - 1)) && /[!-/:-@`]/.test(after));
}

/** Text that a shell or another tool would replace, and expansion leaves as it is. */
export function findExpansionSurprise({ value, quote }: Entry): Surprise | undefined {
  if (value.startsWith(ENCRYPTED_PREFIX) && quote !== "'" && quote !== "`") {
    const reason = "the value looks encrypted, and is never decrypted; decrypt it first, or use single quotes";
    return { code: "encrypted", reason };
  }
  if (!mayHoldReferences(value, quote)) return undefined;

  const template = new Template(value);
  const lastParenthesis = value.lastIndexOf(")");
  for (const { 0: token, index } of value.matchAll(/\\\$|\$[({]/g)) {
    if (token === "$(" && index < lastParenthesis) {
      return { code: "command", reason: "$(…) is never run, and stays as text; use single quotes if that is meant" };
    }
    if (token === "${" && template.findReference(index, value.length)?.start !== index) {
      const reason = "a ${ is unclosed or of an unsupported form, and stays as text; write ${NAME} or ${NAME:-default}";
      return { code: "invalid-reference", reason };
    }
  }
  return undefined;
}

/** Docker Compose writes `$` as `$$`. One pair may be part of a password, and `$${PRICE}` is a sign and a reference. */
export function findDoubledDollars({ value, quote }: Entry): Surprise | undefined {
  if (!mayHoldReferences(value, quote)) return undefined;
  const [, secondPair] = value.matchAll(/(?<!\\)\$\$(?!\{)/g);
  const reason = "$$ does not stand for $ here, as it does in Docker Compose; write each $ once, in single quotes";
  return secondPair && { code: "doubled-dollar", reason };
}
