import { DotenvError, describeAt, type FilePlace } from "../../dotenv/shared.js";
import { oneLine } from "../one-line.js";

/** One line of `typetwin check`. It never holds a value. */
export interface CheckFinding {
  readonly file: string;
  /** 1 for a finding about a whole file. */
  readonly line: number;
  /** Only an error fails the check, unless it is strict. */
  readonly severity: "error" | "warning" | "notice";
  readonly code: string;
  readonly variable?: string;
  /** It starts with the variable, and does not repeat the file and line. */
  readonly message: string;
}

export function createFinding(
  severity: CheckFinding["severity"],
  code: string,
  reason: string,
  place: FilePlace,
): CheckFinding {
  const { file = "", line = 1, variable } = place;
  const message = oneLine(describeAt({ variable }, reason));
  return { file, line, severity, code, ...(variable !== undefined && { variable }), message };
}

/** For a notice or an error, whose message starts with its place. */
export function toFinding(
  severity: CheckFinding["severity"],
  report: FilePlace & { code: string; message: string },
): CheckFinding {
  return createFinding(severity, report.code, report.message.slice(describeAt(report, "").length), report);
}

/** Any error but one about a file is thrown on. */
export function errorFinding(error: unknown): CheckFinding {
  if (!(error instanceof DotenvError) || error.file === undefined) throw error;
  return toFinding("error", error);
}
