/** Where something was found. It never holds a value, since values are secrets. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly variable?: string | undefined;
}

/** Puts the place before the reason, in the `file:line` form that editors and terminals turn into a link. */
export function describeAt({ file, line, variable }: Place, reason: string): string {
  const subject = variable === undefined ? reason : `${variable}: ${reason}`;
  if (line === undefined) return file === undefined ? subject : `${file}: ${subject}`;
  return file === undefined ? `line ${line}: ${subject}` : `${file}:${line}: ${subject}`;
}

export type ErrorCode =
  | "INVALID_OPTION"
  | "OBJECT_REQUIRED"
  | "INVALID_ENCODING"
  | "TOO_LARGE"
  | "TOO_DEEP"
  | "CYCLE"
  | "REQUIRED_VARIABLE"
  | "STRICT"
  | "UNWRITABLE"
  | "UNEXPECTED";

export class DotenvError extends Error implements Place {
  override readonly name = "DotenvError";
  /** One of ours, or the file system's own, such as `ENOENT`. */
  readonly code: ErrorCode | (string & {});
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly variable?: string;

  constructor(code: DotenvError["code"], reason: string, place: Place = {}, options?: ErrorOptions) {
    super(describeAt(place, reason), options);
    this.code = code;
    if (place.file !== undefined) this.file = place.file;
    if (place.line !== undefined) this.line = place.line;
    if (place.variable !== undefined) this.variable = place.variable;
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs `action`, naming the file in any error of the file system: Node leaves it out once the file is open. */
export function withFile<Result>(file: string, verb: "read" | "written", action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw cause;
    throw new DotenvError(code, `cannot be ${verb} (${message.split(",", 1)[0]})`, { file }, { cause });
  }
}

export function requireObject(value: unknown, role: string): void {
  if (typeof value !== "object" || value === null) {
    throw new DotenvError("OBJECT_REQUIRED", `${role} must be an object`);
  }
}
