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

/** Gives an error, a warning or a notice those parts of its place that are known. */
export function addPlace(target: Partial<Record<keyof FilePlace, unknown>>, { file, line, variable }: FilePlace): void {
  if (line !== undefined) target.line = line;
  if (variable !== undefined) target.variable = variable;
  if (file !== undefined) target.file = file;
}

type ReadingCode = "INVALID_ENCODING" | "TOO_LARGE" | "TOO_DEEP" | "CYCLE" | "REQUIRED_VARIABLE" | "STRICT";
type ErrorCode = "INVALID_OPTION" | "OBJECT_REQUIRED" | ReadingCode | "UNWRITABLE" | "LOCKED" | "UNEXPECTED";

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
    addPlace(this, place);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs `action`, naming the file in any error of the file system: Node leaves it out once the file is open. */
export function withFile<Result>(file: string, verb: "read" | "written", action: () => Result, hint = ""): Result {
  try {
    return action();
  } catch (cause) {
    const { code, errno, syscall, message } = cause as NodeJS.ErrnoException;
    if (cause instanceof DotenvError || code === undefined || syscall === undefined) throw cause;
    const error = new DotenvError(code, `cannot be ${verb} (${message.split(",", 1)[0]})${hint}`, { file }, { cause });
    throw Object.assign(error, { path: file, errno, syscall });
  }
}

export function requireObject(value: unknown, role: string): void {
  if (typeof value !== "object" || value === null) {
    throw new DotenvError("OBJECT_REQUIRED", `${role} must be an object`);
  }
}

/** For a step that can be done without. Gives `undefined` if it fails. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
