import { basename } from "node:path";
import { decode } from "../bytes/decode.js";
import { readBytes } from "../bytes/read.js";
import { type EnvironmentVariables, variableOf } from "../environment.js";
import { codeOf } from "../error.js";
import type { Notify } from "../notice.js";
import { type Definition, readDefinitions, type Source, yieldsToEnvironment } from "../parse/definitions.js";
import { valuesOf } from "../parse/values.js";
import { type DotenvWarning, MessageList, WarningList } from "../warning.js";
import { type Found, listFiles } from "./find.js";
import { log, logSkipped } from "./log.js";
import type { Settings } from "./settings.js";
import { noticeOfSkipped } from "./skipped.js";

export interface FilesRead {
  /** The files' own values. */
  readonly values: Record<string, string>;
  /** Where each of them is written. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The names for which the environment wins. */
  readonly skipped: ReadonlySet<string>;
  readonly files: string[];
  readonly warnings: DotenvWarning[];
}

export interface ReadExtras {
  /** Makes a missing file something to report and pass over, not an error. */
  readonly onMissing?: ((error: unknown) => void) | undefined;
  /** Where to collect warnings, for a caller that wants them even after an error. */
  readonly warnings?: WarningList;
  /** Values that references get before any other. */
  readonly forced?: Readonly<EnvironmentVariables>;
}

/** Does everything that can fail, and changes nothing, so that an error leaves the environment as it was. */
export function readFiles(found: Found, settings: Settings, extras: ReadExtras = {}): FilesRead {
  const { environment, expand, override, onNotice } = settings;
  const { warnings = new WarningList(), forced, onMissing } = extras;
  const warn = warnings.add;
  const notices = new MessageList();
  const notify: Notify = (notice) => {
    notices.add(notice.message);
    onNotice?.(notice);
  };

  for (const notice of found.notices ?? []) notify(notice);
  const sources = readSources(found, settings, onMissing);
  const definitions = readDefinitions(sources, expand, warn, notify);
  const skippedFiles = noticeOfSkipped(found, definitions, settings);
  if (skippedFiles !== undefined) notify(skippedFiles);
  const values = valuesOf({ definitions, environment, override, forced, warn }, expand);
  const files = sources.map(({ file }) => file);
  warnings.sort(files);
  if (settings.strict) warnings.refuseAny();
  if (!settings.quiet) for (const message of [...warnings.messages(), ...notices.messages()]) log(message);

  const skipped = new Set<string>();
  for (const [name, definition] of definitions) {
    if (yieldsToEnvironment(definition, override) && variableOf(environment, name) !== undefined) skipped.add(name);
  }
  return { values, definitions, skipped, files, warnings: warnings.kept };
}

export function applyReading({ values, skipped }: FilesRead, { environment, debug }: Settings): void {
  for (const name of Object.keys(values)) {
    if (!skipped.has(name)) environment[name] = values[name];
    else if (debug) logSkipped(name);
  }
}

/** The text of one of the files that were found. */
export function readSource(file: string, found: Found, { encoding, pathVariable }: Settings): Required<Source> {
  const isDefaults = file === found.defaults;
  const hint = pathVariable === undefined || isDefaults ? "" : `; ${pathVariable} names it`;
  return { text: decode(readBytes(file, hint), encoding, file).text, file, isDefaults };
}

function readSources(found: Found, settings: Settings, onMissing: ReadExtras["onMissing"]): Required<Source>[] {
  const { debug } = settings;
  const sources: Required<Source>[] = [];
  for (const file of listFiles(found)) {
    try {
      sources.push(readSource(file, found, settings));
      if (debug) log(`read ${file}`);
    } catch (error) {
      if (onMissing === undefined || !isMissing(file, error)) throw error;
      if (debug) log(`did not find ${file}`);
      onMissing(error);
    }
  }
  if (debug && sources.length === 0) log("read no file");
  return sources;
}

/** A folder named `.env` is a Python environment. Any other folder in place of a file is a mistake. */
function isMissing(file: string, error: unknown): boolean {
  return codeOf(error) === "ENOENT" || (codeOf(error) === "EISDIR" && basename(file) === ".env");
}
