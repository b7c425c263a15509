// The build points other entry points' imports of this file at `typetwin/dotenv`, so that there is one class. It must
// export no other value.

import { describeAt, type FilePlace } from "./place.js";

type ErrorCode =
  | "INVALID_OPTION"
  | "OBJECT_REQUIRED"
  | "INVALID_ENCODING"
  | "TOO_LARGE"
  | "TOO_DEEP"
  | "CYCLE"
  | "REQUIRED_VARIABLE"
  | "STRICT"
  | "UNWRITABLE"
  | "LOCKED"
  | "UNEXPECTED";

/**
 * The error for a .env file that cannot be read, expanded or written, and for a wrong option. It names the file, the
 * line and the variable, and never holds a value.
 *
 * @see {@link load}, which throws it, and {@link config}, which returns it.
 *
 * @example
 * ```ts
 * const { error } = config({ path: "missing.env" });
 * error instanceof DotenvError; // => true
 * error?.code; // => "ENOENT"
 * ```
 */
export class DotenvError extends Error {
  override readonly name = "DotenvError";
  /** One of ours, or the file system's own, such as `ENOENT`. */
  readonly code: ErrorCode | (string & {});
  /** The file's absolute path. */
  declare readonly file?: string;
  /** The line on which the entry starts, counted from 1. */
  declare readonly line?: number;
  /** The name that the entry sets. */
  declare readonly variable?: string;
  /** For an error of the file system, the path, as on Node's own error. */
  declare readonly path?: string;
  /** For an error of the file system, its number. */
  declare readonly errno?: number;
  /** For an error of the file system, the call that failed. */
  declare readonly syscall?: string;

  constructor(code: DotenvError["code"], reason: string, place: FilePlace = {}, options?: { cause?: unknown }) {
    super(describeAt(place, reason), options);
    this.code = code;
    if (place.file !== undefined) this.file = place.file;
    if (place.line !== undefined) this.line = place.line;
    if (place.variable !== undefined) this.variable = place.variable;
  }
}
