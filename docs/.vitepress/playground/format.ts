import type { Format } from "./messages.js";

/** The format that a text appears to have, if it is clear. */
export function formatOf(text: string): Format | undefined {
  if (/^\s*[{["]/.test(text)) return "json";
  return /^[ \t\uFEFF]*(export )?[\w.-]+ ?=/m.test(text) ? "env" : undefined;
}
