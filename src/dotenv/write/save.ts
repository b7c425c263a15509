import { Buffer } from "node:buffer";
import { readBytes } from "../bytes/read.js";
import { attempt, requireObject, withFile } from "../error.js";
import { resolvePath } from "../path.js";
import { type Changes, type Texts, toTexts } from "./changes.js";
import { edit } from "./edit.js";
import { withLock } from "./lock.js";
import { followLinks, replaceFile, statRegularFile } from "./replace-file.js";

/**
 * The options of {@link save}, needed only for a file that is not UTF-8 and has no byte-order mark.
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
 * Changes these entries of a .env file, and no other byte of it. Saves from several processes take turns. The write is
 * atomic unless the file cannot be replaced, as when it is a mount point.
 *
 * @param path - The file. A new one is readable by its owner only.
 * @param changes - Values by name, as for {@link stringify}. `null` removes an entry, and `undefined` leaves it alone.
 * @param options - The file's encoding.
 * @throws {DotenvError} if any change cannot be made, in which case none is.
 * @see {@link Dotenv} to save to the file that a search finds.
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
  const read = (): Buffer => (statRegularFile(file) === undefined ? Buffer.alloc(0) : readBytes(file));
  return withFile(file, "written", () => {
    // A save that changes nothing takes no lock. An error waits for it, as another save may be halfway through.
    const seen = read();
    const planned = attempt(() => edit(seen, texts, encoding, file));
    if (planned?.equals(seen)) return false;
    return withLock(followLinks(file), () => {
      const bytes = read();
      const edited = planned && bytes.equals(seen) ? planned : edit(bytes, texts, encoding, file);
      if (edited.equals(bytes)) return false;
      replaceFile(file, edited);
      return true;
    });
  });
}
