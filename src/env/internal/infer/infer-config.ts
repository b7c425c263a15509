import type { HasWideKey, IsWide, ListMembers } from "../../../data/types/certainty.js";
import type { OptionValue } from "../../../data/types/options.js";
import type { FullPrefix } from "../names.js";
import type { HasKnownNames, ReadVariables, Understudied, VariableEntry } from "../variables-type.js";
import type { EnvValue } from "./guess.js";
import type { nonNestingWords } from "./nest.js";
import type { Nest, NestRules, Wavers } from "./nest-type.js";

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

/** `"fromEnvy"` takes every variable to be set and written by `envy`. `"anyEnv"` holds for any environment. */
type Stance = "fromEnvy" | "anyEnv";

type IsUncertain<Env, Head extends string, Rules extends NestRules> =
  | HasWideKey<keyof Env>
  | ([Understudied<Env, Head>] extends [never] ? false : true)
  | Wavers<Extract<ReadVariables<Env, Head>, VariableEntry>, Rules>;

type NestEnv<Env, Head, Rules extends NestRules, Taken extends Stance> = Env extends unknown
  ? Head extends string
    ? [HasKnownNames<Env>, IsWide<Head>] extends [true, false]
      ? true extends (Taken extends "anyEnv" ? IsUncertain<Env, Head, Rules> : false)
        ? EnvConfig
        : Nest<Extract<ReadVariables<Env, Head>, VariableEntry>, Rules>
      : EnvConfig
    : never
  : never;

/** The config that `Env` gives without a schema. An option that may have several values gives a config for each. */
export type InferConfig<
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
          FullPrefix<OptionValue<Options, "prefix", "">, Delimiter>,
          {
            delimiter: Delimiter;
            flatWords: Uppercase<FlatWords>;
            values: Coerce extends false ? "keep" : Taken extends "anyEnv" ? "guess" : "unwrite";
          },
          Taken
        >
      : never
    : never
  : EnvConfig;
