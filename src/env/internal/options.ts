import { aString, type Check } from "../../data/check.js";

/**
 * The options of {@link envy}: how a config's paths become the names of variables.
 *
 * @see {@link ObjectifyOptions}, which has them too.
 *
 * @example
 * ```ts
 * const options = { prefix: "myApp", delimiter: "__" } satisfies EnvyOptions;
 * envy({ log: { filePath: "a.log" } }, options); // => { MY_APP__LOG__FILE_PATH: "a.log" }
 * ```
 */
export interface EnvyOptions {
  /** What every name starts with: `"MY_APP"` or `"myApp"`. One that ends in `_` is used as written. Default none. */
  readonly prefix?: string | undefined;
  /** What follows the prefix and joins the keys of a path. Default `"_"`. */
  readonly delimiter?: "_" | "__" | undefined;
}

/**
 * The options of {@link FromEnv}: how variables nest and are converted when there is no schema.
 *
 * @see {@link ObjectifyOptions}, which has them too.
 *
 * @example
 * ```ts
 * const options = { nonNestingPrefixes: ["log"] } as const satisfies FromEnvOptions;
 * type Config = FromEnv<{ LOG_A: "1"; LOG_B: "2" }, typeof options>; // => { logA: 1; logB: 2 }
 * ```
 */
export interface FromEnvOptions extends EnvyOptions {
  /** Words that never become a group. Default `max min is enable disable has use show hide allow deny skip force`. */
  readonly nonNestingPrefixes?: readonly string[] | undefined;
  /** `false` keeps every value a string. Default `true`. */
  readonly coerce?: boolean | undefined;
}

export const anObject: Check = [(value) => typeof value === "object" && !!value && !Array.isArray(value), "an object"];

export const aDelimiter: Check = [(value) => value === "_" || value === "__", '"_" or "__"'];

export const envyChecks: Readonly<Record<keyof EnvyOptions, Check>> = { prefix: aString, delimiter: aDelimiter };
