import type { RefuseUnprintable } from "./internal/flatten/refuse-unprintable.js";

/**
 * The parameter of {@link envy}: `Config`, if variables can hold all its leaves. Otherwise passing it is a compile
 * error that names the path. Use it in a function of your own that passes a config on, to keep that check.
 *
 * @typeParam Config A nested config. While it is a type parameter, it is not checked.
 * @see {@link ToEnv} for the result.
 *
 * @example
 * ```ts
 * function toAppEnv<Config extends object>(config: EnvyInput<Config>) {
 *   return envy(config, { prefix: "APP" });
 * }
 * toAppEnv({ port: 80 }); // type: { APP_PORT: `${number}` }
 * ```
 */
export type EnvyInput<Config> = Config & RefuseUnprintable<Config>;
