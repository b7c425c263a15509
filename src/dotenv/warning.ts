import { DotenvError } from "./dotenv-error.js";
import { createReport } from "./place.js";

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

interface WarningPlace {
  readonly file: string | undefined;
  readonly line: number;
  readonly variable?: string;
}

/** Takes a warning in parts, so that one that is only counted is never built. */
export type Warn = (code: DotenvWarning["code"], reason: string, place: WarningPlace) => void;

export function createWarning(code: DotenvWarning["code"], reason: string, place: WarningPlace): DotenvWarning {
  return { ...createReport(code, reason, place), line: place.line };
}

const MOST_KEPT_OF_EACH_CODE = 1000;
export const MOST_LISTED = 50;

/** The first few messages, and a count of the rest. */
export function listMessages(messages: readonly string[], total: number): string[] {
  const first = messages.slice(0, MOST_LISTED);
  return total > MOST_LISTED ? [...first, `and ${total - MOST_LISTED} more`] : first;
}

/** A file that is not a .env file at all has a warning on every line, so past a point they are only counted. */
export class WarningList {
  readonly kept: DotenvWarning[] = [];
  /** By code, so that a flood of one kind does not hide another. */
  readonly #counts = new Map<DotenvWarning["code"], number>();
  #total = 0;

  readonly add: Warn = (code, reason, place) => {
    this.#total++;
    const count = this.#counts.get(code) ?? 0;
    if (count >= MOST_KEPT_OF_EACH_CODE) return;
    this.#counts.set(code, count + 1);
    this.kept.push(createWarning(code, reason, place));
  };

  /** Expansion finds its warnings last, and in the order of the references. A reader wants that of the lines. */
  sort(files: readonly (string | undefined)[] = []): void {
    this.kept.sort((one, other) =>
      one.file === other.file ? one.line - other.line : files.indexOf(one.file) - files.indexOf(other.file),
    );
  }

  messages(): string[] {
    const messages = this.kept.map(({ message }) => message);
    return listMessages(messages, this.#total);
  }

  refuseAny(): void {
    if (this.#total === 0) return;
    throw new DotenvError("STRICT", ["strict mode allows no warnings:", ...this.messages()].join("\n  "));
  }
}
