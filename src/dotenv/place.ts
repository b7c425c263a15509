/** Where something was found. It never holds a value, since values are secrets. */
export interface FilePlace {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly variable?: string | undefined;
}

/** Puts the place before the reason, in the `file:line` form that editors and terminals turn into a link. */
export function describeAt({ file, line, variable }: FilePlace, reason: string): string {
  const subject = variable === undefined ? reason : `${variable}: ${reason}`;
  if (line === undefined) return file === undefined ? subject : `${file}: ${subject}`;
  return file === undefined ? `line ${line}: ${subject}` : `${file}:${line}: ${subject}`;
}
