import { isName, spellOnOneLine } from "../../dotenv/shared.js";
import { commentedName } from "./read-example.js";
import type { Row } from "./rows.js";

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
