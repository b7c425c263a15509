// Tells whether the config would read a name that is not set.

import { basename } from "node:path";
import type { EnvironmentVariables, Found, SearchSettings } from "../dotenv/shared.js";
import { copyEnvironment, createReport, log, peek, summarize, variableOf } from "../dotenv/shared.js";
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

/** Gives a notice for each file above those found, or beside a named one, from which the config would read a name. */
export function reportLostNames(
  options: LoadConfigOptions,
  env: EnvironmentVariables,
  { files: [winner = ""], above = [], beside = [] }: Found,
  { encoding, environment, override, quiet, onNotice }: SearchSettings,
): void {
  /** `winners` are the variables that the file could not have changed. */
  function report(file: string, winners: EnvironmentVariables, explain: (lost: string) => string): void {
    const isSet = (name: string): boolean => variableOf(winners, name) !== undefined;
    const names = peek(file, encoding, "name");
    const meant = options.secretFiles ? names.flatMap((name) => [name, name.replace(/_FILE$/, "")]) : names;
    const unset = meant.filter((name) => !isSet(name) && !(options.secretFiles && isSet(name + SECRET_SUFFIX)));
    const lost = findReadNames(options, env, unset).map(({ name }) => name);
    if (lost.length === 0) return;
    const notice = createReport("skipped-file", explain(summarize(lost)), { file });
    onNotice?.(notice);
    if (!quiet) log(notice.message);
  }
  const explainAbove = (lost: string): string =>
    `skipped in favour of the nearer ${basename(winner)}, so ${lost} went unset; to load both, list them in files.path`;
  const explainBeside = (lost: string): string =>
    `skipped, though it sets ${lost}; give cascade and mode to load it, or turn cascade off to silence this`;
  for (const file of above) report(file, env, explainAbove);
  for (const file of beside) report(file, override ? {} : environment, explainBeside);
}
