import { createRequire } from "node:module";
import { codeOf } from "../dotenv/shared.js";

export const STATUS = { success: 0, failure: 1, wrongCall: 2 };

/** Writes to standard output. Unlike `console.log`, it fails if the text does not get there. */
export function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => reject(new Error(`cannot write to standard output (${codeOf(error)})`));
    process.stdout.on("error", fail).write(text, (error) => (error ? fail(error) : resolve()));
  });
}

export async function print(lines: readonly string[]): Promise<number> {
  if (lines.length > 0) await write(`${lines.join("\n")}\n`);
  return STATUS.success;
}

export function printVersion(): Promise<number> {
  return print([createRequire(import.meta.url)("typetwin/package.json").version]);
}

/** Turns every kind of line break, and every other control character, into a space. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
