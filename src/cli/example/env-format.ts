// Reads and writes a `.env.example`.

import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Found, isName, resolvePath, type SearchSettings, scanFile, spellOnOneLine } from "../../dotenv/shared.js";
import type { Row } from "./rows.js";

export const EXAMPLE_FILE = ".env.example";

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

/** One that was named must exist. Otherwise it is the one where the search starts, or else the one beside the files. */
export function openExample(named: string | undefined, found: Found, settings: SearchSettings): Example | undefined {
  const folders = [settings.cwd, ...found.files.filter((file) => file !== found.defaults).map(dirname)];
  const usual = folders.map((folder) => join(folder, EXAMPLE_FILE));
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const file = named === undefined ? usual.find(isFile) : resolvePath(named, settings.cwd, "example");
  if (file === undefined) return undefined;

  const required = new Map<string, number>();
  const text = scanFile(file, settings.encoding, ({ name, line }) => required.set(name, line));
  return { file, required, optional: new Set(text.split("\n").flatMap((line) => commentedName(line) ?? [])) };
}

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
