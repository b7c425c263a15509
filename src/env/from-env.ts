import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions } from "../data/types/options.js";
import type { InferConfig } from "./internal/infer/infer-config.js";
import type { FromEnvOptions } from "./internal/options.js";

/**
 * The nested config that {@link envy} would turn into these environment variables. It assumes that `envy` wrote them
 * and that all are set, so `` `${number}` `` gives `number`. It is the reverse of {@link ToEnv}.
 *
 * @typeParam Env The variables. Two or more that share a first word are nested under it.
 * @typeParam Options `prefix`, `delimiter`, `nonNestingPrefixes` and `coerce`. See {@link FromEnvOptions}.
 * @see {@link Objectify} for what variables from any other source can give.
 *
 * @example
 * ```ts
 * type Config = FromEnv<{ PORT: `${number}`; LOG_LEVEL: string; LOG_PRETTY: "true" | "false" }>;
 * // => { port: number; log: { level: string; pretty: boolean } }
 * ```
 */
export type FromEnv<Env, Options extends FromEnvOptions = NoOptions> =
  unknown extends WaitFor<InferConfig<Env, Options, "fromEnvy">, unknown>
    ? InferConfig<Env, Options, "fromEnvy">
    : never;
