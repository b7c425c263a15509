import { checkOptions } from "../data/check.js";
import type { NoOptions } from "../data/types/options.js";
import type { AssertionArguments, InferredOptions, OptionsArgument, WithDefaults } from "./internal/call-types.js";
import type { BlockInference, CallResult } from "./internal/objectify-type.js";
import { objectifyChecks } from "./internal/options.js";
import { readEnv } from "./internal/steps.js";

/**
 * Reads environment variables into a typed config. A `schema` or `defaults` decides names, nesting and types; without
 * either, variables that share a first word nest under it. Twin of {@link Objectify}.
 *
 * With `schema` or `defaults`, an empty variable counts as unset unless `keepEmpty` says otherwise.
 *
 * @param options Where the variables are (`env`, `prefix`), and what to read (`schema`, `defaults`, `aliases`). See
 * {@link ObjectifyOptions}.
 * @throws {EnvError} listing every variable that is missing or invalid. It never shows a value.
 * @see {@link safeObjectify} to get the error as a result, {@link describeEnv} to list the variables, and {@link envy}
 * for the way back.
 *
 * @example
 * ```ts
 * const env = { APP_PORT: "80", APP_LOG_PRETTY: "yes" };
 * const config = objectify({ env, prefix: "APP", defaults: { port: 3000, log: { pretty: false } } });
 * // type: { port: number; log: { pretty: boolean } }
 * // => { port: 80, log: { pretty: true } }
 * ```
 */
export function objectify<
  const Options extends InferredOptions = NoOptions,
  Result = never,
  Defaults = never,
  // This is inferred unless a type argument is written. With just one it is `never`, and the next overload is chosen.
  This = [Result] extends [never] ? never : unknown,
>(
  this: This,
  options?: OptionsArgument<Options, Result, Defaults>,
): CallResult<WithDefaults<Options, Defaults>, Result>;
/**
 * Reads environment variables into a config, and asserts its type **without checking it**, like `as Config`. For a type
 * that is checked, leave out the type argument and pass `schema` or `defaults`.
 *
 * @param options See {@link ObjectifyOptions}.
 *
 * @example
 * ```ts
 * const config = objectify<{ port: number }>({ env: { PORT: "80" } }); // type: { port: number }
 * ```
 */
export function objectify<Config = never>(...options: AssertionArguments<Config>): BlockInference<Config>;
export function objectify(options: object = {}): unknown {
  checkOptions(options, objectifyChecks);
  return readEnv(options).finish();
}
