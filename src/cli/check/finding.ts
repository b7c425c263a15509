import { describeAt, type FilePlace } from "../../dotenv/shared.js";
import { oneLine } from "../output.js";

/** Only an error fails the check, unless it is strict. */
type Severity = "error" | "warning" | "notice";

/** One line of `typetwin check`. It never holds a value. */
export interface CheckFinding {
  readonly file: string;
  /** 1 for a finding about a whole file. */
  readonly line: number;
  readonly severity: Severity;
  readonly code: string;
  readonly variable?: string;
  /** It starts with the variable, and does not repeat the file and line. */
  readonly message: string;
}

export function createFinding(severity: Severity, code: string, reason: string, place: FilePlace): CheckFinding {
  const { file = "", line = 1, variable } = place;
  const message = oneLine(describeAt({ variable }, reason));
  return { file, line, severity, code, ...(variable !== undefined && { variable }), message };
}

/** For a warning, a notice or an error, whose message starts with its place. */
export function toFinding(severity: Severity, report: FilePlace & { code: string; message: string }): CheckFinding {
  return createFinding(severity, report.code, report.message.slice(describeAt(report, "").length), report);
}

/** Letters of both cases and digits, then padding. */
const BASE64_END = /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]+={1,2}$/;
const BASE64_BLOCK = 4;

/**
 * A warning about an entry that nobody expects. In a key that was pasted without quotes, the last line ends in `=` and
 * so reads as an entry. Its "name" is part of a secret, and is left out.
 */
export function entryWarning(code: string, reason: string, entry: FilePlace & { value: string }): CheckFinding {
  const text = `${entry.variable}=${entry.value}`;
  if (text.length % BASE64_BLOCK !== 0 || !BASE64_END.test(text)) return createFinding("warning", code, reason, entry);
  const hint = "it looks like the end of a Base64 value, which needs quotes around it";
  return createFinding("warning", code, `${reason}; ${hint}`, { file: entry.file, line: entry.line });
}

/** By file and line, and each once: entries meet the same broken reference, and modules read the same files. */
export function sortFindings(findings: readonly CheckFinding[]): CheckFinding[] {
  const keyOf = ({ file, line, severity, message }: CheckFinding): string => `${file}:${line}:${severity}:${message}`;
  const unique = new Map(findings.map((finding) => [keyOf(finding), finding]));
  return [...unique.values()].sort((one, other) => {
    if (one.file === other.file) return one.line - other.line;
    return one.file < other.file ? -1 : 1;
  });
}
