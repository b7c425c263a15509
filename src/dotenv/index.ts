import { DotenvError } from "./error.js";
import { type ConfigResult, config, dotenvConfig } from "./load/config.js";
import { Dotenv, load } from "./load/load.js";
import type { ConfigOptions } from "./load/options.js";
import { type PopulateOptions, populate } from "./load/populate.js";
import { type ParseOptions, parse } from "./parse/parse.js";
import { save } from "./write/save.js";
import { stringify } from "./write/stringify.js";

export type * from "./load/dotenv-types.js";
export type { ConfigOptions, ConfigOptions as DotenvConfigOptions, LoadOptions } from "./load/options.js";
export type { PopulateOptions, PopulateOptions as DotenvPopulateOptions } from "./load/populate.js";
export type { ParseOptions, ParseOptions as DotenvParseOptions } from "./parse/parse.js";
export type { DotenvNotice, DotenvWarning } from "./report.js";
export type { SaveOptions } from "./write/save.js";
export { type ConfigResult, config, Dotenv, DotenvError, dotenvConfig, load, parse, populate, save, stringify };

/**
 * Loads `.env` from the working folder into `process.env`. This is dotenv's other name for {@link config}.
 *
 * @example
 * ```ts
 * configDotenv === config; // => true
 * ```
 */
export const configDotenv: typeof config = config;

/**
 * Finds the nearest .env file and loads it into `process.env`. This is dotenv-mono's other name for {@link load}.
 *
 * @example
 * ```ts
 * dotenvLoad === load; // => true
 * ```
 */
export const dotenvLoad: typeof load = load;

/**
 * Every function in one object, for code written as `dotenv.config()`.
 *
 * @example
 * ```ts
 * import dotenv from "typetwin/dotenv";
 *
 * dotenv.parse("PORT=80"); // => { PORT: "80" }
 * ```
 */
const dotenv = {
  config,
  configDotenv,
  Dotenv,
  DotenvError,
  dotenvConfig,
  dotenvLoad,
  load,
  parse,
  populate,
  save,
  stringify,
};

// For types written as `dotenv.DotenvConfigOptions`.
declare namespace dotenv {
  type DotenvConfigOptions = ConfigOptions;
  type DotenvConfigOutput = Partial<ConfigResult>;
  type DotenvParseOptions = ParseOptions;
  type DotenvParseOutput = Record<string, string>;
  type DotenvPopulateOptions = PopulateOptions;
  type DotenvPopulateInput = Record<string, string | undefined>;
  type DotenvPopulateOutput = Record<string, string | undefined>;
}

export default dotenv;
