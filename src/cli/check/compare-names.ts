// Compares the names that are set with those that the examples list and the modules read.

import { basename } from "node:path";
import { referencedNames, variableOf } from "../../dotenv/shared.js";
import { createMisspellingFinder } from "../../objectify/internal/shared.js";
import { type CheckFinding, createFinding, entryWarning } from "./finding.js";
import type { Inspection } from "./inspect.js";

/** Shells and npm set these, and each is one letter from a likely field: `NODE` from `MODE`, `PATH` from `PATHS`. */
const SYSTEM_NAME = /^(?:COLOR|EDITOR|HOME|HOSTNAME|LANG|MAIL|NODE|PATH|SHELL|TEMP|TERM|USER|USERNAME)$/i;

export type NameTest = (name: string) => boolean;

/** `isIgnored` tells the names that other tools read. */
export function compareNames(all: readonly Inspection[], isIgnored: NameTest): CheckFinding[] {
  const referenced = referencedNames(all.flatMap(({ reading }) => reading.expanded));
  const isRead = (name: string): boolean =>
    isIgnored(name) || all.some(({ schema }) => schema?.reads(name)) || referenced.has(name);

  return all.flatMap((inspection) => {
    const { reading, example, schema } = inspection;
    // An example that several modules share lists the names of them all.
    const sharing = all.filter((other) => other.example?.file === example?.file);
    const findings = [...findUnset(inspection, sharing), ...findMisspelt(inspection, sharing, isRead)];
    for (const entry of reading.definitions.values()) {
      if (example && !isIgnored(entry.variable) && !isListed(entry.variable, sharing)) {
        findings.push(entryWarning("not-in-example", `not in ${basename(example.file)}`, entry));
      }
      if (schema && !isRead(entry.variable)) {
        findings.push(entryWarning("unused", "not read by the config or by another entry", entry));
      }
    }
    return findings;
  });
}

/** Whether the name is set, or another that stands in for it. */
function isSet(name: string, inspections: readonly Inspection[]): boolean {
  return inspections.some(({ env, schema }) =>
    (schema?.equivalents(name) ?? [name]).some((other) => variableOf(env, other) !== undefined),
  );
}

function isListed(name: string, inspections: readonly Inspection[]): boolean {
  return inspections.some(({ example, schema }) =>
    [name, ...(schema?.equivalents(schema.recordOf(name) ?? name) ?? [])].some(
      (other) => example?.required.has(other) || example?.optional.has(other),
    ),
  );
}

function findUnset({ example }: Inspection, sharing: readonly Inspection[]): CheckFinding[] {
  return [...(example?.required ?? [])]
    .filter(([name]) => !sharing.some(({ schema }) => schema?.judged.has(name)) && !isSet(name, sharing))
    .map(([variable, line]) => createFinding("error", "missing", "not set", { file: example?.file, line, variable }));
}

/** A misspelling in a file is an unused or unlisted name. One in the environment is known only by its likeness. */
function findMisspelt(inspection: Inspection, sharing: readonly Inspection[], isRead: NameTest): CheckFinding[] {
  const { reading, env, example, schema } = inspection;
  const strangers = Object.entries(env).filter(
    ([name]) => !reading.definitions.has(name) && !isRead(name) && !isListed(name, sharing) && !SYSTEM_NAME.test(name),
  );
  const { required = new Map<string, number>(), optional = [] } = example ?? {};
  const { names = [], issues = [], prefix = "" } = schema ?? {};
  const expected = new Set([...names, ...required.keys(), ...optional]);
  // The issue about a name that the schema misses has this hint already.
  for (const { variable } of issues) expected.delete(variable);

  return [...expected].flatMap((name) => {
    if (isSet(name, sharing)) return [];
    const variable = createMisspellingFinder({ env: Object.fromEntries(strangers), prefix, used: [] })([name]);
    if (variable === undefined) return [];
    const place = { file: example?.file ?? schema?.file, line: required.get(name), variable };
    return createFinding("warning", "misspelt", `set in the environment, and may be a misspelling of ${name}`, place);
  });
}
