import { Buffer } from "node:buffer";
import { statSync } from "node:fs";
import { readBytes } from "../bytes/read.js";
import { DotenvError, requireObject, withFile } from "../error.js";
import { resolvePath } from "../path.js";
import { type Changes, type Texts, toTexts } from "./changes.js";
import { edit } from "./edit.js";
import { replaceFile } from "./replace-file.js";

/**
 * The options of {@link save}.
 *
 * @example
 * ```ts
 * const options: SaveOptions = { encoding: "windows-1252" };
 * save(".env", { PRICE: "5 €" }, options);
 * config({ ...options, processEnv: {} }).parsed; // => { PRICE: "5 €" }
 * ```
 */
export interface SaveOptions {
  /** The file's encoding, if it has no byte-order mark: a Node name or a `TextDecoder` label. UTF-8 by default. */
  encoding?: string | undefined;
}

/**
 * Changes these entries of a .env file, and no other byte of it. `null` removes an entry, and `undefined` leaves it
 * alone. The write is atomic, and a new file is readable by its owner only.
 *
 * @example
 * ```ts
 * save(".env", { PORT: 80, DEBUG: true });
 * save(".env", { PORT: 81, DEBUG: null });
 * config({ processEnv: {} }).parsed; // => { PORT: "81" }
 * ```
 */
export function save<Values extends Changes<Values>>(path: string | URL, changes: Values, options?: SaveOptions): void {
  // Without this, save(path, changes, "latin1") would write UTF-8 and say nothing.
  requireObject(options ?? {}, "options");
  saveTexts(resolvePath(path, process.cwd(), "path"), toTexts(changes), options?.encoding);
}

/** Returns whether anything had to be written. Left alone, a file does not wake the tools that watch it. */
export function saveTexts(file: string, texts: Texts, encoding: string | undefined): boolean {
  return withFile(file, "written", () => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile() === false) throw new DotenvError("UNWRITABLE", "only a regular file can be saved", { file });
    const bytes = stats === undefined ? Buffer.alloc(0) : readBytes(file);
    const edited = edit(bytes, texts, encoding, file);
    if (edited.equals(bytes)) return false;
    replaceFile(file, edited, stats);
    return true;
  });
}
