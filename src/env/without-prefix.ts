import { aString, check } from "../data/check.js";
import { type FullPrefix, fullPrefix } from "./internal/names.js";
import { type AfterPrefix, afterPrefix, renameVariables } from "./internal/rename-variables.js";

/**
 * The type of the variables that have a prefix, without it. The others are dropped. Twin of {@link withoutPrefix}.
 *
 * @typeParam Env The variables.
 * @typeParam Prefix `"MY_APP"` or `"myApp"`, which both match `MY_APP_`. One that ends in `_` is used as written.
 * @see {@link WithPrefix} for the reverse.
 *
 * @example
 * ```ts
 * type Own = WithoutPrefix<{ APP_PORT: string; APPLE_ID: string }, "APP">; // => { PORT: string }
 * ```
 */
export type WithoutPrefix<Env, Prefix extends string> = Prefix extends unknown
  ? { [Name in keyof Env as AfterPrefix<Name, FullPrefix<Prefix>>]: Env[Name] }
  : never;

/**
 * Returns the variables that have a prefix, without it. The others are dropped, and letter case matters: `APP` does not
 * match `app_port`. Twin of {@link WithoutPrefix}.
 *
 * @param env The variables, such as `process.env`.
 * @param prefix `"MY_APP"` or `"myApp"`, which both match `MY_APP_`. One that ends in `_` is used as written.
 * @see {@link withPrefix} for the reverse.
 * @see {@link camelspace} to get keys in camel case as well.
 *
 * @example
 * ```ts
 * withoutPrefix({ APP_PORT: "80", APPLE_ID: "7" }, "APP"); // => { PORT: "80" }
 * ```
 */
export function withoutPrefix<Env extends object, Prefix extends string>(
  env: Env,
  prefix: Prefix,
): WithoutPrefix<Env, Prefix> {
  check("prefix", prefix, aString);
  const start = fullPrefix(prefix);
  return renameVariables(env, (name) => afterPrefix(name, start)) as WithoutPrefix<Env, Prefix>;
}
