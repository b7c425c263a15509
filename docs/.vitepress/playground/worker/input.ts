import { parse } from "typetwin/dotenv";
import type { Fields, Request, Warning } from "../messages.js";
import type { Field } from "../tools.js";

/** The compiler's stack is the smaller, so the playground takes less than the library does. */
const MAX_DEPTH = 50;
const MAX_WARNINGS = 100;

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((item) => isDeeperThan(depth - 1, item));
}

function readJson(text: string, what: string, hint = ""): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`${what} is not valid JSON: ${(error as Error).message}${hint}`);
  }
  if (isDeeperThan(MAX_DEPTH, value))
    throw new Error(`${what} nests deeper than the playground's ${MAX_DEPTH} levels.`);
  return value;
}

/** @throws An error for the reader, if the text cannot be read. */
export function readInput({ text, format, expand }: Request): { value: unknown; warnings: Warning[] } {
  if (text.trim() === "") throw new Error("Paste JSON or a .env file, or pick a preset.");
  if (format === "json") {
    const hint = /^(export )?\w+ ?=/m.test(text) ? "\nIf this is a .env file, set the format to .env." : "";
    return { value: readJson(text, "The input", hint), warnings: [] };
  }

  const found: Warning[] = [];
  const collect = ({ line, message }: { line?: number; message: string }) => found.push({ line, message });
  const value = parse(text, { expand, processEnv: {}, onWarning: collect, onNotice: collect });
  const warnings = found.sort((one, other) => (one.line ?? 0) - (other.line ?? 0)).slice(0, MAX_WARNINGS);
  if (found.length > MAX_WARNINGS)
    warnings.push({ line: undefined, message: `and ${found.length - MAX_WARNINGS} more` });
  return { value, warnings };
}

/** The value of a field of the form, or `undefined` if it is blank. */
export function readField({ name, kind }: Field, fields: Fields): unknown {
  const entered = fields[name];
  if (typeof entered !== "string") return entered || undefined;
  const text = entered.trim();
  if (text === "") return undefined;
  if (kind === "list")
    return text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean);
  return kind === "json" || (kind === "choice" && /^(true|false)$/.test(text)) ? readJson(text, `"${name}"`) : text;
}
