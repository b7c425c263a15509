import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import { checkOptions } from "../data/check.js";
import { mapEntries } from "../data/entries.js";
import type { NoOptions, OptionValue } from "../data/types/options.js";
import { type EnvyArguments, envy } from "../env/envy.js";
import { type EnvyOptions, envyChecks } from "../env/internal/shared.js";
import type { ToEnv } from "../env/to-env.js";
import { isSameValue } from "../schema/shared.js";
import type { InferredOptions, OptionsArgument, WithDefaults } from "./internal/call-types.js";
import type { BlockInference, CallResult } from "./internal/objectify-type.js";
import { type ObjectifyOptions, objectifyChecks } from "./internal/options.js";
import { type EnvReading, readEnv } from "./internal/steps.js";

/** `{ prefix: "A"; coerce: false }, { prefix: "B" }` → `{ prefix: "B"; coerce: false }`. Twin of {@link overlay}. */
type Overlay<Preset, Options> = {
  [Name in keyof Preset | keyof Options]: OptionValue<
    Options,
    Name & string,
    Preset[Name & keyof Preset] | (Name extends keyof Preset ? never : undefined)
  >;
};

/** Tells the compiler that `Options` fit `envy`, which it cannot see of a type parameter. */
type AsEnvyOptions<Options> = Options extends infer All extends EnvyOptions ? All : NoOptions;

/**
 * The `objectify` that {@link objectEnvy} returns. It has a name so that you can export it on its own from a package
 * with declaration files.
 *
 * @typeParam Preset The preset options.
 * @typeParam Result What the preset `transform` returns, if there is one.
 * @see {@link ObjectEnvy}
 *
 * @example
 * ```ts
 * const readConfig: PresetObjectify<{ readonly prefix: "APP" }> = objectEnvy({ prefix: "APP" }).objectify;
 * readConfig({ env: { APP_PORT: "80" } }); // => { port: 80 }
 * ```
 */
export type PresetObjectify<Preset, Result = never> = <
  const Options extends InferredOptions = NoOptions,
  OwnResult = never,
  Defaults = never,
>(
  options?: OptionsArgument<Options, OwnResult, Defaults, Overlay<Preset, WithDefaults<Options, Defaults>>>,
) => CallResult<
  Overlay<Preset, WithDefaults<Options, Defaults>>,
  [OwnResult] extends [never] ? Result : BlockInference<OwnResult>
>;

/**
 * What {@link objectEnvy} returns: `objectify` and `envy`, with the options in `Preset`. `Result` is what the preset
 * `transform` returns, if there is one.
 *
 * @see {@link PresetObjectify}
 *
 * @example
 * ```ts
 * const app: ObjectEnvy<{ prefix: "APP" }> = objectEnvy({ prefix: "APP" });
 * ```
 */
export interface ObjectEnvy<Preset, Result = never> {
  /** `objectify` with the preset options. The same object comes back while the variables it reads are unchanged. */
  objectify: PresetObjectify<Preset, Result>;
  /** `envy` with the preset prefix and delimiter. */
  envy: <Config extends object, const Options extends EnvyOptions = NoOptions>(
    ...args: EnvyArguments<Config, Options, AsEnvyOptions<Preset>>
  ) => ToEnv<Config, AsEnvyOptions<Overlay<Preset, Options>>>;
}

/** `preset`, with the options that a call sets for itself. Twin of {@link Overlay}. */
function overlay<Options extends object>(preset: Options, options: object | undefined): Options {
  const own = mapEntries(options as Record<string, unknown>, (name, value) => value !== undefined && [name, value]);
  return { ...preset, ...own };
}

/** All that a config depends on. */
type Call = EnvReading & { readonly options: ObjectifyOptions };

function isSameCall(left: Call, right: Call): boolean {
  // Of `env`, only the variables that were read count. A `defaults` function may have read others.
  const names = Object.keys(objectifyChecks).filter((name) => name !== "env") as (keyof ObjectifyOptions)[];
  const hasSameOptions = names.every((name) => left.options[name] === right.options[name]);
  return hasSameOptions && isSameValue(left.used, right.used) && isSameValue(left.defaults, right.defaults);
}

/**
 * Returns {@link objectify} and {@link envy} with options preset. A call may set options of its own over them.
 *
 * Its `objectify` returns the same object while the options and the variables are unchanged, so callers should not
 * change that object.
 *
 * @param options The options of `objectify`. Of these, `envy` takes `prefix` and `delimiter`.
 * @see {@link ObjectEnvy} for the result, and {@link ObjectifyOptions}.
 *
 * @example
 * ```ts
 * const app = objectEnvy({ prefix: "APP", defaults: { port: 3000 } });
 * app.objectify({ env: { APP_PORT: "80" } }); // => { port: 80 }
 * app.envy({ port: 80 }); // => { APP_PORT: "80" }
 * ```
 */
export function objectEnvy<const Preset extends InferredOptions = NoOptions, Result = never, Defaults = never>(
  options?: OptionsArgument<Preset, Result, Defaults>,
): ObjectEnvy<WithDefaults<Preset, Defaults>, Result> {
  checkOptions(options, objectifyChecks);
  const preset = overlay<ObjectifyOptions>({}, options);
  let last: { call: Call; config: unknown } | undefined;

  function presetObjectify(own?: object): unknown {
    checkOptions(own, objectifyChecks);
    const all = overlay(preset, own);
    const call = { ...readEnv(all), options: all };
    if (!last || !isSameCall(call, last.call)) last = { call, config: call.finish() };
    return last.config;
  }

  function presetEnvy(config: object, ...rest: OptionsOrIndex<EnvyOptions>): unknown {
    const own = takeOptions<EnvyOptions>(rest, envyChecks);
    return envy(config, overlay<EnvyOptions>({ prefix: preset.prefix, delimiter: preset.delimiter }, own));
  }

  return { objectify: presetObjectify, envy: presetEnvy } as ObjectEnvy<WithDefaults<Preset, Defaults>, Result>;
}
