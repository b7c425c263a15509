import type { DotenvWarning } from "../report.js";
import { codeAt, HASH, type Quote, quoteOf } from "./characters.js";
import type { Entry } from "./scan.js";

const WINDOWS_PATH = /^"(?:[A-Za-z]:[\\/]|\\\\)/;
const BACKSLASH_BEFORE_LINE_END = { "'": /\\'[^\S\n]*[#\n]/, '"': /\\"[^\S\n]*[#\n]/, "`": /\\`[^\S\n]*[#\n]/ };

type Fault = { readonly code: DotenvWarning["code"]; readonly reason: string };

/** Each way in which an entry's value may differ from what its author sees. */
export function lint(text: string, entry: Entry): Fault[] {
  const faults: Fault[] = [];
  const report = (code: Fault["code"], reason: string): number => faults.push({ code, reason });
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
