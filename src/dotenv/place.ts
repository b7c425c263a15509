/** Where something was found. It never holds a value, since values are secrets. */
export interface FilePlace {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly variable?: string | undefined;
}

type Report<Code> = { code: Code; message: string; file?: string; line?: number; variable?: string };

/** Puts the place before the reason, in the `file:line` form that editors and terminals turn into a link. */
export function describeAt({ file, line, variable }: FilePlace, reason: string): string {
  const subject = variable === undefined ? reason : `${variable}: ${reason}`;
  if (line === undefined) return file === undefined ? subject : `${file}: ${subject}`;
  return file === undefined ? `line ${line}: ${subject}` : `${file}:${line}: ${subject}`;
}

/** A warning or a notice, with those parts of its place that are known. */
export function createReport<Code extends string>(code: Code, reason: string, place: FilePlace): Report<Code> {
  const report: Report<Code> = { code, message: describeAt(place, reason) };
  if (place.line !== undefined) report.line = place.line;
  if (place.variable !== undefined) report.variable = place.variable;
  if (place.file !== undefined) report.file = place.file;
  return report;
}
