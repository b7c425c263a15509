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

export type Notify = (notice: DotenvNotice) => void;
