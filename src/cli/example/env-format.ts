// Reads and writes a `.env.example`.

import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Found, isName, resolvePath, type SearchSettings, scanFile, spellOnOneLine } from "../../dotenv/shared.js";
import type { Row } from "./rows.js";

export const EXAMPLE_FILE = ".env.example";

/** The names in an example file. */
export interface Example {
  readonly file: string;
  /** Each with its line. */
  readonly required: ReadonlyMap<string, number>;
  /** Those that stand in a comment. */
  readonly optional: ReadonlySet<string>;
}

/** `"# PORT=80"` → `"PORT"` */
export function commentedName(line: string): string | undefined {
  return /^\s*#[#\s]*(?:export\s+)?([\w.-]+)\s*=/.exec(line)?.[1];
}

function readExample(file: string, encoding: string | undefined): Example {
  const required = new Map<string, number>();
  const text = scanFile(file, encoding, ({ name, line }) => required.set(name, line));
  return { file, required, optional: new Set(text.split("\n").flatMap((line) => commentedName(line) ?? [])) };
}

/** One that was named must exist. Otherwise it is the one where the search starts, or else the one beside the files. */
export function openExample(
  named: string | undefined,
  found: Found,
  { cwd, encoding }: SearchSettings,
): Example | undefined {
  if (named !== undefined) return readExample(resolvePath(named, cwd, "example"), encoding);
  const usual = [cwd, ...found.files.filter((file) => file !== found.defaults).map(dirname)]
    .map((folder) => join(folder, EXAMPLE_FILE))
    .find((file) => existsSync(file) && statSync(file).isFile());
  return usual === undefined ? undefined : readExample(usual, encoding);
}

/** The content of a `.env.example`. */
export function formatAsEnv(rows: readonly Row[]): string {
  return rows.map((row) => `${[...commentsFor(row), entryFor(row)].join("\n")}\n`).join("\n");
}

function commentsFor({ description, kind, choices, otherNames }: Row): string[] {
  const facts = [`Type: ${kind}`];
  if (choices.length > 0) facts.push(`One of: ${choices.join(", ")}`);
  if (otherNames.length > 0) facts.push(`Also read from: ${otherNames.join(", ")}`);
  const summary = `# ${facts.join(". ")}`;
  if (description === "") return [summary];
  // `# DEBUG=1 turns it on` would pass for an optional variable.
  return [commentedName(`# ${description}`) === undefined ? `# ${description}` : `# (${description})`, summary];
}

function entryFor({ name, required, defaultValue = "" }: Row): string {
  if (!isName(name)) return `# Set ${name} in the environment: a .env file cannot hold this name.`;
  return required ? `${name}=` : `# ${name}=${spellOnOneLine(defaultValue) ?? ""}`;
}
