import { config, dotenvConfig } from "./load/config.js";
import { Dotenv, load } from "./load/load.js";
import { populate } from "./load/populate.js";
import { parse } from "./parse.js";
import { save } from "./write/save.js";
import { stringify } from "./write/stringify.js";

export type { ConfigResult } from "./load/config.js";
export type { ConfigOptions, LoadOptions } from "./load/options.js";
export type { PopulateOptions } from "./load/populate.js";
export type { ParseOptions } from "./parse.js";
export type { DotenvWarning } from "./warning.js";
export type { SaveOptions } from "./write/save.js";
export { config, Dotenv, dotenvConfig, load, parse, populate, save, stringify };

/**
 * dotenv's other name for {@link config}.
 *
 * @example
 * ```ts
 * configDotenv === config; // => true
 * ```
 */
export const configDotenv: typeof config = config;

/**
 * dotenv-mono's other name for {@link load}.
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
const dotenv = { config, configDotenv, Dotenv, dotenvConfig, dotenvLoad, load, parse, populate, save, stringify };

export default dotenv;
