// Tells whether the config would read a name that is not set.

import { copyEnvironment, type EnvironmentVariables, variableOf } from "../dotenv/shared.js";
import { type ObjectifyOptions, readEnv, resolveDefaults, type UsedVariable } from "../objectify/internal/shared.js";
import type { LoadConfigOptions } from "./options.js";

export const SECRET_SUFFIX = "_FILE";

/**
 * Those of `names` that the config would read. A record, an alias or another spelling may be what reads one, so this
 * asks the reader itself, with a stand-in value. No function of the user's sees it.
 */
export function findReadNames(options: ObjectifyOptions, env: EnvironmentVariables, names: string[]): UsedVariable[] {
  if (names.length === 0) return [];
  const trial = copyEnvironment(env);
  // Both a leaf and a group take this.
  for (const name of names) trial[name] = variableOf(env, name) || "{}";
  const { used } = readEnv({ ...options, defaults: resolveDefaults(options.defaults, env), env: trial });
  const byName = new Map(used.map((variable) => [variable.name, variable]));
  return names.flatMap((name) => byName.get(name) ?? []);
}

/** Those of `names` that the config would read, and that nothing sets. */
export function findLostNames(options: LoadConfigOptions, env: EnvironmentVariables, names: string[]): string[] {
  const isSet = (name: string): boolean => variableOf(env, name) !== undefined;
  const meant = options.secretFiles ? names.flatMap((name) => [name, name.replace(/_FILE$/, "")]) : names;
  const unset = meant.filter((name) => !isSet(name) && !(options.secretFiles && isSet(name + SECRET_SUFFIX)));
  return findReadNames(options, env, unset).map(({ name }) => name);
}
