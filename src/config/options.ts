import { aBoolean, type Check, checkOptions } from "../data/check.js";
import { isPlainObject } from "../data/plain.js";
import type { LoadOptions } from "../dotenv/index.js";
import { LOAD_OPTIONS } from "../dotenv/shared.js";
import { type ObjectifyOptions, objectifyChecks } from "../objectify/internal/shared.js";

/**
 * The options of {@link loadConfig}: those of `objectify`, and where the variables come from. A module that exports
 * them by default also serves `typetwin check` and `typetwin example`. Write `satisfies`, as an annotation would lose
 * the schema's type.
 *
 * @see {@link loadConfig}
 *
 * @example
 * ```ts
 * const options = { prefix: "APP", defaults: { port: 3000 }, secretFiles: true } satisfies LoadConfigOptions;
 * loadConfig(options); // => { port: 3000 }
 * ```
 */
export interface LoadConfigOptions extends ObjectifyOptions {
  /**
   * The options of `load`, or `false` to read no file. Here `cascade` is on, and mode `test` leaves `.env.local` out.
   */
  readonly files?: LoadOptions | false | undefined;
  /** Read an unset `NAME` from the file that `NAME_FILE` gives, as with Docker secrets. Default `false`. */
  readonly secretFiles?: boolean | undefined;
  /**
   * Once the config is valid, also copy the files' variables into the environment, as `load` does, for libraries that
   * read `process.env`. Default `false`.
   */
  readonly populate?: boolean | undefined;
}

const someFiles: Check = [(value) => value === false || isPlainObject(value), "false or the options of load"];

export function checkLoadConfigOptions(options: unknown): asserts options is LoadConfigOptions {
  checkOptions(options, { ...objectifyChecks, files: someFiles, secretFiles: aBoolean, populate: aBoolean });
  const { files } = options as LoadConfigOptions;
  // `load` checks the values, but ignores an unknown name, as dotenv does.
  const unknownName = Object.keys(files || {}).find((name) => !LOAD_OPTIONS.includes(name));
  if (unknownName !== undefined) throw new TypeError(`Unknown option "files.${unknownName}"`);
}
