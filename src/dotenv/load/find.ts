import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { variableOf } from "../environment.js";
import { DotenvError, withFile } from "../error.js";
import type { SearchSettings } from "./settings.js";

export interface Found {
  /** Absolute paths, the strongest first. */
  readonly files: readonly string[];
  readonly defaults?: string | undefined;
}

export function findFiles(settings: SearchSettings): Found {
  const { cwd, paths, cascade, defaults } = settings;
  // A search from a mistyped folder would load its parent's files instead.
  if (kindOf(cwd) !== "folder") throw new DotenvError("INVALID_OPTION", `cwd is not a folder: ${cwd}`);
  const files = paths ?? findNearest(rankNames(settings), settings).slice(0, cascade ? undefined : 1);
  const [defaultsFile] = findNearest([defaults], settings);
  return { files, defaults: files.some((file) => file === defaultsFile) ? undefined : defaultsFile };
}

export function listFiles({ files, defaults }: Found): string[] {
  return defaults === undefined ? [...files] : [...files, defaults];
}

/** The strongest file, or the one to create if the search found none. */
export function fileToSave({ files: [strongest] }: Found, settings: SearchSettings): string {
  if (strongest !== undefined) return strongest;
  const file = resolve(settings.cwd, baseName(settings));
  if (file !== resolve(settings.cwd, settings.defaults)) return file;
  throw new DotenvError("UNWRITABLE", "the defaults file is never saved to; name another with path", { file });
}

function baseName({ extension }: SearchSettings): string {
  return extension === "" ? ".env" : `.env.${extension}`;
}

function rankNames(settings: SearchSettings): string[] {
  // A processEnv that is only there to be filled should not turn production into development.
  const mode = variableOf(settings.environment, "NODE_ENV") || process.env.NODE_ENV || "development";
  const base = baseName(settings);
  const priorities = new Map([
    [base, 1],
    [`${base}.${mode}`, 25],
    [`${base}.local`, 50],
    [`${base}.${mode}.local`, 75],
  ]);
  for (const [name, priority] of Object.entries(settings.priorities)) {
    priorities.set(name.split("$NODE_ENV").join(mode), priority);
  }
  priorities.delete(settings.defaults);
  return [...priorities]
    .sort(([, first], [, second]) => first - second)
    .map(([name]) => name)
    .reverse();
}

/** The files of these names in the nearest folder that has any. */
function findNearest(names: readonly string[], { cwd, depth }: SearchSettings): string[] {
  for (let folder = cwd, left = depth; left > 0; folder = dirname(folder), left--) {
    const files = names.map((name) => resolve(folder, name)).filter((path) => kindOf(path) === "file");
    if (files.length > 0) return files;
    if (folder === dirname(folder)) break;
  }
  return [];
}

/** Whatever is not a folder counts as a file, since some secret managers serve .env through a pipe. */
export function kindOf(path: string): "file" | "folder" | undefined {
  const stats = withFile(path, "read", () => statSync(path, { throwIfNoEntry: false }));
  return stats && (stats.isDirectory() ? "folder" : "file");
}
