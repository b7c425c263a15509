import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { DotenvError } from "./error.js";

export function resolvePath(path: unknown, cwd: string, role: string): string {
  if (typeof path === "string") return path.startsWith("~") ? join(homedir(), path.slice(1)) : resolve(cwd, path);
  // Not instanceof: under a test runner's sandbox a URL may come from another realm.
  if ((path as URL | undefined)?.protocol === "file:") return resolve(fileURLToPath(path as URL));
  throw new DotenvError("INVALID_OPTION", `${role} must be a string or a file: URL`);
}
