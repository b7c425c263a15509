import { parsePlainly } from "../parse/parse.js";
import type { DotenvWarning } from "../report.js";
import { type Changes, toTexts } from "../write/changes.js";
import { saveTexts } from "../write/save.js";
import { type Found, fileToSave, findFiles } from "./find.js";
import type { LoadOptions } from "./options.js";
import { readFiles } from "./read.js";
import { readSearchSettings } from "./settings.js";

/**
 * The .env files of a project: found by a search up the folders, read, and changed in place. It takes the options
 * of {@link load}, and reads nothing until it is asked to.
 *
 * @see {@link load}, which creates one and loads it, and {@link save}, for a file whose path you know.
 *
 * @example
 * ```ts
 * save(".env", { HOST: "box" });
 * const dotenv = new Dotenv({ depth: 1 }).loadFile();
 * dotenv.env; // => { HOST: "box" }
 * dotenv.save({ PORT: 81 }).env; // => { HOST: "box", PORT: "81" }
 * ```
 */
export class Dotenv {
  /** The variables that the files name: after `load` with the values that won, after `loadFile` with the files' own. */
  env: Record<string, string> = {};
  /** The absolute paths of the files that were read, the highest priority first. */
  files: string[] = [];
  /** The warnings of the last read, at most 1,000 of each code. */
  warnings: DotenvWarning[] = [];

  readonly #options: LoadOptions | undefined;
  /** Kept for `save`, since a loaded file may set `NODE_ENV`, after which a new search would find another. */
  #found: Found | undefined;

  /** @param options - Where to search, and how to read what is found. */
  constructor(options?: LoadOptions) {
    this.#options = options;
  }

  /**
   * Reads the files into the environment.
   *
   * @param intoEnvironment - With `false`, this is {@link Dotenv.loadFile}.
   * @throws {DotenvError} leaving the environment as it was.
   */
  load(intoEnvironment = true): this {
    const settings = readSearchSettings(this.#options);
    const found = findFiles(settings);
    const reading = readFiles(found, settings);
    if (intoEnvironment) {
      reading.apply();
      for (const name of reading.skipped) reading.values[name] = settings.environment[name] as string;
    }
    this.#found = found;
    this.env = reading.values;
    this.files = reading.files;
    this.warnings = reading.warnings;
    return this;
  }

  /** Reads the files, and leaves the environment alone. */
  loadFile(): this {
    return this.load(false);
  }

  /**
   * Changes these entries in the file with the highest priority and in `env`, and leaves the environment alone. It
   * never writes the defaults file: if there is no other, it creates `.env` in `cwd`. A template is not expanded in
   * `env` until the next read.
   *
   * @param changes - Values by name. `null` removes an entry, and `undefined` leaves it alone.
   */
  save<Values extends Changes<Values>>(changes: Values): this {
    const settings = readSearchSettings(this.#options);
    const file = fileToSave(this.#found ?? findFiles(settings), settings);
    const texts = toTexts(changes);
    const isWritten = saveTexts(file, texts, settings.encoding);
    if (isWritten && !this.files.includes(file)) this.files.unshift(file);
    for (const [name, change] of texts) {
      if (change === null) delete this.env[name];
      else this.env[name] = change.value;
    }
    return this;
  }

  /** Parses the content of a .env file, given as a string or as bytes, without expanding it. */
  parse(source: string | Uint8Array): Record<string, string> {
    return parsePlainly(source, this.#options?.encoding);
  }
}

/**
 * Finds the nearest .env file and the defaults file, expands them, and loads them into `process.env`. Variables
 * that are already set win. Only the file with the highest priority is read, such as `.env.local`, unless `cascade` is
 * on.
 *
 * @param options - Where to search, and how to read what is found.
 * @throws {DotenvError} leaving the environment as it was. Finding no file is not an error.
 * @see {@link config} for dotenv's behaviour, and {@link dotenvConfig} to get the error as a result.
 *
 * @example
 * ```ts
 * save(".env.defaults", { HOST: "localhost", PORT: 80 });
 * save(".env", { PORT: 81 });
 * load({ processEnv: {} }).env; // => { HOST: "localhost", PORT: "81" }
 * ```
 */
export function load(options?: LoadOptions): Dotenv {
  return new Dotenv(options).load();
}
