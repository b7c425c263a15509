import type { NoOptions } from "../data/types/options.js";
import type { Anything, Flatten } from "./internal/flatten/flatten-type.js";
import type { EnvyOptions } from "./internal/options.js";

export type { Writable } from "./internal/flatten/flatten-type.js";

/**
 * The variables that hold `Config`. Twin of {@link envy}.
 *
 * @example
 * ```ts
 * type Env = ToEnv<{ port: number; db?: { ssl: boolean } }, { prefix: "APP" }>;
 * // => { APP_PORT: `${number}`; APP_DB_SSL?: "true" | "false" }
 * ```
 */
export type ToEnv<Config, Options extends EnvyOptions = NoOptions> = Config | Options[keyof Options] extends unknown
  ? // Not before every argument is known: until then, a user's declaration file needs this public name.
    Flatten<Config, Options, Anything>
  : never;
