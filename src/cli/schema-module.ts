import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkLoadConfigOptions, environmentOf, fileSettings, type LoadConfigOptions } from "../config/shared.js";
import { DotenvError } from "../dotenv/index.js";
import type { RawOptions, SearchSettings } from "../dotenv/shared.js";
import { codeOf, copyEnvironment, log, readSearchSettings } from "../dotenv/shared.js";
import type { FileChoice } from "./flags.js";
import { hidden, ModuleError, messageOf } from "./module-error.js";
import { STATUS } from "./output.js";

export interface SchemaModule {
  /** As `--schema` gives it. */
  readonly path: string;
  readonly options: LoadConfigOptions;
}

const EXPECTED = "its default export must be loadConfig's options or a schema";
const USE_TSX = "install tsx and set NODE_OPTIONS=--import=tsx";
/** What V8 says of an ES module that is run as CommonJS. */
const MODULE_SYNTAX = /^SyntaxError: (?:Cannot use import statement|Unexpected token 'export')/;

/** Imports the module, and gives its default export as the options of `loadConfig`. `files` are the flags' choice. */
export async function importModule(path: string, files: RawOptions = {}): Promise<SchemaModule> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new ModuleError(`${path}: no such file`);
  // What the module logs goes to standard error, and cannot spoil the JSON or the file that we print.
  Object.assign(console, new console.Console(process.stderr));
  // The module may load the usual files itself, whatever the flags say.
  hidden.searches.add(files).add({});
  // Node would print such an error whole.
  process.once("uncaughtException", (error) => {
    log(`a module of --schema failed later on: ${messageOf(error)}`);
    process.exit(STATUS.wrongCall);
  });
  const namespace = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw new ModuleError(`${path}: ${explainFailure(error)}`);
  });
  const options = blameModule(path, () => optionsIn(namespace.default, path));
  hidden.variables.add(environmentOf(options));
  if (options.files) hidden.searches.add(options.files);
  return { path, options };
}

/** Runs an action that calls the module's own code, such as a `defaults` function, and blames it for any error. */
export function blameModule<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof DotenvError || error instanceof ModuleError) throw error;
    throw new ModuleError(`${path}: ${messageOf(error)}`);
  }
}

function optionsIn(defaultExport: Record<string, unknown> | undefined, path: string): LoadConfigOptions {
  // A module that was compiled to CommonJS has its default export one level down.
  const exported = defaultExport?.__esModule ? defaultExport.default : defaultExport;
  const options = "~standard" in Object(exported) ? { schema: exported } : exported;
  // This runs any getters, so that the only error below is ours, which holds no value.
  if (typeof options !== "object" || Object.values(options ?? {}).length === 0) {
    throw new ModuleError(`${path}: ${EXPECTED}`);
  }
  try {
    checkLoadConfigOptions(options);
  } catch (error) {
    throw new ModuleError(`${path}: ${EXPECTED} (${(error as Error).message})`);
  }
  return options;
}

function explainFailure(error: unknown): string {
  const code = codeOf(error);
  if (code === "ERR_UNKNOWN_FILE_EXTENSION") {
    return `this Node cannot load it; for TypeScript use Node 22.18 or later, or ${USE_TSX}`;
  }
  if (code === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX") {
    return `it has TypeScript syntax that Node cannot strip, such as an enum; ${USE_TSX}`;
  }
  if (error instanceof SyntaxError && MODULE_SYNTAX.test(String(error))) {
    return `Node takes it, or a file that it imports, for CommonJS; rename that file to .mts or .mjs, put "type": "module" in package.json, or ${USE_TSX}`;
  }
  if ((error as Error | undefined)?.name === "EnvError") {
    return "it reads the config as it is imported; export only the options from it, and call loadConfig elsewhere";
  }
  const source = (error as { url?: string } | undefined)?.url?.replace(/(?:\.([cm]?)js)?$/, ".$1ts");
  const isTypeScript = code === "ERR_MODULE_NOT_FOUND" && source && existsSync(new URL(source));
  const hint = isTypeScript ? `; Node finds a .ts file only by its own name, so ${USE_TSX}` : "";
  return `cannot be imported: ${messageOf(error)}${hint}`;
}

/** With a module the files are those of `loadConfig`, and a flag wins over its `files`. */
export function settingsFor({ options, variables }: FileChoice, module: SchemaModule | undefined): SearchSettings {
  const processEnv = Object.assign(copyEnvironment(environmentOf(module?.options ?? {})), variables);
  if (module === undefined) return readSearchSettings({ ...options, processEnv });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return fileSettings({ ...module.options.files, ...Object.fromEntries(given) }, processEnv);
}
