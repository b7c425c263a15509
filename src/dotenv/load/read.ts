import { decode } from "../bytes/decode.js";
import { readBytes } from "../bytes/read.js";
import { copyEnvironment, type EnvironmentVariables, variableOf } from "../environment.js";
import { type Definitions, readDefinitions, type Source } from "../parse/definitions.js";
import { type OnError, valuesOf } from "../parse/expander.js";
import { type DotenvNotice, type DotenvWarning, log, type Notify, ReportList, settleWarnings } from "../report.js";
import type { Found } from "./find.js";
import type { Settings } from "./settings.js";
import { noticeOfSkipped } from "./skipped.js";

export interface FilesRead {
  /** The files' own values. */
  readonly values: Record<string, string>;
  /** Where each of them is written. */
  readonly definitions: Definitions;
  /** The names for which the environment wins. */
  readonly skipped: ReadonlySet<string>;
  readonly files: string[];
  readonly warnings: DotenvWarning[];
  /** Sets the values that win, in the environment. */
  apply(): void;
  /** A copy of the environment, as `apply` would leave it. */
  preview(): EnvironmentVariables;
  /** The texts in which references were expanded. */
  readonly expanded: readonly Source[];
}

interface ReadExtras {
  /** Unless this throws, an unreadable file is passed over, and a value that cannot be expanded stays as it is. */
  readonly onError?: OnError;
  /** Where to collect warnings, for a caller that wants them even after an error. */
  readonly warnings?: ReportList;
  /** Variables that win over the files and the environment alike, for references too. */
  readonly forced?: Readonly<EnvironmentVariables>;
}

/** Does everything that can fail, and changes nothing, so that an error leaves the environment as it was. */
export function readFiles(found: Found, settings: Settings, extras: ReadExtras = {}): FilesRead {
  const { environment, expand, onNotice, debug } = settings;
  const { warnings = new ReportList(), forced, onError } = extras;
  const warn = warnings.add;
  const notices = new ReportList<DotenvNotice>();
  const notify: Notify = (notice) => {
    notices.add(notice);
    onNotice?.(notice);
  };

  for (const notice of found.notices ?? []) notify(notice);
  const sources = readSources(found, settings, onError);
  const definitions = readDefinitions(sources, expand, warn, notify);
  const skippedFiles = noticeOfSkipped(found, definitions, settings);
  if (skippedFiles !== undefined) notify(skippedFiles);
  const values = valuesOf({ definitions, environment, forced, warn }, expand, onError);
  const files = sources.map(({ file }) => file);
  settleWarnings(warnings, settings.strict, files);
  if (!settings.quiet) for (const message of [...warnings.messages(), ...notices.messages()]) log(message);

  const skipped = new Set<string>();
  for (const [name, definition] of definitions) {
    const isSet = variableOf(environment, name) !== undefined;
    if (Object.hasOwn(forced ?? {}, name) || (isSet && !definition.source.overrides)) skipped.add(name);
  }

  function apply(target = environment): EnvironmentVariables {
    for (const name of Object.keys(values)) {
      if (!skipped.has(name)) target[name] = values[name];
      else if (debug && target === environment) log(`skipped ${name}, which is already set`);
    }
    return Object.assign(target, forced);
  }
  const preview = (): EnvironmentVariables => apply(copyEnvironment(environment));
  const expanded = expand ? sources : [];
  return { values, definitions, skipped, files, warnings: warnings.kept, apply, preview, expanded };
}

function readSources(found: Found, settings: Settings, onError: OnError | undefined): Required<Source>[] {
  const { debug, encoding, override, pathVariable } = settings;
  const sources: Required<Source>[] = [];
  for (const file of found.files) {
    const isDefaults = file === found.defaults;
    const hint = pathVariable === undefined || isDefaults ? "" : `; ${pathVariable} names it`;
    try {
      const { text } = decode(readBytes(file, hint), encoding, file);
      sources.push({ text, file, isDefaults, overrides: override && !isDefaults });
      if (debug) log(`read ${file}`);
    } catch (error) {
      if (onError === undefined) throw error;
      onError(error, { file });
      if (debug) log(`did not find ${file}`);
    }
  }
  if (debug && sources.length === 0) log("read no file");
  return sources;
}
