import { variableOf } from "../dotenv/environment.js";
import { DotenvError } from "../dotenv/error.js";
import { type Found, findFiles, kindOf, listFiles } from "../dotenv/load/find.js";
import { applyReading, readFiles } from "../dotenv/load/read.js";
import { readSearchSettings, type SearchSettings } from "../dotenv/load/settings.js";
import type { Call } from "./flags.js";

/** The files that the call would read, the strongest first. */
export function filesFor(call: Call): string[] {
  return listFiles(plan(call).found);
}

/** Fills this process's own environment, which the command inherits, and whose names ignore case where Windows does. */
export function loadFor(call: Call): void {
  const { found, settings } = plan(call);
  applyReading(readFiles(found, settings, { forced: call.variables }), settings);
  Object.assign(process.env, call.variables);
}

export function printVariable(name: string): number {
  const value = variableOf(process.env, name);
  if (value !== undefined) console.log(value);
  return value === undefined ? 1 : 0;
}

function plan({ options, variables, ifExists }: Call): { found: Found; settings: SearchSettings } {
  // Before the search, which NODE_ENV steers.
  Object.assign(process.env, variables);
  const settings = readSearchSettings(options);
  const { files, defaults } = findFiles(settings);
  const missing = files.filter((file) => kindOf(file) === undefined);
  if (!ifExists && missing.length > 0) {
    throw new DotenvError("ENOENT", "no such file; --if-exists passes over a missing one", { file: missing[0] });
  }
  return { found: { files: files.filter((file) => !missing.includes(file)), defaults }, settings };
}
