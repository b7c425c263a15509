import { closeSync, openSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { DotenvError } from "../dotenv-error.js";
import { variableOf } from "../environment.js";
import { codeOf, withFile } from "../error.js";
import { createNotice, type DotenvNotice } from "../notice.js";
import type { SearchSettings } from "./settings.js";

export interface Found {
  /** Absolute paths, the highest priority first. */
  readonly files: readonly string[];
  readonly defaults?: string | undefined;
  /** The files that `cascade` would have added, if the caller did not say whether to cascade. */
  readonly skipped?: readonly string[];
  readonly notices?: readonly DotenvNotice[];
}

export function findFiles(settings: SearchSettings): Found {
  const { cwd, paths, cascade, defaults } = settings;
  // A search from a mistyped folder would load its parent's files instead.
  if (kindOf(cwd) !== "folder") throw new DotenvError("INVALID_OPTION", `cwd is not a folder: ${cwd}`);
  const found = paths === undefined ? findNearest(rankNames(settings), cascade, settings) : findNamed(paths, settings);
  const fallback = findNearest(defaults === "" ? [] : [defaults], false, settings);
  return {
    ...found,
    defaults: fallback.files.find((file) => !found.files.includes(file)),
    notices: [...found.notices, ...fallback.notices],
  };
}

export function listFiles({ files, defaults }: Found): string[] {
  return defaults === undefined ? [...files] : [...files, defaults];
}

/** The file with the highest priority, or the one to create if the search found none. */
export function fileToSave({ files: [highest] }: Found, settings: SearchSettings): string {
  if (highest !== undefined) return highest;
  const file = resolve(settings.cwd, baseName(settings));
  if (file !== resolve(settings.cwd, settings.defaults)) return file;
  throw new DotenvError("UNWRITABLE", "the defaults file is never saved to; name another with path", { file });
}

export function baseName({ extension }: SearchSettings): string {
  return extension === "" ? ".env" : `.env.${extension}`;
}

export function modeOf({ mode, environment }: SearchSettings): string {
  // A processEnv that is only there to be filled should not turn production into development.
  return mode ?? (variableOf(environment, "NODE_ENV") || process.env.NODE_ENV || "development");
}

type Matches = Required<Omit<Found, "defaults">>;

/** `".env"`, `"test"` → `.env` 1, `.env.test` 25, `.env.local` 50, `.env.test.local` 75 */
function variantsOf(base: string, mode: string): Map<string, number> {
  const variants = new Map([
    [base, 1],
    [`${base}.local`, 50],
  ]);
  if (mode !== "") variants.set(`${base}.${mode}`, 25).set(`${base}.${mode}.local`, 75);
  return variants;
}

function givenPriorities(settings: SearchSettings): Map<string, number | false> {
  const mode = modeOf(settings);
  return new Map(
    Object.entries(settings.priorities).map(([name, priority]) => [name.split("$NODE_ENV").join(mode), priority]),
  );
}

/** The highest priority first, and of two equal ones the later. */
function sortNames(priorities: ReadonlyMap<string, number | false>): string[] {
  return [...priorities]
    .flatMap(([name, priority]) => (priority === false ? [] : [{ name, priority }]))
    .sort((one, other) => one.priority - other.priority)
    .map(({ name }) => name)
    .reverse();
}

function rankNames(settings: SearchSettings): string[] {
  const priorities = new Map([...variantsOf(baseName(settings), modeOf(settings)), ...givenPriorities(settings)]);
  priorities.delete(settings.defaults);
  return sortNames(priorities);
}

/** The files that `path` names. With `cascade` and `mode`, each stands for those of its variants that exist. */
function findNamed(paths: readonly string[], settings: SearchSettings): Matches {
  const { cascade, mode } = settings;
  if (!cascade) return { files: paths, skipped: [], notices: [] };
  if (mode === undefined) {
    const reason = "cascade alone is ignored for a named file; use -c or -c MODE, or give a mode as well";
    return { files: paths, skipped: [], notices: [createNotice("cascade-ignored", reason, { file: paths[0] })] };
  }
  const priorities = givenPriorities(settings);
  const files = paths.flatMap((path) => {
    const present = sortNames(variantsOf(path, mode)).filter((file) => kindOf(file) === "file");
    // With no variant at all the path stays, to be reported as missing.
    return present.length === 0 ? [path] : present.filter((file) => priorities.get(basename(file)) !== false);
  });
  return { files: [...new Set(files)], skipped: [], notices: [] };
}

/** The first of these names, or with `cascade` all of them, in the nearest folder that has any. */
function findNearest(names: readonly string[], cascade: boolean | undefined, { cwd, depth }: SearchSettings): Matches {
  const files: string[] = [];
  const skipped: string[] = [];
  const notices: DotenvNotice[] = [];
  for (let folder = cwd, left = depth; left > 0 && files.length === 0; folder = dirname(folder), left--) {
    for (const file of names.map((name) => resolve(folder, name))) {
      const isWanted = cascade || files.length === 0;
      // A folder above may be someone else's. In the caller's own, an unreadable file is an error.
      const refusal = folder === cwd ? undefined : refusalToRead(file);
      if (refusal === undefined) {
        if (kindOf(file) === "file") (isWanted ? files : skipped).push(file);
      } else if (isWanted) {
        notices.push(createNotice("unreadable-file", `passed over, since it cannot be read (${refusal})`, { file }));
      }
    }
    if (folder === dirname(folder)) break;
  }
  return { files, skipped: cascade === undefined ? skipped : [], notices };
}

/** The code of the error that reading the file would give. A pipe is not tried, since that would disturb its writer. */
function refusalToRead(file: string): string | undefined {
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) closeSync(openSync(file, "r"));
    return undefined;
  } catch (error) {
    return codeOf(error);
  }
}

/** Whatever is not a folder counts as a file, since some secret managers serve .env through a pipe. */
export function kindOf(path: string): "file" | "folder" | undefined {
  const stats = withFile(path, "read", () => statSync(path, { throwIfNoEntry: false }));
  return stats && (stats.isDirectory() ? "folder" : "file");
}
