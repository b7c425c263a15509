import { join } from "node:path";
import { codeOf, DotenvError, type FilePlace } from "../error.js";
import { createReport, type DotenvWarning, log, ReportList } from "../report.js";
import { type Found, findFiles, isMissing } from "./find.js";
import type { ConfigOptions, LoadOptions } from "./options.js";
import { readFiles } from "./read.js";
import { readSearchSettings, readSettings, type Settings } from "./settings.js";

/**
 * What {@link config} and {@link dotenvConfig} return: the files' values, their warnings, and any error. The values
 * are the files' own, so for a variable that was already set they differ from `process.env`.
 *
 * @example
 * ```ts
 * const result: ConfigResult = config({ path: "missing.env" });
 * [result.parsed, result.error?.code, result.warnings]; // => [{}, "ENOENT", []]
 * ```
 */
export interface ConfigResult {
  /** The files' own values, even for names that were already set. Empty after any error but a missing file. */
  parsed: Record<string, string>;
  /** The {@link DotenvError}, if there was one. Its `code` is `ENOENT` for a missing file. */
  error?: Error & { code: string; file?: string; line?: number; variable?: string; path?: string; errno?: number };
  /** At most 1,000 of each code. */
  warnings: DotenvWarning[];
}

/**
 * Loads `.env` from the working folder into `process.env`, as dotenv's `config` does. It does not throw: an error is
 * returned as `error`, and is also written to standard error unless a file is just missing.
 *
 * @param options - Which files to read, and how. References are expanded only with `expand`.
 * @see {@link load}, which also searches the folders above and expands references.
 *
 * @example
 * ```ts
 * save(".env", { GREETING: "hello" });
 * config(); // => { parsed: { GREETING: "hello" }, warnings: [] }
 * process.env.GREETING; // => "hello"
 * ```
 */
export function config(options?: ConfigOptions): ConfigResult {
  return loadWithoutThrowing(() => {
    // dotenv ignores a string, so programs that call config("./.env") work by chance.
    const isString = typeof options === "string";
    const settings = readSettings(isString ? {} : options);
    const reason = "config ignores a string, as dotenv's does; to name a file, write config({ path })";
    const notices = isString ? [createReport("argument-ignored", reason, {})] : [];
    return [{ files: settings.paths ?? [join(settings.cwd, ".env")], notices }, settings];
  });
}

/**
 * Finds the nearest .env file, expands it and loads it into `process.env`. It does not throw: an error is returned as
 * `error`. dotenv-mono calls this function `config`.
 *
 * @param options - Where to search, and how to read what is found.
 * @see {@link load}, which throws instead, and {@link config}, which does not search.
 *
 * @example
 * ```ts
 * save(".env.defaults", { PORT: 80 });
 * dotenvConfig({ depth: 1, processEnv: {} }); // => { parsed: { PORT: "80" }, warnings: [] }
 * ```
 */
export function dotenvConfig(options?: LoadOptions): ConfigResult {
  return loadWithoutThrowing(() => {
    const settings = readSearchSettings(options);
    return [findFiles(settings), settings];
  });
}

function loadWithoutThrowing(plan: () => [Found, Settings]): ConfigResult {
  const warnings = new ReportList();
  const result: ConfigResult = { parsed: {}, warnings: warnings.kept };
  const passOverMissing = (error: unknown, { file = "" }: FilePlace): void => {
    if (codeOf(error) !== "ENOENT" && !(codeOf(error) === "EISDIR" && isMissing(file))) throw error;
    result.error = withCode(error);
  };
  try {
    const [found, settings] = plan();
    const reading = readFiles(found, settings, { warnings, onError: passOverMissing });
    reading.apply();
    result.parsed = reading.values;
  } catch (error) {
    result.error = withCode(error);
    log((error as Error).message);
  }
  return result;
}

/** Nearly every error has a code already. One that a frozen `processEnv` throws, say, does not. */
function withCode(cause: unknown): Error & { code: string } {
  if (codeOf(cause) !== undefined) return cause as Error & { code: string };
  return new DotenvError("UNEXPECTED", (cause as Error).message, {}, { cause });
}
