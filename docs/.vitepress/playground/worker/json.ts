import type { Warning } from "../messages.js";

/** The compiler's stack is the smaller, so the playground takes less than the library does. */
const MAX_DEPTH = 50;

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((item) => isDeeperThan(depth - 1, item));
}

/** @throws An error for the reader, which calls the text `what`. */
export function readJson(text: string, what: string, hint = ""): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new Error(`${what} is not valid JSON: ${(error as Error).message}${hint}`);
  }
  if (isDeeperThan(MAX_DEPTH, value))
    throw new Error(`${what} nests deeper than the playground's ${MAX_DEPTH} levels.`);
  return value;
}

/** `"-0.0120e5"` → `"12"` */
const significantDigits = (number: string) => /[1-9](\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0];

/** A warning for each number in valid JSON that `JSON.parse` reads as another. */
export function roundedNumbers(json: string): Warning[] {
  return json.split("\n").flatMap((text, index) =>
    Array.from(text.matchAll(/"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi), ([, number = "0"]) => number)
      .filter((number) => significantDigits(number) !== significantDigits(String(Number(number))))
      .map((number) => ({
        line: index + 1,
        message: `line ${index + 1}: JSON.parse rounded ${number} to ${Number(number)}. In quotes it would stay whole.`,
      })),
  );
}
