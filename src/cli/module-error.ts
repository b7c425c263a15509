// A schema's module is the user's own code, and what it throws may quote any variable that it could reach.

import { existsSync } from "node:fs";
import { delimiter, isAbsolute } from "node:path";
import { attempt } from "../data/attempt.js";
import { codeOf, findFiles, peek, type RawOptions, readSearchSettings } from "../dotenv/shared.js";
import { maskValues } from "../objectify/internal/shared.js";

/** The module that `--schema` names cannot be used. */
export class ModuleError extends Error {}

/** For the whole run, since modules share a process, and an error may come from a timer. */
export const hidden = {
  /** Variables whose values are kept out of every later message. */
  variables: new Set<object>([process.env]),
  /** The same for the files that these options find. They are read only if there is a message. */
  searches: new Set<RawOptions>(),
};

/** The first line of what a module threw, without any variable's value. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? String(error.message) : String(error);
  const values = [...hidden.variables]
    .flatMap((variables) => Object.entries(variables))
    // These repeat package.json, and with it the module's own name.
    .flatMap(([name, value]) => (/^npm_(?:lifecycle|package)_/.test(name) ? [] : [value]))
    .concat([...hidden.searches].flatMap((options) => attempt(() => valuesInFiles(options)) ?? []))
    .filter((value): value is string => typeof value === "string" && !isPathOnDisk(value));
  // Node's own message is all names and paths, which share words with many a value.
  const isNotFound = /^(?:ERR_)?MODULE_NOT_FOUND$/.test(String(codeOf(error)));
  const secrets = isNotFound ? values.filter((value) => message.includes(value)) : values;
  return maskValues(message, secrets)
    .replace(/:\n\s*/, ": ")
    .replace(/\n.*/s, "");
}

/** Such as `HOME` and `PATH`. Paths stay in a message, since they say what to open. */
function isPathOnDisk(value: string): boolean {
  const paths = value.split(delimiter);
  return paths.every(isAbsolute) && paths.some(existsSync);
}

/** Every value in the files that a search with these options may read, as it is written. */
function valuesInFiles(options: RawOptions): string[] {
  const settings = readSearchSettings({ ...options, cascade: true });
  const { files, above = [] } = findFiles(settings);
  return [...files, ...above].flatMap((file) => peek(file, settings.encoding, "value"));
}
