import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import { aPlainObject, check } from "../data/check.js";
import type { CompileError } from "../data/types/compile-error.js";
import type { NoOptions, OptionsCheck, OptionValue } from "../data/types/options.js";
import { EnvError } from "./env-error.js";
import type { EnvyInput } from "./envy-input.js";
import { configToVariables } from "./internal/flatten/flatten.js";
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
  const { env, issues } = configToVariables(config, fullPrefix(prefix, delimiter), delimiter);
  if (issues.length > 0) throw new EnvError(issues);
  return env;
}

// The parameters of `envy`. A call such as `envy<Config>(config, { prefix: "APP" })` infers no `Options`, so its type
// would ignore the prefix. These types refuse such an option wherever that would make the type wrong.
//
// `Preset` holds the options that `objectEnvy` was given, which apply where the call sets none.

/**
 * Lets an option be any `string` if the result's type holds either way: the names under `Preset` cover those under the
 * `Changed` options. The `infer` keeps the compiler from answering while `Config` is a type parameter, so the option is
 * then refused.
 *
 * With another prefix: `object` → `string`, and `{ port: 80 }` → `never`
 */
type StringIfNamesCovered<Config, Preset extends EnvyOptions, Changed extends EnvyOptions> = [
  keyof ToEnv<Config, Omit<Preset, keyof Changed> & Changed>,
] extends [infer Names]
  ? [Names] extends [keyof ToEnv<Config, Preset>]
    ? string
    : never
  : never;

type TypeArgumentMessage =
  "This option changes the result's type. Leave out the type argument, or pass Options as the second";

/** The delimiter that `Preset` does not use: `{}` → `"__"`, and `{ delimiter: "__" }` → `"_"` */
type OtherDelimiter<Preset> = OptionValue<Preset, "delimiter", "_"> extends "_" ? "__" : "_";

/**
 * The options that a call may pass if it writes one type argument, and so leaves `Options` empty: the values that its
 * type assumes, and any that cannot make that type wrong.
 */
type EnvyOptionsIfNotInferred<Config, Preset extends EnvyOptions> = {
  readonly prefix?:
    | OptionValue<Preset, "prefix", "">
    | StringIfNamesCovered<Config, Preset, { prefix: string }>
    | CompileError<TypeArgumentMessage>
    | undefined;
  readonly delimiter?:
    | OptionValue<Preset, "delimiter", "_">
    | StringIfNamesCovered<Config, Preset, { delimiter: OtherDelimiter<Preset> }>
    | CompileError<TypeArgumentMessage>
    | undefined;
};

/**
 * The arguments of `envy`: a config and options, or what `map` passes.
 *
 * This is `OptionsOrIndex` with the config moved into each tuple. Written as `(config, ...rest)`, the intersection
 * would become a plain array wherever the compiler infers the parameters, as in `memoize(envy)`.
 */
export type EnvyArguments<Config, Options, Preset extends EnvyOptions = NoOptions> =
  | ([config: EnvyInput<Config>, options?: Options | undefined] &
      [
        config: unknown,
        options?: OptionsCheck<Options, EnvyOptions, EnvyOptionsIfNotInferred<Config, Preset>> | undefined,
      ])
  | [config: EnvyInput<Config>, index: number, array: readonly unknown[]];
