// Joins the environment and the .env files into one set of variables, and remembers where each came from.

import type { FilesRead, RawOptions } from "../dotenv/shared.js";
import {
  baseName,
  type EnvironmentVariables,
  modeOf,
  readSearchSettings,
  type SearchSettings,
  variableOf,
  yieldsToEnvironment,
} from "../dotenv/shared.js";
import type { EnvIssueSource } from "../env/internal/shared.js";
import type { LoadConfigOptions } from "./options.js";

export interface SourcedVariables {
  readonly env: Readonly<EnvironmentVariables>;
  /** The variables that do not come from the environment. */
  readonly sources: ReadonlyMap<string, EnvIssueSource>;
}

export function sourceOf({ sources }: SourcedVariables, name: string): EnvIssueSource {
  return sources.get(name) ?? { kind: "environment" };
}

/** The variables that are set before any file is read. */
export function environmentOf({ env, files }: LoadConfigOptions): EnvironmentVariables {
  return (env as EnvironmentVariables | undefined) ?? (files ? files.processEnv : undefined) ?? process.env;
}

/** The settings of `load`, with the defaults that Next.js and Vite have made usual. */
export function fileSettings(files: RawOptions | undefined, environment: EnvironmentVariables): SearchSettings {
  const settings = readSearchSettings({ ...files, processEnv: environment });
  // Tests should give the same results on every machine.
  const leftOut = modeOf(settings) === "test" ? { [`${baseName(settings)}.local`]: false as const } : {};
  return {
    ...settings,
    cascade: settings.cascade ?? settings.paths === undefined,
    priorities: { ...leftOut, ...settings.priorities },
  };
}

/** What the environment would be after `load`. */
export function joinFiles(
  { values, definitions }: Pick<FilesRead, "values" | "definitions">,
  { environment, override }: SearchSettings,
): SourcedVariables {
  const env = { ...environment };
  const sources = new Map<string, EnvIssueSource>();
  for (const [name, definition] of definitions) {
    if (yieldsToEnvironment(definition, override) && variableOf(environment, name) !== undefined) continue;
    env[name] = values[name];
    sources.set(name, { kind: "file", file: definition.file ?? "", line: definition.line });
  }
  return { env, sources };
}
