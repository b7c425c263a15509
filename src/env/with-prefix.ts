import { aString, check } from "../data/check.js";
import { type HeadOf, headOf } from "./names.js";
import { anObject } from "./options.js";

/** Copies the variables that `rename` gives a name. */
export function renameVariables(env: object, rename: (name: string) => string | false): object {
  check("env", env, anObject);
  return Object.fromEntries(
    Object.entries(env)
      .map(([name, value]) => [rename(name), value])
      .filter(([name]) => name !== false),
  );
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
  ? { [Name in keyof Env as Name extends string | number ? `${HeadOf<Prefix>}${Name}` : never]: Env[Name] }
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
  const head = headOf(prefix);
  return renameVariables(env, (name) => head + name) as WithPrefix<Env, Prefix>;
}
