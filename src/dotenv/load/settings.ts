import { codecFor } from "../bytes/codec.js";
import { type EnvironmentVariables, variableOf } from "../environment.js";
import { attempt, DotenvError, requireObject } from "../error.js";
import { resolvePath } from "../path.js";
import type { Notify } from "../report.js";
import type { RawOptions } from "./options.js";

// The options that a variable may stand in for. Only these can be read by name.
const OF_READING = ["path", "cwd", "encoding", "expand", "override", "strict", "quiet", "debug"] as const;
const OF_SEARCH = ["ifExists", "depth", "extension", "mode", "cascade", "priorities", "defaults"] as const;
type OptionName = (typeof OF_READING | typeof OF_SEARCH)[number];

export const LOAD_OPTIONS: readonly string[] = [...OF_READING, ...OF_SEARCH, "processEnv", "onNotice", "fast"];

type Priorities = Readonly<Record<string, number | false>>;

/** The options, checked and with their gaps filled. */
export interface Settings {
  /** Absolute, the highest priority first. */
  readonly paths: readonly string[] | undefined;
  /** The variable that `paths` came from, if they were not given as an option. */
  readonly pathVariable: string | undefined;
  readonly cwd: string;
  readonly encoding: string | undefined;
  readonly expand: boolean;
  readonly override: boolean;
  readonly environment: EnvironmentVariables;
  readonly strict: boolean;
  readonly quiet: boolean;
  readonly debug: boolean;
  readonly onNotice: Notify | undefined;
}

export interface SearchSettings extends Settings {
  readonly depth: number;
  readonly ifExists: boolean;
  /** `.env`, with any extension. */
  readonly baseName: string;
  readonly mode: string;
  /** Whether the mode is the option's, and not that of `NODE_ENV`. */
  readonly isModeGiven: boolean;
  /** `undefined` if the caller did not say. */
  readonly cascade: boolean | undefined;
  readonly priorities: Priorities;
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
    pathVariable: options?.path == null && option("path") ? variableFor("path") : undefined,
    cwd,
    encoding,
    expand: toBoolean(option("expand") ?? expandByDefault),
    override,
    environment: environment as EnvironmentVariables,
    strict: toBoolean(option("strict")),
    quiet: toBoolean(option("quiet")),
    debug: toBoolean(option("debug")),
    onNotice: toCallback(options?.onNotice),
  };
}

export function readSearchSettings(options: RawOptions | undefined): SearchSettings {
  const option = createReader(options);
  const settings = readSettings(options, true);
  const extension = toText(option("extension"), "extension")?.replace(/^\./, "");
  const mode = toText(option("mode"), "mode");
  return {
    ...settings,
    depth: toDepth(option("depth")),
    ifExists: toBoolean(option("ifExists")),
    baseName: extension ? `.env.${extension}` : ".env",
    // A processEnv that is only there to be filled should not turn production into development.
    mode: mode ?? (variableOf(settings.environment, "NODE_ENV") || process.env.NODE_ENV || "development"),
    isModeGiven: mode !== undefined,
    cascade: option("cascade") === undefined ? undefined : toBoolean(option("cascade")),
    priorities: toPriorities(option("priorities")),
    defaults: toText(option("defaults"), "defaults") ?? ".env.defaults",
  };
}

export function toBoolean(value: unknown): boolean {
  return typeof value === "string" ? !/^(?:false|0|no|off|)$/i.test(value) : Boolean(value);
}

function createReader(options: RawOptions | undefined): (name: OptionName) => unknown {
  // Without this, load(".env.test") would read .env and say nothing.
  requireObject(options ?? {}, "options");
  return (name) => options?.[name] ?? process.env[variableFor(name)];
}

/** The variable that stands in for an option that the call leaves out: `ifExists` → `DOTENV_IF_EXISTS` */
function variableFor(option: OptionName): string {
  const name = option.replace(/[A-Z]/g, "_$&").toUpperCase();
  return process.env[`DOTENV_${name}`] === undefined ? `DOTENV_CONFIG_${name}` : `DOTENV_${name}`;
}

function toCallback(value: unknown): Notify | undefined {
  if (value === undefined || typeof value === "function") return value as Notify | undefined;
  throw new DotenvError("INVALID_OPTION", "onNotice must be a function");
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

function toPriorities(value: unknown): Priorities {
  if (value === undefined || value === "") return {};
  const priorities: unknown = typeof value === "string" ? attempt(() => JSON.parse(value)) : value;
  const isRecord = typeof priorities === "object" && priorities !== null && !(Symbol.iterator in priorities);
  const isPriority = (priority: unknown): boolean => priority === false || Number.isFinite(priority);
  if (isRecord && Object.values(priorities).every(isPriority)) return priorities as Priorities;
  throw new DotenvError("INVALID_OPTION", 'priorities must map file names to numbers or false, as in {".env.ci": 100}');
}
