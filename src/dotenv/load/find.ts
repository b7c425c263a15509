import { closeSync, openSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { codeOf, DotenvError, withFile } from "../error.js";
import { createReport, type DotenvNotice } from "../report.js";
import type { SearchSettings } from "./settings.js";

export interface Found {
  /** Absolute paths, the highest priority first, and so the defaults file last. */
  readonly files: readonly string[];
  readonly defaults?: string | undefined;
  /** The files that `cascade` would have added, if the caller did not say whether to cascade. */
  readonly skipped?: readonly string[];
  /** Where the search would have looked next, had it found nothing. These files need not exist. */
  readonly above?: readonly string[];
  /** The variants of the named files, if the caller did not say whether to cascade. These need not exist either. */
  readonly beside?: readonly string[];
  readonly notices?: readonly DotenvNotice[];
}

export function findFiles(settings: SearchSettings): Found {
  const { cwd, paths, cascade } = settings;
  // A search from a mistyped folder would load its parent's files instead.
  if (kindOf(cwd) !== "folder") throw new DotenvError("INVALID_OPTION", `cwd is not a folder: ${cwd}`);
  const found = paths === undefined ? findNearest(rankNames(settings), cascade, settings) : findNamed(paths, settings);
  const fallback = findNearest(settings.defaults === "" ? [] : [settings.defaults], false, settings);
  const files = found.files.filter((file) => !settings.ifExists || !isMissing(file));
  const defaults = fallback.files.find((file) => !files.includes(file));
  const notices = [found, fallback].flatMap(({ notices = [] }) => notices);
  return { ...found, files: defaults === undefined ? files : [...files, defaults], defaults, notices };
}

/** The file with the highest priority, or the one to create if there is none. */
export function fileToSave({ files: [highest], defaults }: Found, settings: SearchSettings): string {
  const chosen = (highest === defaults ? undefined : highest) ?? settings.paths?.[0];
  if (chosen !== undefined) return chosen;
  const file = resolve(settings.cwd, settings.baseName);
  if (file !== resolve(settings.cwd, settings.defaults)) return file;
  throw new DotenvError("UNWRITABLE", "the defaults file is never saved to; name another with path", { file });
}

/** A folder named `.env` is a Python environment. Any other folder in place of a file is a mistake. */
export function isMissing(file: string): boolean {
  const kind = kindOf(file);
  return kind === undefined || (kind === "folder" && basename(file) === ".env");
}

/** `".env"`, `"test"` → `.env` 1, `.env.test` 25, `.env.local` 50, `.env.test.local` 75 */
function variantsOf(base: string, mode: string): Map<string, number> {
  const variants = new Map([[base, 1]]).set(`${base}.local`, 50);
  return mode === "" ? variants : variants.set(`${base}.${mode}`, 25).set(`${base}.${mode}.local`, 75);
}

function givenPriorities({ priorities, mode }: SearchSettings): Map<string, number | false> {
  return new Map(Object.entries(priorities).map(([name, priority]) => [name.split("$NODE_ENV").join(mode), priority]));
}

/** The highest priority first, and of two equal ones the later. */
function sortNames(priorities: ReadonlyMap<string, number | false>): string[] {
  const ranked = [...priorities].flatMap(([name, priority]) => (priority === false ? [] : [{ name, priority }]));
  ranked.reverse().sort((one, other) => other.priority - one.priority);
  return ranked.map(({ name }) => name);
}

function rankNames(settings: SearchSettings): string[] {
  const priorities = new Map([...variantsOf(settings.baseName, settings.mode), ...givenPriorities(settings)]);
  return sortNames(priorities.set(settings.defaults, false));
}

/** The files that `path` names. With `cascade` and `mode`, each stands for those of its variants that exist. */
function findNamed(paths: readonly string[], settings: SearchSettings): Found {
  const { cascade, mode, isModeGiven } = settings;
  const priorities = givenPriorities(settings);
  const isAllowed = (file: string): boolean => priorities.get(basename(file)) !== false;
  if (cascade === false) return { files: paths };
  if (cascade === undefined) {
    const variants = new Set(paths.flatMap((path) => sortNames(variantsOf(path, mode))));
    return { files: paths, beside: [...variants].filter((file) => isAllowed(file) && !paths.includes(file)) };
  }
  if (!isModeGiven) {
    const reason = "cascade alone is ignored for a named file; use -c or -c MODE, or give a mode as well";
    return { files: paths, notices: [createReport("cascade-ignored", reason, { file: paths[0] })] };
  }
  const files = paths.flatMap((path) => {
    const present = sortNames(variantsOf(path, mode)).filter((file) => kindOf(file) === "file");
    // With no variant at all the path stays, to be reported as missing.
    return present.length === 0 ? [path] : present.filter(isAllowed);
  });
  return { files: [...new Set(files)] };
}

/** The first of these names, or with `cascade` all of them, in the nearest folder that has any. */
function findNearest(names: readonly string[], cascade: boolean | undefined, { cwd, depth }: SearchSettings): Found {
  const files: string[] = [];
  const skipped: string[] = [];
  const above: string[] = [];
  const notices: DotenvNotice[] = [];

  function consider(file: string, isInOwnFolder: boolean): void {
    const isWanted = cascade || files.length === 0;
    // A folder above may be someone else's. In the caller's own, an unreadable file is an error.
    const refusal = isInOwnFolder ? undefined : refusalToRead(file);
    if (refusal === undefined) {
      if (kindOf(file) === "file") (isWanted ? files : skipped).push(file);
    } else if (isWanted) {
      notices.push(createReport("unreadable-file", `passed over, since it cannot be read (${refusal})`, { file }));
    }
  }

  for (let folder = cwd, left = depth; left > 0; folder = dirname(folder), left--) {
    const candidates = names.map((name) => resolve(folder, name));
    if (files.length > 0) above.push(...candidates);
    else for (const file of candidates) consider(file, folder === cwd);
    if (folder === dirname(folder)) break;
  }
  return { files, skipped: cascade === undefined ? skipped : [], above, notices };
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
function kindOf(path: string): "file" | "folder" | undefined {
  const stats = withFile(path, "read", () => statSync(path, { throwIfNoEntry: false }));
  return stats && (stats.isDirectory() ? "folder" : "file");
}
