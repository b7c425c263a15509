import { aString, check } from "../data/check.js";
import type { IsWide } from "../data/types/certainty.js";
import { type FullPrefix, fullPrefix } from "./internal/names.js";
import { mapVariables } from "./with-prefix.js";

/** What is left of `Name` after `Head`, or `never` if it does not start so. */
export type Unprefixed<Name, Head extends string> = Name extends string | number
  ? IsWide<Head> extends true
    ? string
    : `${Name}` extends `${Head}${infer Rest}`
      ? Rest
      : `${Head}${string}` extends Name
        ? string
        : never
  : never;

/**
 * The variables of `Env` that have `Prefix`, without it. Twin of {@link withoutPrefix}.
 *
 * @example
 * ```ts
 * type Own = WithoutPrefix<{ APP_PORT: string; APPLE_ID: string }, "APP">; // => { PORT: string }
 * ```
 */
export type WithoutPrefix<Env, Prefix extends string> = Prefix extends unknown
  ? { [Name in keyof Env as Unprefixed<Name, FullPrefix<Prefix>>]: Env[Name] }
  : never;

/**
 * Returns the variables that have the prefix, without it. Twin of {@link WithoutPrefix}.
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
  const head = fullPrefix(prefix);
  return mapVariables(env, (name, value) => name.startsWith(head) && [name.slice(head.length), value]) as WithoutPrefix<
    Env,
    Prefix
  >;
}
