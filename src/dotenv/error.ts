import { DotenvError } from "./dotenv-error.js";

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
