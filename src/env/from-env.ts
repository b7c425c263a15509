import type { NoOptions } from "../data/types/options.js";
import type { InferConfig } from "./internal/infer/infer-config.js";
import type { FromEnvOptions } from "./internal/options.js";

export type { EnvConfig } from "./internal/infer/infer-config.js";

/** The former name of {@link InferConfig}. */
export type Unflatten<Env, Options, _Mode> = InferConfig<Env, Options, "anyEnv">;

/**
 * The config that `envy` would turn into `Env`, with every variable set. It is the inverse of {@link ToEnv}. For what
 * an unchecked environment can give, see {@link Objectify}.
 *
 * @example
 * ```ts
 * type Config = FromEnv<{ PORT: `${number}`; LOG_LEVEL: string; LOG_PRETTY: "true" | "false" }>;
 * // => { port: number; log: { level: string; pretty: boolean } }
 * ```
 */
export type FromEnv<Env, Options extends FromEnvOptions = NoOptions> = Env | Options[keyof Options] extends unknown
  ? InferConfig<Env, Options, "fromEnvy">
  : never;
