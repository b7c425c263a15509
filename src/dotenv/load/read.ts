import { decode } from "../bytes/decode.js";
import { isMissing, readBytes } from "../bytes/read.js";
import { readDefinitions, type Source, yieldsToEnvironment } from "../definitions.js";
import { type Environment, variableOf } from "../environment.js";
import { valuesOf } from "../values.js";
import { type DotenvWarning, WarningList } from "../warning.js";
import { type Found, listFiles } from "./find.js";
import { log, logSkipped } from "./log.js";
import type { Settings } from "./settings.js";

export interface Reading {
  /** The files' own values. */
  readonly values: Record<string, string>;
  /** The names for which the environment wins. */
  readonly skipped: ReadonlySet<string>;
  readonly files: string[];
  readonly warnings: DotenvWarning[];
}

export interface ReadExtras {
  /** Makes a missing file something to report and pass over, not a fault. */
  readonly onMissing?: ((error: unknown) => void) | undefined;
  /** Where to collect warnings, for a caller that wants them even after a fault. */
  readonly warnings?: WarningList;
  /** Values that references get before any other. */
  readonly forced?: Readonly<Environment>;
}

/** Does everything that can fail, and changes nothing, so that a fault leaves the environment as it was. */
export function readFiles(found: Found, settings: Settings, extras: ReadExtras = {}): Reading {
  const { environment, expand, override } = settings;
  const { warnings = new WarningList(), forced, onMissing } = extras;
  const warn = warnings.add;

  const sources = readSources(found, settings, onMissing);
  const definitions = readDefinitions(sources, expand, warn);
  const values = valuesOf({ definitions, environment, override, forced, warn }, expand);
  const files = sources.map(({ file }) => file);
  warnings.sort(files);
  if (settings.strict) warnings.refuseAny();
  if (!settings.quiet) for (const message of warnings.messages()) log(message);

  const skipped = new Set<string>();
  for (const [name, definition] of definitions) {
    if (yieldsToEnvironment(definition, override) && variableOf(environment, name) !== undefined) skipped.add(name);
  }
  return { values, skipped, files, warnings: warnings.kept };
}

export function applyReading({ values, skipped }: Reading, { environment, debug }: Settings): void {
  for (const name of Object.keys(values)) {
    if (!skipped.has(name)) environment[name] = values[name];
    else if (debug) logSkipped(name);
  }
}

function readSources(
  found: Found,
  { encoding, debug }: Settings,
  onMissing: ReadExtras["onMissing"],
): Required<Source>[] {
  const sources: Required<Source>[] = [];
  for (const file of listFiles(found)) {
    try {
      sources.push({ text: decode(readBytes(file), encoding, file).text, file, isDefaults: file === found.defaults });
      if (debug) log(`read ${file}`);
    } catch (error) {
      if (onMissing === undefined || !isMissing(error)) throw error;
      if (debug) log(`did not find ${file}`);
      onMissing(error);
    }
  }
  if (debug && sources.length === 0) log("read no file");
  return sources;
}
