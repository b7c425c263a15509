import { aString, check } from "../data/check.js";
import { mapEntries } from "../data/entries.js";
import { type FullPrefix, fullPrefix, type NamedValue } from "./internal/names.js";
import { anObject } from "./internal/options.js";

/** {@link mapEntries} for an `env` that has not been checked. */
export function mapVariables(env: object, change: (name: string, value: unknown) => NamedValue | false): object {
  check("env", env, anObject);
  return mapEntries(env as Record<string, unknown>, change);
}

/**
 * `Env` with `Prefix` and an underscore put before every name. Twin of {@link withPrefix}.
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
 * Returns a copy of `env` with every name prefixed. Twin of {@link WithPrefix}.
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
  const head = fullPrefix(prefix);
  return mapVariables(env, (name, value) => [head + name, value]) as WithPrefix<Env, Prefix>;
}
