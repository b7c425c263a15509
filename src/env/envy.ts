import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import { aPlainObject, check } from "../data/check.js";
import type { NoOptions } from "../data/types/options.js";
import type { EnvyArguments } from "./internal/flatten/envy-arguments.js";
import { flatten } from "./internal/flatten/flatten.js";
import { fullPrefix } from "./internal/names.js";
import { type EnvyOptions, envyChecks } from "./internal/options.js";
import type { ToEnv } from "./to-env.js";

/**
 * Flattens a config to environment variables: one string for each leaf, named by its path in constant case. `null` and
 * `undefined` are left out. A leaf that no variable can hold, such as a function or a `Map`, is a compile error.
 * Twin of {@link ToEnv}.
 *
 * @param config A plain object, nested to any depth.
 * @param options `prefix` and `delimiter`. See {@link EnvyOptions}.
 * @throws {EnvError} for a value that no variable can hold, a cycle, or two paths that give one name.
 * @see {@link objectify} for the reverse.
 *
 * @example
 * ```ts
 * envy({ port: 80, log: { level: "info" }, hosts: ["a", "b"] }, { prefix: "APP" });
 * // => { APP_PORT: "80", APP_LOG_LEVEL: "info", APP_HOSTS: "a,b" }
 * ```
 */
export function envy<Config extends object, const Options extends EnvyOptions = NoOptions>(
  ...args: EnvyArguments<Config, Options>
): ToEnv<Config, Options>;
export function envy(config: object, ...options: OptionsOrIndex<EnvyOptions>): object {
  check("config", config, aPlainObject);
  const { prefix, delimiter = "_" } = takeOptions<EnvyOptions>(options, envyChecks) ?? {};
  return flatten(config, fullPrefix(prefix, delimiter), delimiter);
}
