import { checkOptions } from "../data/check.js";
import { mapEntries } from "../data/entries.js";
import type { NoOptions } from "../data/types/options.js";
import { envy } from "./envy.js";
import { type EnvyOptions, type ObjectifyOptions, objectifyChecks } from "./internal/options.js";
import { type Given, type Inferred, prepare, type Returned, type Uninferred, type Untransformed } from "./objectify.js";
import type { ToEnv, Writable } from "./to-env.js";

/** `Preset` with the options that a call sets for itself. */
type Overlay<Preset, Options> = {
  [Name in keyof Preset | keyof Options]:
    | Exclude<Options[Name & keyof Options], undefined>
    | (Name extends keyof Options
        ? undefined extends Options[Name]
          ? PresetOf<Preset, Name>
          : never
        : PresetOf<Preset, Name>);
};

type PresetOf<Preset, Name> = Name extends keyof Preset ? Preset[Name] : undefined;

/**
 * What {@link objectEnvy} returns. `Result` is what the preset `transform` returns, if there is one.
 *
 * @example
 * ```ts
 * const app: ObjectEnvy<{ prefix: "APP" }> = objectEnvy({ prefix: "APP" });
 * ```
 */
export interface ObjectEnvy<Preset, Result = never> {
  /** `objectify` with the preset options. The same object comes back while the variables it reads are unchanged. */
  objectify: <const Options extends Inferred = NoOptions, Own = never>(
    options?: Given<Options, Untransformed<Overlay<Preset, Options>>, Own>,
  ) => Returned<Overlay<Preset, Options>, [Own] extends [never] ? Result : Uninferred<Own>>;
  /** `envy` with the preset prefix and delimiter. */
  envy: <Config extends object, const Options extends EnvyOptions = NoOptions>(
    config: Config & Writable<Config>,
    options?: Options,
  ) => ToEnv<Config, Overlay<Preset, Options> extends infer All extends EnvyOptions ? All : NoOptions>;
}

function overlay(preset: object, options: object | undefined): ObjectifyOptions {
  checkOptions(options, objectifyChecks);
  return {
    ...preset,
    ...mapEntries(options as Record<string, unknown>, (name, value) => value !== undefined && [name, value]),
  };
}

/**
 * Returns `objectify` and `envy` with options preset. A call may set options of its own over them.
 *
 * @example
 * ```ts
 * const app = objectEnvy({ prefix: "APP", defaults: { port: 3000 } });
 * app.objectify({ env: { APP_PORT: "80" } }); // => { port: 80 }
 * app.envy({ port: 80 }); // => { APP_PORT: "80" }
 * ```
 */
export function objectEnvy<const Preset extends Inferred = NoOptions, Result = never>(
  options?: Given<Preset, Untransformed<Preset>, Result>,
): ObjectEnvy<Preset, Result> {
  const preset = overlay({}, options);
  let last: Record<string, unknown> = {};
  let lastConfig: unknown;
  return {
    objectify(own?: object): unknown {
      const all = overlay(preset, own);
      const [used, finish] = prepare(all);
      const now: typeof last = { ...all, env: JSON.stringify(used) };
      if (Object.keys(objectifyChecks).some((name) => now[name] !== last[name])) {
        lastConfig = finish();
        last = now;
      }
      return lastConfig;
    },
    envy: (config: object, own?: object): unknown =>
      envy(config, overlay({ prefix: preset.prefix, delimiter: preset.delimiter }, own)),
  } as ObjectEnvy<Preset, Result>;
}
