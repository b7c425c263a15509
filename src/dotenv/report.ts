import { addPlace, DotenvError, describeAt, type FilePlace } from "./error.js";

/**
 * A place where a file may not mean what its author meant. It never holds a value or the text of a line.
 *
 * @see {@link DotenvNotice}, for findings that never fail `strict`.
 *
 * @example
 * ```ts
 * const warnings: DotenvWarning[] = [];
 * parse("PASS=tig#er", { onWarning: (warning) => warnings.push(warning) });
 * warnings.map(({ code, line, variable }) => [code, line, variable]); // => [["hash-in-value", 1, "PASS"]]
 * ```
 */
export interface DotenvWarning {
  /** The kind of warning, for programs to match on. */
  code: "invalid-line" | "unclosed-quote" | "hash-in-value" | "backslash" | "duplicate" | "unset-variable";
  /** The line on which the entry starts, counted from 1. */
  line: number;
  /** The name that the entry sets. An `invalid-line` has none. */
  variable?: string;
  /** The file's absolute path. A warning from `parse` has none. */
  file?: string;
  /** The place, what happened, and what to do about it. */
  message: string;
}

/**
 * Something about the files that may surprise their author. Unlike a warning, a notice never fails `strict`. It never
 * holds a value or the text of a line.
 *
 * @see {@link DotenvWarning}
 *
 * @example
 * ```ts
 * const notices: DotenvNotice[] = [];
 * parse('HOST="box";', { onNotice: (notice) => notices.push(notice) });
 * notices.map(({ code, line, variable }) => [code, line, variable]); // => [["text-after-quote", 1, "HOST"]]
 * ```
 */
export interface DotenvNotice {
  /** The kind of notice, for programs to match on. */
  code:
    | "text-after-quote"
    | "backslash"
    | "invalid-reference"
    | "command"
    | "encrypted"
    | "doubled-dollar"
    | "skipped-file"
    | "unreadable-file"
    | "cascade-ignored"
    | "argument-ignored";
  /** The line on which the entry starts, counted from 1. A notice about a whole file has none. */
  line?: number;
  /** The name that the entry sets. */
  variable?: string;
  /** The file's absolute path. A notice from `parse` has none. */
  file?: string;
  /** The place, what happened, and what to do about it. */
  message: string;
}

export type Warn = (warning: DotenvWarning) => void;
export type Notify = (notice: DotenvNotice) => void;

/** The place of a warning always has a line. */
type Report<Code> = Omit<DotenvWarning, "code"> & { code: Code };

export function createReport<Code extends string>(code: Code, reason: string, place: FilePlace): Report<Code> {
  const report = { code, message: describeAt(place, reason) } as Report<Code>;
  addPlace(report, place);
  return report;
}

const MOST_KEPT_OF_EACH_CODE = 1000;
const MOST_LISTED = 50;

/** A file that is not a .env file at all has a warning on every line, so past a point reports are only counted. */
export class ReportList<Item extends DotenvWarning | DotenvNotice = DotenvWarning> {
  readonly kept: Item[] = [];
  /** By code, so that a flood of one kind does not hide another. */
  readonly #counts = new Map<string, number>();
  #total = 0;

  readonly add = (report: Item): void => {
    this.#total++;
    const count = this.#counts.get(report.code) ?? 0;
    if (count >= MOST_KEPT_OF_EACH_CODE) return;
    this.#counts.set(report.code, count + 1);
    this.kept.push(report);
  };

  /** The first few messages, and a count of the rest. */
  messages(): string[] {
    const first = this.kept.slice(0, MOST_LISTED).map(({ message }) => message);
    return this.#total > MOST_LISTED ? [...first, `and ${this.#total - MOST_LISTED} more`] : first;
  }
}

/** Puts the warnings in the order of `files` and their lines, which expansion has upset, and under `strict` throws. */
export function settleWarnings(warnings: ReportList, strict: boolean, files: readonly unknown[] = []): void {
  warnings.kept.sort((one, other) => files.indexOf(one.file) - files.indexOf(other.file) || one.line - other.line);
  if (!strict || warnings.kept.length === 0) return;
  throw new DotenvError("STRICT", ["strict mode allows no warnings:", ...warnings.messages()].join("\n  "));
}

/** Always standard error: standard output belongs to the program, and may be piped or be a protocol. */
export function log(message: string): void {
  console.error(`typetwin: ${message}`);
}
