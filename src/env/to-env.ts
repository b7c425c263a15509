import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions } from "../data/types/options.js";
import type { ConfigToVariables, UnknownConfigValue } from "./internal/flatten/flatten-type.js";
import type { EnvyOptions } from "./internal/options.js";

/**
 * The environment variables that hold a config: one for each leaf, named by its path in constant case, and typed as the
 * string that is written. A leaf that may be absent or nullish gives an optional variable. Twin of {@link envy}.
 *
 * @typeParam Config A nested config. A leaf that no variable can hold, such as a `Map`, gives `{ error: "…" }`.
 * @typeParam Options `prefix` and `delimiter`. See {@link EnvyOptions}.
 * @see {@link FromEnv} for the reverse.
 * @see {@link SchemaToEnv} for the variables that a schema reads.
 *
 * @example
 * ```ts
 * type Env = ToEnv<{ port: number; db?: { ssl: boolean } }, { prefix: "APP" }>;
 * // => { APP_PORT: `${number}`; APP_DB_SSL?: "true" | "false" }
 * ```
 */
export type ToEnv<Config, Options extends EnvyOptions = NoOptions> =
  unknown extends WaitFor<ConfigToVariables<Config, Options, UnknownConfigValue>, unknown>
    ? ConfigToVariables<Config, Options, UnknownConfigValue>
    : never;
