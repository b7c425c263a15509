// Each parser gives `undefined` for a string that it refuses.

import { attempt } from "../../data/attempt.js";
import { walk } from "../../data/walk.js";

function parseBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

function parseNumber(text: string): number | undefined {
  if (!/^[\d.e+-]+$/i.test(text)) return undefined;
  const number = Number(text);
  // Digits past the safe range would be rounded in silence. An exponent says that the magnitude is what matters.
  const limit = /e/i.test(text) ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  return Math.abs(number) <= limit ? number : undefined;
}

function parseDate(text: string): Date | undefined {
  const [day = ""] = text.split("T");
  const date = new Date(text);
  // `Date` alone would take February 30 for a day in March. `toJSON` gives `null` for an invalid date.
  const isRealDay = new Date(day).toJSON()?.startsWith(`${day}T`);
  return isRealDay && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** Reads a string as a `"number"`, `"boolean"`, `"bigint"` or `"date"`. */
export function parseScalar(input: string, kind: string): number | boolean | bigint | Date | undefined {
  const text = input.trim();
  if (kind === "number") return parseNumber(text);
  if (kind === "boolean") return parseBoolean(text);
  if (kind === "bigint") return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
  return kind === "date" ? parseDate(text) : undefined;
}

/** The parser's error is dropped, since it quotes the text. The walk refuses JSON that is nested beyond the limit. */
export function parseJson(text: string): unknown {
  return attempt(() => walk(JSON.parse(text)));
}
