import { DotenvError, describeAt } from "./error.js";

/**
 * A place where a file may not mean what its author meant. It never holds a value or the text of a line.
 *
 * @example
 * ```ts
 * const warnings: DotenvWarning[] = [];
 * parse("PASS=tig#er", { onWarning: (warning) => warnings.push(warning) });
 * warnings.map(({ code, line, variable }) => [code, line, variable]); // => [["hash-in-value", 1, "PASS"]]
 * ```
 */
export interface DotenvWarning {
  code: "invalid-line" | "unclosed-quote" | "hash-in-value" | "backslash" | "duplicate" | "unset-variable";
  /** The line on which the entry starts, counted from 1. */
  line: number;
  /** The name that the entry sets. An `invalid-line` has none. */
  variable?: string;
  /** The file's absolute path. Text given to `parse` has none. */
  file?: string;
  /** The place, what happened, and what to do about it. */
  message: string;
}

export type Warn = (warning: DotenvWarning) => void;

export function createWarning(
  code: DotenvWarning["code"],
  reason: string,
  place: { file: string | undefined; line: number; variable?: string },
): DotenvWarning {
  const warning: DotenvWarning = { code, line: place.line, message: describeAt(place, reason) };
  if (place.variable !== undefined) warning.variable = place.variable;
  if (place.file !== undefined) warning.file = place.file;
  return warning;
}

/** Expansion finds its warnings last, and in the order of the references. A reader wants them in that of the lines. */
export function sortWarnings(warnings: DotenvWarning[], files: readonly (string | undefined)[] = []): void {
  warnings.sort((one, other) =>
    one.file === other.file ? one.line - other.line : files.indexOf(one.file) - files.indexOf(other.file),
  );
}

const MOST_LISTED = 50;

/** The messages to show. A file that is not a .env file at all has a warning on every line, so the list is cut. */
export function listWarnings(warnings: readonly DotenvWarning[]): string[] {
  const messages = warnings.slice(0, MOST_LISTED).map(({ message }) => message);
  return warnings.length > MOST_LISTED ? [...messages, `and ${warnings.length - MOST_LISTED} more`] : messages;
}

export function refuseWarnings(warnings: readonly DotenvWarning[]): void {
  if (warnings.length === 0) return;
  throw new DotenvError("STRICT", ["strict mode allows no warnings:", ...listWarnings(warnings)].join("\n  "));
}
