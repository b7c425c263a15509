import { EnvError } from "../env/env-error.js";
import type { EnvIssue } from "../env/internal/shared.js";
import { readEnv } from "../objectify/internal/shared.js";
import { SECRET_SUFFIX } from "./names.js";
import type { LoadConfigOptions } from "./options.js";
import { readSecretFiles } from "./secret-files.js";
import { type SourcedVariables, sourceOf } from "./variables.js";

interface Validation {
  /** The config before `transform`. It means nothing if there are issues. */
  readonly config: unknown;
  readonly issues: readonly EnvIssue[];
  /** The variables that the config depends on, each `NAME_FILE` included. */
  readonly used: ReadonlySet<string>;
}

/** Reads any secret files, builds the config, and gives each issue the source of its variable. */
export function validateVariables(options: LoadConfigOptions, given: SourcedVariables): Validation {
  const secrets = options.secretFiles ? readSecretFiles(options, given) : { ...given, names: [], issues: [] };
  const reading = readEnv({ ...options, env: secrets.env, transform: undefined });
  const used = new Set(reading.used.map(({ name }) => name));
  for (const name of secrets.names) used.add(name).add(name + SECRET_SUFFIX);
  const secretIssues = options.skipValidation ? [] : secrets.issues;

  try {
    return { config: reading.finish(), issues: secretIssues, used };
  } catch (error) {
    if (!(error instanceof EnvError)) throw error;
    // A secret that could not be read is one issue, not that and "not set".
    const explained = new Set(secretIssues.map(({ variable }) => variable));
    const issues = error.issues
      .filter(({ variable }) => !explained.has(variable))
      .map((issue) => (used.has(issue.variable) ? { ...issue, source: sourceOf(secrets, issue.variable) } : issue));
    return { config: undefined, issues: [...secretIssues, ...issues], used };
  }
}
