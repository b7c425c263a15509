import { oneLine } from "../output.js";
import type { Row } from "./rows.js";

const HEADINGS = ["Variable", "Type", "Required", "Default", "Description"];

/** A table for a README. Its columns are aligned as formatters align them, so that they leave it alone. */
export function formatAsMarkdown(rows: readonly Row[]): string {
  const body = rows.map(cellsOf);
  const widths = HEADINGS.map((heading, column) =>
    body.reduce((width, cells) => Math.max(width, cells[column]?.length ?? 0), heading.length),
  );
  const rule = widths.map((width) => "-".repeat(width));
  return [HEADINGS, rule, ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |\n`)
    .join("");
}

function cellsOf({ name, otherNames, kind, choices, required, defaultValue, description }: Row): string[] {
  return [
    [name, ...otherNames].map(asCode).join(", "),
    choices.length > 0 ? `${kind}: ${choices.map(asCode).join(", ")}` : kind,
    required ? "yes" : "no",
    defaultValue === undefined ? "" : asCode(showDefault(defaultValue)),
    asText(description),
  ];
}

/** In quotes and with escapes if it is empty, or has white space that a cell would lose. */
function showDefault(value: string): string {
  return value !== "" && value === oneLine(value) ? value : oneLine(JSON.stringify(value));
}

function asText(text: string): string {
  return text.replace(/[\\|`*_<>[\]&~]/g, "\\$&");
}

function asCode(text: string): string {
  // Inside backticks these two could not be escaped.
  if (text.includes("`") || text.includes("\\|")) return asText(text);
  return `\`${text.replaceAll("|", "\\|")}\``;
}
