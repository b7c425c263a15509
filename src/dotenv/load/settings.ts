import { codecFor } from "../bytes/codec.js";
import type { Environment } from "../environment.js";
import { DotenvError, requireObject } from "../error.js";
import { resolvePath } from "../path.js";
import type { RawOptions } from "./options.js";

/** The options, checked and with their gaps filled. */
export interface Settings {
  /** Absolute, the strongest first. */
  readonly paths: readonly string[] | undefined;
  readonly cwd: string;
  readonly encoding: string | undefined;
  readonly expand: boolean;
  readonly override: boolean;
  readonly environment: Environment;
  readonly strict: boolean;
  readonly quiet: boolean;
  readonly debug: boolean;
}

export interface SearchSettings extends Settings {
  readonly depth: number;
  readonly extension: string;
  readonly cascade: boolean;
  readonly priorities: Readonly<Record<string, number>>;
  readonly defaults: string;
}

export function readSettings(options: RawOptions | undefined, expandByDefault = false): Settings {
  const option = createReader(options);
  const cwd = resolvePath(option("cwd") || ".", process.cwd(), "cwd");
  const override = toBoolean(option("override"));
  const encoding = toText(option("encoding"), "encoding");
  // A wrong name should be refused on the machine that has no .env file too.
  codecFor(encoding);
  const environment = options?.processEnv ?? process.env;
  requireObject(environment, "processEnv");
  return {
    paths: toPaths(option("path"), cwd, override),
    cwd,
    encoding,
    expand: toBoolean(option("expand") ?? expandByDefault),
    override,
    environment: environment as Environment,
    strict: toBoolean(option("strict")),
    quiet: toBoolean(option("quiet")),
    debug: toBoolean(option("debug")),
  };
}

export function readSearchSettings(options: RawOptions | undefined): SearchSettings {
  const option = createReader(options);
  return {
    ...readSettings(options, true),
    depth: toDepth(option("depth")),
    extension: toText(option("extension"), "extension")?.replace(/^\./, "") ?? "",
    cascade: toBoolean(option("cascade")),
    priorities: toPriorities(option("priorities")),
    defaults: toText(option("defaults"), "defaults") ?? ".env.defaults",
  };
}

export function toBoolean(value: unknown): boolean {
  return typeof value === "string" ? !/^(?:false|0|no|off|)$/i.test(value) : Boolean(value);
}

function createReader(options: RawOptions | undefined): (name: keyof RawOptions) => unknown {
  // Without this, config(".env.test") would read .env and say nothing.
  requireObject(options ?? {}, "options");
  return (name) =>
    options?.[name] ??
    process.env[`DOTENV_${name.toUpperCase()}`] ??
    process.env[`DOTENV_CONFIG_${name.toUpperCase()}`];
}

function toText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  throw new DotenvError("INVALID_OPTION", `${name} must be a string`);
}

function toPaths(value: unknown, cwd: string, override: boolean): string[] | undefined {
  if (!value) return undefined;
  const paths = [value].flat().map((path) => resolvePath(path, cwd, "path"));
  return [...new Set(override ? paths.reverse() : paths)];
}

function toDepth(value: unknown): number {
  if (value === undefined || value === "") return 4;
  const depth = Number(value);
  if (depth >= 1 && Math.floor(depth) === depth) return depth;
  throw new DotenvError("INVALID_OPTION", "depth must be a whole number, 1 or more");
}

function toPriorities(value: unknown): Record<string, number> {
  if (value === undefined || value === "") return {};
  const priorities = typeof value === "string" ? parseJson(value) : value;
  const isRecord = typeof priorities === "object" && priorities !== null && !(Symbol.iterator in priorities);
  if (isRecord && Object.values(priorities).every(Number.isFinite)) return priorities as Record<string, number>;
  throw new DotenvError("INVALID_OPTION", 'priorities must map file names to numbers, as in {".env.ci": 100}');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
