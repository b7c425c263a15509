import { isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkLoadConfigOptions, type LoadConfigOptions } from "../config/shared.js";
import { codeOf, kindOf } from "../dotenv/shared.js";
import { reserveOutput } from "./output.js";

/** The module that `--schema` names cannot be used. */
export class ModuleError extends Error {}

const EXPECTED = "its default export must be loadConfig's options or a schema";
const USE_TSX = "install tsx and set NODE_OPTIONS=--import=tsx";
/** Shorter values, such as `1` and `true`, are in most messages by chance. */
const SHORTEST_MASKED = 6;

/** Imports the module, and gives its default export as the options of `loadConfig`. */
export async function importOptions(path: string): Promise<{ file: string; options: LoadConfigOptions }> {
  const file = resolve(path);
  if (kindOf(file) !== "file") throw new ModuleError(`${path}: no such file`);
  reserveOutput();
  const exported = defaultExportOf(
    await import(pathToFileURL(file).href).catch((error: unknown) => {
      throw new ModuleError(`${path}: ${explainFailure(error)}`);
    }),
  );
  const isSchema = "~standard" in Object(exported);
  const options = isSchema ? { schema: exported } : exported;
  if (typeof options !== "object" || Object.keys(options ?? {}).length === 0) {
    throw new ModuleError(`${path}: ${EXPECTED}`);
  }
  try {
    checkLoadConfigOptions(options);
  } catch (error) {
    throw new ModuleError(`${path}: ${EXPECTED} (${(error as Error).message})`);
  }
  return { file, options };
}

/**
 * Runs an action that calls the module's own code, such as a `defaults` function, and blames the module if it throws.
 */
export function blameModule<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if ((error as Error | undefined)?.name === "DotenvError") throw error;
    throw new ModuleError(`${path}: ${messageOf(error)}`);
  }
}

/** A module that was compiled to CommonJS has its default export one level down. */
function defaultExportOf({ default: exported }: { default?: { __esModule?: unknown; default?: unknown } }): unknown {
  return exported?.__esModule ? exported.default : exported;
}

function explainFailure(error: unknown): string {
  const code = codeOf(error);
  if (code === "ERR_UNKNOWN_FILE_EXTENSION") {
    return `this Node cannot load it; for TypeScript use Node 22.18 or later, or ${USE_TSX}`;
  }
  if (code === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX") {
    return `it has TypeScript syntax that Node cannot strip, such as an enum; ${USE_TSX}`;
  }
  if ((error as Error | undefined)?.name === "EnvError") {
    return "it reads the config as it is imported; export only the options from it, and call loadConfig elsewhere";
  }
  return `cannot be imported: ${messageOf(error)}`;
}

/** The first line of what the module threw, without any variable's value. Paths stay, since they say what to open. */
function messageOf(error: unknown): string {
  const values = Object.values(process.env)
    .filter((value): value is string => value !== undefined && value.length >= SHORTEST_MASKED && !isAbsolute(value))
    .sort((one, other) => other.length - one.length);
  const message = error instanceof Error ? error.message : String(error);
  const masked = values.reduce((text, value) => text.replaceAll(value, "***"), message);
  return masked
    .replace(/:\n\s*/, ": ")
    .split("\n", 1)
    .join("");
}
