// Tells whether the config would read a name that is not set.

import { copyEnvironment, type EnvironmentVariables, variableOf } from "../dotenv/shared.js";
import { type ObjectifyOptions, readEnv, resolveDefaults } from "../objectify/internal/shared.js";
import type { LoadConfigOptions } from "./options.js";

export const SECRET_SUFFIX = "_FILE";

/** A group is read only from a JSON object. */
export type ReadName = { readonly name: string; readonly isGroup: boolean };

/**
 * Those of `names` that the config would read. A record, an alias or another spelling may be what reads one, so this
 * asks the reader itself, with stand-in values. No function of the user's sees them.
 */
export function findReadNames(options: ObjectifyOptions, env: EnvironmentVariables, names: string[]): ReadName[] {
  if (names.length === 0) return [];
  const defaults = resolveDefaults(options.defaults, env);
  function readWith(standIn: string): Set<string> {
    const trial = copyEnvironment(env);
    for (const name of names) trial[name] = variableOf(env, name) || standIn;
    return new Set(readEnv({ ...options, defaults, env: trial }).used.map(({ name }) => name));
  }
  const asText = readWith("text");
  const asJson = readWith("{}");
  return names
    .filter((name) => asText.has(name) || asJson.has(name))
    .map((name) => ({ name, isGroup: !asText.has(name) }));
}

/** Those of `names` that the config would read, and that nothing sets. */
export function findLostNames(options: LoadConfigOptions, env: EnvironmentVariables, names: string[]): string[] {
  const isSet = (name: string): boolean => variableOf(env, name) !== undefined;
  const meant = options.secretFiles ? names.flatMap((name) => [name, name.replace(/_FILE$/, "")]) : names;
  const unset = meant.filter((name) => !isSet(name) && !(options.secretFiles && isSet(name + SECRET_SUFFIX)));
  return findReadNames(options, env, unset).map(({ name }) => name);
}
