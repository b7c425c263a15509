// The config that variables give without a schema: which are read (variables-type.ts), how they nest
// (nest-type.ts) and what their values become (guess.ts). Where that cannot be known, it is `EnvConfig`.

import type { HasWideKey, IsWide, ListMembers } from "../../../data/types/certainty.js";
import type { OptionValue } from "../../../data/types/options.js";
import type { FullPrefix, NamedValue } from "../names.js";
import type { FromEnvOptions } from "../options.js";
import type { Variable } from "../variables.js";
import type { AmbiguousNames, HasKnownNames, ReadVariables, VariableEntry } from "../variables-type.js";
import { type EnvValue, guessValue } from "./guess.js";
import { nest, qualifiers, verbs } from "./nest.js";
import type { Nest, NestOptions } from "./nest-type.js";
import type { HasUnstableShape } from "./unstable-shape.js";

/**
 * A config whose keys are not known. {@link objectify} returns one when it has no schema and the type of `env` does not
 * list the variables, as with `process.env`. Pass `defaults` or a `schema` for known keys.
 *
 * @see {@link EnvValue} for its values.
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

/**
 * Which environments the result must hold for.
 *
 * - `"anyEnv"`: every one of the given type. `Objectify` needs this.
 * - `"fromEnvy"`: one that `envy` wrote, with every variable set. `FromEnv` assumes this.
 */
type InferenceMode = "anyEnv" | "fromEnvy";

/** Includes `true` if environments of the type `Env` can give configs of different shapes. */
type HasUncertainShape<Env, Prefix extends string, Options extends NestOptions> =
  | HasWideKey<keyof Env>
  | ([AmbiguousNames<Env, Prefix>] extends [never] ? false : true)
  | HasUnstableShape<Extract<ReadVariables<Env, Prefix>, VariableEntry>, Options>;

/** The config for each member of `Env` and each full prefix, or `EnvConfig` where no one shape is certain. */
type NestEnv<Env, Prefix, Options extends NestOptions, Mode extends InferenceMode> = Env extends unknown
  ? Prefix extends string
    ? [HasKnownNames<Env>, IsWide<Prefix>] extends [true, false]
      ? true extends (Mode extends "anyEnv" ? HasUncertainShape<Env, Prefix, Options> : false)
        ? EnvConfig
        : Nest<Extract<ReadVariables<Env, Prefix>, VariableEntry>, Options>
      : EnvConfig // The names or the prefix are not known.
    : never
  : never;

/**
 * The config that `Env` gives without a schema. An option that is a union gives a config for each of its members.
 *
 * `{ DB_HOST: "h"; DB_PORT: "80" }` → `{ db: { host: "h"; port: 80 } }`
 */
export type InferConfig<
  Env,
  Options,
  Mode extends InferenceMode,
  Delimiter = OptionValue<Options, "delimiter", "_">,
  Coerce = OptionValue<Options, "coerce", true>,
  NonNestingWords = ListMembers<OptionValue<Options, "nonNestingPrefixes", [...typeof qualifiers, ...typeof verbs]>>,
> = [NonNestingWords] extends [string]
  ? Delimiter extends string
    ? Coerce extends unknown
      ? NestEnv<
          Env,
          FullPrefix<OptionValue<Options, "prefix", "">, Delimiter>,
          {
            delimiter: Delimiter;
            nonNestingWords: Uppercase<NonNestingWords>;
            values: Coerce extends false ? "text" : Mode extends "anyEnv" ? "guessed" : "original";
          },
          Mode
        >
      : never
    : never
  : EnvConfig; // It is not certain which words the list holds.

/** The config that the variables which were read give. Twin of {@link InferConfig}. */
export function inferConfig(variables: ReadonlyMap<string, Variable<string>>, options: FromEnvOptions): object {
  const { delimiter = "_", nonNestingPrefixes = [...qualifiers, ...verbs], coerce = true } = options;
  const values = [...variables].map(([name, { value }]): NamedValue => [name, coerce ? guessValue(value) : value]);
  const nonNesting = nonNestingPrefixes.map((word) => word.toUpperCase());
  return nest(values, delimiter, nonNesting);
}
