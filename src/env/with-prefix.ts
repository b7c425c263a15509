import { aString, check } from "../data/check.js";
import { type FullPrefix, fullPrefix } from "./internal/names.js";
import { renameVariables } from "./internal/rename-variables.js";

/**
 * The type of a set of variables with a prefix before every name. Twin of {@link withPrefix}.
 *
 * @typeParam Env The variables.
 * @typeParam Prefix `"MY_APP"` or `"myApp"`, which both give `MY_APP_`. One that ends in `_` is used as written.
 * @see {@link WithoutPrefix} for the reverse.
 *
 * @example
 * ```ts
 * type Scoped = WithPrefix<{ PORT: string }, "APP">; // => { APP_PORT: string }
 * ```
 */
export type WithPrefix<Env, Prefix extends string> = Prefix extends unknown
  ? { [Name in keyof Env as Name extends string | number ? `${FullPrefix<Prefix>}${Name}` : never]: Env[Name] }
  : never;

/**
 * Returns a copy of `env` with a prefix before every name. The rest of each name, and its value, stay as they are. Twin
 * of {@link WithPrefix}.
 *
 * @param env The variables.
 * @param prefix `"MY_APP"` or `"myApp"`, which both give `MY_APP_`. One that ends in `_` is used as written.
 * @see {@link withoutPrefix} for the reverse.
 * @see {@link envy}, whose `prefix` option does this for a nested config.
 *
 * @example
 * ```ts
 * withPrefix({ PORT: "80" }, "myApp"); // => { MY_APP_PORT: "80" }
 * ```
 */
export function withPrefix<Env extends object, Prefix extends string>(
  env: Env,
  prefix: Prefix,
): WithPrefix<Env, Prefix> {
  check("prefix", prefix, aString);
  const start = fullPrefix(prefix);
  return renameVariables(env, (name) => start + name) as WithPrefix<Env, Prefix>;
}
