import type { DotenvNotice } from "../report.js";

/**
 * The options of {@link config}. One that is left out is read from `DOTENV_<OPTION>`, else `DOTENV_CONFIG_<OPTION>`.
 *
 * @see {@link LoadOptions}, which adds the options of the search.
 *
 * @example
 * ```ts
 * const options: ConfigOptions = { path: [".env.local", ".env"], processEnv: {} };
 * config(options).error?.code; // => "ENOENT"
 * options satisfies DotenvConfigOptions; // dotenv's name for the same type
 * ```
 */
export interface ConfigOptions {
  /** The file or files to read. The first wins, or the last with `override`. `~` is the home folder. */
  path?: string | URL | readonly (string | URL)[] | undefined;
  /** The folder that paths are relative to, and where a search starts. `process.cwd()` by default. */
  cwd?: string | URL | undefined;
  /** How to read a file that has no byte-order mark: a Node name or a `TextDecoder` label. UTF-8 by default. */
  encoding?: string | undefined;
  /** Replace `$NAME` and `${NAME}` with their values. Off by default for `config`, on for `load`. */
  expand?: boolean | undefined;
  /** Let the files replace variables that are already set. */
  override?: boolean | undefined;
  /** The environment to read and to fill, `process.env` by default. */
  processEnv?: Record<string, string | undefined> | undefined;
  /** Treat warnings as one error. */
  strict?: boolean | undefined;
  /** Keep warnings and notices off standard error. */
  quiet?: boolean | undefined;
  /** Called for each notice, whether or not it is also printed. */
  onNotice?: ((notice: DotenvNotice) => void) | undefined;
  /** Say on standard error which files were read and which names were skipped. */
  debug?: boolean | undefined;
  /** Ignored. It picks one of dotenv's two parsers, and here there is one. */
  fast?: boolean | undefined;
}

/**
 * The options of {@link load}, {@link Dotenv} and {@link dotenvConfig}: those of `config`, and those of the search.
 *
 * @see {@link ConfigOptions}
 *
 * @example
 * ```ts
 * const options: LoadOptions = { depth: 1, cascade: true, priorities: { ".env.ci": 100 } };
 * load(options).files; // => []
 * ```
 */
export interface LoadOptions extends ConfigOptions {
  /** Pass over a `path` that is missing, which is otherwise an error. */
  ifExists?: boolean | undefined;
  /** How many folders to search going up, `cwd` being the first. 4 by default. */
  depth?: number | undefined;
  /** With `"server"`, search for `.env.server`, `.env.server.local` and so on. */
  extension?: string | undefined;
  /** The `production` in `.env.production`. `NODE_ENV` by default, which this never sets; `""` for no such files. */
  mode?: string | undefined;
  /**
   * Load every match in the nearest folder that has one, not only that with the highest priority. With `mode`, each
   * `path` cascades too. `false` silences the notice about a skipped file.
   */
  cascade?: boolean | undefined;
  /**
   * File names to add or to rank anew; the highest wins, and `false` leaves one out. `$NODE_ENV` stands for the mode.
   */
  priorities?: Readonly<Record<string, number | false>> | undefined;
  /** The name of the file that fills gaps and overrides nothing. `.env.defaults` by default, `""` for none. */
  defaults?: string | undefined;
}

/** Options as they come from the environment or a command line, where all of them are strings. */
export type RawOptions = { readonly [Name in keyof LoadOptions]?: unknown };

/** Reads `dotenv_config_<option>=value` arguments. The values stay text, which the loaders convert and check. */
export function optionsFromArguments(args: readonly string[]): LoadOptions {
  const options = args.map((arg) => /^dotenv_config_([a-zA-Z]+)=(.*)$/s.exec(arg)?.slice(1));
  return Object.fromEntries(options.filter((option) => option !== undefined));
}
