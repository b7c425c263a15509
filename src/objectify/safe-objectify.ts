import type { NoOptions } from "../data/types/options.js";
import { EnvError } from "../env/env-error.js";
import type { InferredOptions, OptionsArgument, WithDefaults } from "./internal/call-types.js";
import type { CallResult } from "./internal/objectify-type.js";
import { objectify } from "./objectify.js";

/**
 * What {@link safeObjectify} returns: the config, or the error that lists what is wrong. Test `success` to tell which.
 *
 * @typeParam Config The type of the config.
 * @see {@link EnvError}
 *
 * @example
 * ```ts
 * const result: SafeObjectifyResult<{ port: number }> = safeObjectify({ env: {}, defaults: { port: 80 } });
 * // => { success: true, data: { port: 80 } }
 * ```
 */
export type SafeObjectifyResult<Config> =
  { success: true; data: Config; error?: undefined } | { success: false; error: EnvError; data?: undefined };

/**
 * Reads environment variables like {@link objectify}, but returns its {@link EnvError} instead of throwing it.
 *
 * Any other error is still thrown: that of an invalid option, or of your own `transform` or `defaults` function.
 *
 * @param options The options of `objectify`. See {@link ObjectifyOptions}.
 * @returns `{ success: true, data }` or `{ success: false, error }`.
 * @see {@link SafeObjectifyResult}
 *
 * @example
 * ```ts
 * const result = safeObjectify({ env: { PORT: "many" }, defaults: { port: 3000 } });
 * const report = result.success ? result.data.port : result.error.issues[0]?.message; // => "expected a number"
 * ```
 */
export function safeObjectify<const Options extends InferredOptions = NoOptions, Result = never, Defaults = never>(
  options?: OptionsArgument<Options, Result, Defaults>,
): SafeObjectifyResult<CallResult<WithDefaults<Options, Defaults>, Result>>;
export function safeObjectify(options?: object): SafeObjectifyResult<unknown> {
  try {
    return { success: true, data: objectify<unknown>(options) };
  } catch (error) {
    if (error instanceof EnvError) return { success: false, error };
    throw error;
  }
}
