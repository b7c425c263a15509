import type { HasWideKey, IsWide, ListMembers } from "../data/types/certainty.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import type { EnvValue } from "./internal/infer/guess.js";
import type { nonNestingWords } from "./internal/infer/nest.js";
import type { Nest, NestRules, Wavers } from "./internal/infer/nest-type.js";
import type { HeadOf } from "./internal/names.js";
import type { FromEnvOptions } from "./internal/options.js";
import type { HasKnownNames, ReadVariables, Understudied, VariableEntry } from "./internal/variables-type.js";

/**
 * A config whose keys are not known: what variables give when their names are not known.
 *
 * @example
 * ```ts
 * const env: Record<string, string> = { PORT: "80" };
 * const config = objectify({ env }); // type: EnvConfig
 * ```
 */
export interface EnvConfig {
  [key: string]: EnvValue | EnvConfig;
}

/** `"assume"` takes every variable to be set and written by `envy`. `"prove"` holds for any environment. */
type Stance = "assume" | "prove";

type IsUncertain<Env, Head extends string, Rules extends NestRules> =
  | HasWideKey<keyof Env>
  | ([Understudied<Env, Head>] extends [never] ? false : true)
  | Wavers<Extract<ReadVariables<Env, Head>, VariableEntry>, Rules>;

type NestEnv<Env, Head, Rules extends NestRules, Taken extends Stance> = Env extends unknown
  ? Head extends string
    ? [HasKnownNames<Env>, IsWide<Head>] extends [true, false]
      ? true extends (Taken extends "prove" ? IsUncertain<Env, Head, Rules> : false)
        ? EnvConfig
        : Nest<Extract<ReadVariables<Env, Head>, VariableEntry>, Rules>
      : EnvConfig
    : never
  : never;

/** The config that `Env` gives without a schema. An option that may have several values gives a config for each. */
export type Unflatten<
  Env,
  Options,
  Taken extends Stance,
  Delimiter = OptionValue<Options, "delimiter", "_">,
  Coerce = OptionValue<Options, "coerce", true>,
  FlatWords = ListMembers<OptionValue<Options, "nonNestingPrefixes", typeof nonNestingWords>>,
> = [FlatWords] extends [string]
  ? Delimiter extends string
    ? Coerce extends unknown
      ? NestEnv<
          Env,
          HeadOf<OptionValue<Options, "prefix", "">, Delimiter>,
          {
            delimiter: Delimiter;
            flatWords: Uppercase<FlatWords>;
            values: Coerce extends false ? "keep" : Taken extends "prove" ? "guess" : "unwrite";
          },
          Taken
        >
      : never
    : never
  : EnvConfig;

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
  ? Unflatten<Env, Options, "assume">
  : never;
