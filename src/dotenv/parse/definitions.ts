import { createReport, type Notify, type Warn } from "../report.js";
import type { Quote } from "../syntax/characters.js";
import { findDoubledDollars, findExpansionSurprise, findQuotingSurprise, lint, type Surprise } from "../syntax/lint.js";
import { type Entry, scan } from "../syntax/scan.js";
import { spell } from "../syntax/spell.js";
import { referencesIn, refersTo } from "../syntax/template.js";

export interface Source {
  readonly text: string;
  readonly file?: string;
  /** The defaults file, which gives way to the environment even under `override`. */
  readonly isDefaults?: boolean;
  /** Its values win over variables that are already set. */
  readonly overrides?: boolean;
}

/** An entry, and its place among all the entries that set its name. */
export interface Definition {
  readonly variable: string;
  readonly value: string;
  readonly quote: Quote | undefined;
  readonly file: string | undefined;
  readonly line: number;
  readonly source: Source;
  /** The one it replaces, from an earlier line or a lower-priority file. It is kept only if the value refers to it. */
  readonly replaced: Definition | undefined;
}

export type Definitions = ReadonlyMap<string, Definition>;

/** Finds the definition that wins for each name, among sources given from the highest priority to the lowest. */
export function readDefinitions(sources: readonly Source[], expand: boolean, warn: Warn, notify?: Notify): Definitions {
  const definitions = new Map<string, Definition>();
  for (const source of [...sources].reverse()) {
    const { text, file } = source;
    function define(entry: Entry): void {
      const { name: variable, value, quote, line } = entry;
      const place = { file, line, variable };
      if (variable === "__proto__") {
        // Assigning it would do nothing, which is how dotenv comes to drop it.
        warn(createReport("invalid-line", "ignored, since JavaScript reserves this name", place));
        return;
      }
      const faults = lint(text, entry);
      for (const { code, reason } of faults) warn(createReport(code, reason, place));
      const surprises = notify ? surprisesIn(text, entry, expand, faults.length > 0) : [];
      for (const { code, reason } of surprises) notify?.(createReport(code, reason, place));
      const replaced = definitions.get(variable);
      const buildsOnReplaced = expand && replaced !== undefined && refersTo(value, quote, variable);
      if (replaced?.source === source && !buildsOnReplaced) {
        warn(createReport("duplicate", `set again, which replaces line ${replaced.line}`, place));
      }
      const kept = buildsOnReplaced ? replaced : undefined;
      definitions.set(variable, { variable, value, quote, file, line, source, replaced: kept });
    }
    const reason = "ignored, since it is not NAME=value or a comment";
    scan(text, define, (line) => warn(createReport("invalid-line", reason, { file, line })));
  }
  return definitions;
}

function surprisesIn(text: string, entry: Entry, expand: boolean, isWarnedOf: boolean): Surprise[] {
  const written = text.slice(entry.valueStart, entry.valueEnd);
  // A warning about an entry's quotes already says what a notice would.
  const inQuoting = isWarnedOf ? undefined : findQuotingSurprise(written, entry);
  const inExpansion = expand ? (findExpansionSurprise(entry) ?? findDoubledDollars(entry)) : undefined;
  if (inQuoting === undefined && inExpansion === undefined) return [];
  // However odd it looks, what `stringify` and `save` write means just what it gives.
  if (written === spell(entry.value)) return [];
  return [inQuoting, inExpansion].filter((surprise) => surprise !== undefined);
}

/** The names that the entry for another name refers to, whether or not that entry wins. */
export function referencedNames(sources: readonly Source[]): Set<string> {
  const names = new Set<string>();
  for (const { text } of sources) {
    scan(text, (entry) => {
      for (const { name } of referencesIn(entry.value, entry.quote, true)) if (name !== entry.name) names.add(name);
    });
  }
  return names;
}
