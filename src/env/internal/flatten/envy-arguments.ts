import type { CompileError } from "../../../data/types/compile-error.js";
import type { NoOptions, OptionsCheck, OptionValue } from "../../../data/types/options.js";
import type { EnvyInput } from "../../envy-input.js";
import type { ToEnv } from "../../to-env.js";
import type { EnvyOptions } from "../options.js";

/**
 * `string` if the type that `Preset` gives also covers the names that `Changed` options give, and otherwise `never`.
 * The `infer` keeps the compiler from answering while `Config` is a type parameter, so the option is then refused.
 *
 * With another prefix: `object` → `string`, and `{ port: 80 }` → `never`
 */
type StringIfHarmless<Config, Preset extends EnvyOptions, Changed extends EnvyOptions> = [
  keyof ToEnv<Config, Omit<Preset, keyof Changed> & Changed>,
] extends [infer Names]
  ? [Names] extends [keyof ToEnv<Config, Preset>]
    ? string
    : never
  : never;

type TypeArgumentMessage =
  "This option changes the result's type. Leave out the type argument, or pass Options as the second";

/** `{}` → `"__"`, and `{ delimiter: "__" }` → `"_"` */
type OtherDelimiter<Preset> = OptionValue<Preset, "delimiter", "_"> extends "_" ? "__" : "_";

/**
 * The options that a call may pass if it writes one type argument, and so leaves `Options` empty: the values that its
 * type assumes, and any that cannot make that type wrong.
 */
type EnvyOptionsIfNotInferred<Config, Preset extends EnvyOptions> = {
  readonly prefix?:
    | OptionValue<Preset, "prefix", "">
    | StringIfHarmless<Config, Preset, { prefix: string }>
    | CompileError<TypeArgumentMessage>
    | undefined;
  readonly delimiter?:
    | OptionValue<Preset, "delimiter", "_">
    | StringIfHarmless<Config, Preset, { delimiter: OtherDelimiter<Preset> }>
    | CompileError<TypeArgumentMessage>
    | undefined;
};

/**
 * The arguments of `envy`: a config and options, or what `map` passes. `Preset` is what applies where the call sets no
 * option. It is `OptionsOrIndex` with the config inside each list: after a named parameter, the compiler would take the
 * intersection for a plain array wherever it infers the parameters, as in a memoized `envy`.
 */
export type EnvyArguments<Config, Options, Preset extends EnvyOptions = NoOptions> =
  | ([config: EnvyInput<Config>, options?: Options | undefined] &
      [
        config: unknown,
        options?: OptionsCheck<Options, EnvyOptions, EnvyOptionsIfNotInferred<Config, Preset>> | undefined,
      ])
  | [config: EnvyInput<Config>, index: number, array: readonly unknown[]];
