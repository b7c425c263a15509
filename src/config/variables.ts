// Joins the environment and the .env files into one set of variables, and remembers where each came from.

import type { EnvironmentVariables, FilesRead, SearchSettings } from "../dotenv/shared.js";
import { readSearchSettings } from "../dotenv/shared.js";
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

/** The settings of `load`, with the defaults that Next.js has made usual. */
export function fileSettings(files: object | undefined, environment: EnvironmentVariables): SearchSettings {
  const settings = readSearchSettings({ ...files, processEnv: environment });
  // Tests should give the same results on every machine.
  const leftOut = settings.mode === "test" ? { [`${settings.baseName}.local`]: false as const } : {};
  const cascade = settings.cascade ?? (settings.paths === undefined ? true : undefined);
  return { ...settings, cascade, priorities: { ...leftOut, ...settings.priorities } };
}

/** What the environment would be after `load`. */
export function joinFiles(reading: FilesRead): SourcedVariables {
  const sources = new Map<string, EnvIssueSource>();
  for (const [name, { file = "", line }] of reading.definitions) {
    if (!reading.skipped.has(name)) sources.set(name, { kind: "file", file, line });
  }
  return { env: reading.preview(), sources };
}
