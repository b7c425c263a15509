// Looks into the files that a search passes over, to tell what the program goes without.

import { statSync } from "node:fs";
import { basename } from "node:path";
import { scanFile } from "../bytes/read.js";
import { variableOf } from "../environment.js";
import { attempt } from "../error.js";
import type { Definitions } from "../parse/definitions.js";
import { createReport, type DotenvNotice } from "../report.js";
import type { Found } from "./find.js";
import type { Settings } from "./settings.js";

/** One notice for all the skipped files, if they set a name that neither the winner nor the environment has. */
export function noticeOfSkipped(found: Found, definitions: Definitions, settings: Settings): DotenvNotice | undefined {
  const [winner = ""] = found.files;
  const isLost = (name: string): boolean =>
    definitions.get(name)?.file !== winner && variableOf(settings.environment, name) === undefined;
  const losses = (found.skipped ?? [])
    .map((file) => ({ file, names: peek(file, settings.encoding, "name").filter(isLost) }))
    .filter(({ names }) => names.length > 0);
  const [first, ...others] = losses;
  if (first === undefined) return undefined;

  const lost = summarize(losses.flatMap(({ names }) => names));
  const also = others.length === 0 ? "" : ` (and ${others.map(({ file }) => basename(file)).join(", ")})`;
  const reason = `skipped${also} in favour of ${basename(winner)}, which lacks ${lost}; turn cascade on to load every file, or off to silence this`;
  return createReport("skipped-file", reason, { file: first.file });
}

/** `["A", "B", "C", "A"]` → `"A and 2 more"` */
export function summarize(names: readonly string[]): string {
  const { size } = new Set(names);
  return size === 1 ? `${names[0]}` : `${names[0]} and ${size - 1} more`;
}

/** A file that is not loaded must not stop the program, whether by an error or, as a pipe, by blocking. */
export function peek(file: string, encoding: string | undefined, part: "name" | "value"): string[] {
  const texts = new Set<string>();
  attempt(() => statSync(file).isFile() && scanFile(file, encoding, (entry) => texts.add(entry[part])));
  return [...texts];
}
