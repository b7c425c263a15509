// The parameters of `envy`. A call such as `envy<Config>(config, { prefix: "APP" })` infers no `Options`, so its type
// would ignore the prefix. These types refuse such an option wherever that would make the type wrong.
//
// `Preset` holds the options that `objectEnvy` was given, which apply where the call sets none.

import type { CompileError } from "../../../data/types/compile-error.js";
import type { NoOptions, OptionsCheck, OptionValue } from "../../../data/types/options.js";
import type { EnvyInput } from "../../envy-input.js";
import type { ToEnv } from "../../to-env.js";
import type { EnvyOptions } from "../options.js";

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
