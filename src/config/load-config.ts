import { isAbsolute, relative } from "node:path";
import type { NoOptions } from "../data/types/options.js";
import { findFiles, readFiles } from "../dotenv/shared.js";
import { EnvError } from "../env/env-error.js";
import type {
  BlockInference,
  InferredOptions,
  MayLackTransform,
  Objectify,
  ObjectifyOptions,
  OptionsArgument,
  WithDefaults,
} from "../objectify/internal/shared.js";
import { reportLostNames } from "./names.js";
import { checkLoadConfigOptions, type LoadConfigOptions } from "./options.js";
import { validateVariables } from "./validate-variables.js";
import { environmentOf, fileSettings, joinFiles, type SourcedVariables } from "./variables.js";

type OwnOption = "files" | "secretFiles" | "populate";

type InferredLoadOptions = InferredOptions & { readonly [Name in OwnOption]?: unknown };

/** `{ prefix: "APP"; env: { A: "1" }; files: false }` → `{ prefix: "APP" }`. `env` goes, as the files add to it. */
type ShapeOptions<Options> = Options extends unknown ? Omit<Options, OwnOption | "env"> : never;

type ConfigOf<Options> = Objectify<Extract<ShapeOptions<Options>, ObjectifyOptions>>;

/**
 * The type of the config that {@link loadConfig} returns for these options: what `transform` returns, or else the
 * schema's output, or else the widened type of `defaults`. Twin of {@link loadConfig}.
 *
 * @see {@link LoadConfigOptions}
 *
 * @example
 * ```ts
 * const options = { prefix: "APP", defaults: { port: 3000 }, secretFiles: true } satisfies LoadConfigOptions;
 * type Config = LoadConfig<typeof options>; // => { port: number }
 * ```
 */
export type LoadConfig<Options extends LoadConfigOptions = NoOptions> =
  // The test keeps a generic result under this name. This entry point does not export `Objectify`, so a declaration
  // file would have to spell that out, which never ends.
  ConfigOf<Options> extends unknown ? ConfigOf<Options> : never;

/** As `objectify`'s `CallResult`, by way of {@link LoadConfig}. */
type LoadResult<Options, Result> =
  | BlockInference<Result>
  | (true extends MayLackTransform<Options, Result> ? LoadConfig<Extract<Options, LoadConfigOptions>> : never);

/** `objectify`'s argument, and our own options as they are declared, so that a misspelling in `files` is an error. */
type LoadConfigArgument<Options, Result, Defaults> = {
  [Name in keyof Options]: Name extends OwnOption ? LoadConfigOptions[Name] : Options[Name];
} & OptionsArgument<Omit<Options, OwnOption | "env">, Result, Defaults>;

/**
 * Reads the .env files and the environment into a typed, validated config. Variables that are already set win over the
 * files. It changes `process.env` only with `populate`, which is for code that reads that directly.
 * Twin of {@link LoadConfig}.
 *
 * @param options - Those of `objectify`, and `files`, `secretFiles` and `populate`.
 * @throws {EnvError} listing every variable that is missing or invalid, each with the file and line that set it.
 * @throws {DotenvError} if a file cannot be read or expanded.
 * @see {@link LoadConfigOptions}. `objectify` in `typetwin` reads no files, and `load` in `typetwin/dotenv` fills
 * `process.env`.
 *
 * @example
 * ```ts
 * import { save } from "typetwin/dotenv";
 *
 * save(".env", { APP_PORT: 8080, APP_DB_HOST: "db" });
 * const config = loadConfig({ prefix: "APP", defaults: { port: 3000, db: { host: "localhost" } } });
 * // type: { port: number; db: { host: string } }
 * // => { port: 8080, db: { host: "db" } }
 * ```
 */
export function loadConfig<const Options extends InferredLoadOptions = NoOptions, Result = never, Defaults = never>(
  options?: LoadConfigArgument<Options, Result, Defaults>,
): LoadResult<WithDefaults<ShapeOptions<Options>, Defaults>, Result>;
export function loadConfig(options: unknown = {}): unknown {
  checkLoadConfigOptions(options);
  const environment = environmentOf(options);
  if (options.files === false) return buildConfig(options, { env: environment, sources: new Map() }, process.cwd());

  const settings = fileSettings(options.files, environment);
  const found = findFiles(settings);
  const reading = readFiles(found, settings);
  const variables = joinFiles(reading);
  reportLostNames(options, variables.env, found, settings);
  const config = buildConfig(options, variables, settings.cwd);
  if (options.populate) reading.apply();
  return config;
}

function buildConfig(options: LoadConfigOptions, variables: SourcedVariables, searchStart: string): unknown {
  const { config, issues } = validateVariables(options, variables);
  const { transform } = options;
  if (issues.length === 0) return transform ? transform(config) : config;

  // The message has short paths, for people, and the issues have absolute ones, for programs.
  const shortened = issues.map((issue) => {
    if (issue.source?.kind !== "file") return issue;
    return { ...issue, source: { ...issue.source, file: shorten(issue.source.file, searchStart) } };
  });
  throw Object.assign(new EnvError(shortened), { issues });
}

/** Relative to the working folder if the file is inside it, else to where the search started. */
function shorten(file: string, searchStart: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith("..") || isAbsolute(path) ? relative(searchStart, file) : path;
}
