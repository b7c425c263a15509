// Reads the .env files as `load` does, but goes on after an error, so that one run reports everything.

import type { EnvironmentVariables, Notify, SearchSettings, Warn } from "../../dotenv/shared.js";
import {
  codeOf,
  type Definition,
  Expander,
  type Found,
  kindOf,
  listFiles,
  noticeOfSkipped,
  readDefinitions,
  readSource,
  referencesIn,
  type Source,
  scan,
} from "../../dotenv/shared.js";
import { type CheckFinding, createFinding, errorFinding, toFinding } from "./finding.js";

export interface Inspection {
  readonly definitions: ReadonlyMap<string, Definition>;
  /** A value that cannot be expanded is here as it is written. */
  readonly values: Record<string, string>;
  /** The names whose values cannot be expanded. */
  readonly broken: ReadonlySet<string>;
  /** The names that another entry refers to. */
  readonly referenced: ReadonlySet<string>;
  readonly findings: readonly CheckFinding[];
}

export function inspectFiles(
  found: Found,
  settings: SearchSettings,
  { forced, ifExists }: { forced: Readonly<EnvironmentVariables>; ifExists: boolean },
): Inspection {
  const { environment, expand, override, strict } = settings;
  const findings: CheckFinding[] = [];
  // Under the option `strict`, a warning would stop the program.
  const warn: Warn = (code, reason, place) =>
    findings.push(createFinding(strict ? "error" : "warning", code, reason, place));
  const notify: Notify = (notice) => findings.push(toFinding("notice", notice));

  const sources: Source[] = [];
  for (const file of listFiles(found)) {
    try {
      if (!ifExists || kindOf(file) !== undefined) sources.push(readSource(file, found, settings));
    } catch (error) {
      findings.push(errorFinding(error));
    }
  }
  const definitions = readDefinitions(sources, expand, warn, notify);
  for (const notice of [...(found.notices ?? []), noticeOfSkipped(found, definitions, settings)]) {
    if (notice !== undefined) notify(notice);
  }

  const values: Record<string, string> = {};
  const broken = new Set<string>();
  const expander = expand ? new Expander({ definitions, environment, override, forced, warn }) : undefined;
  let isOverLimit = false;
  for (const [name, definition] of definitions) {
    values[name] = definition.value;
    try {
      if (isOverLimit) broken.add(name);
      else if (expander) values[name] = expander.valueOf(definition);
    } catch (error) {
      findings.push(errorFinding(error));
      broken.add(name);
      isOverLimit = codeOf(error) === "TOO_LARGE" || codeOf(error) === "TOO_DEEP";
    }
  }
  return { definitions, values, broken, referenced: referencedNames(expand ? sources : []), findings };
}

function referencedNames(sources: readonly Source[]): Set<string> {
  const names = new Set<string>();
  for (const { text } of sources) {
    scan(text, (entry) => {
      for (const { name } of referencesIn(entry.value, entry.quote, true)) if (name !== entry.name) names.add(name);
    });
  }
  return names;
}
