import { type Changes, toTexts, variablesOf } from "./changes.js";
import { findMisread, guardFor, spell } from "./spell.js";

/**
 * Writes variables as the text of a .env file, which {@link parse} reads back exactly with expansion on or off.
 * `null` and `undefined` are left out. It throws on a name or value that the format cannot hold.
 *
 * @example
 * ```ts
 * stringify({ PORT: 80, PASS: "tig#er", NOTE: "it's on" }); // => `PORT=80\nPASS='tig#er'\nNOTE="it's on"\n`
 * ```
 */
export function stringify<Values extends Changes<Values>>(values: Values): string {
  const variables = variablesOf(toTexts(values));
  const lines = variables.map(({ name, value }) => `${name}=${spell(value, { variable: name })}`);
  const text = lines.map((line) => `${line}\n`).join("");
  return findMisread(text, variables) === undefined ? text : lines.map((line) => `${line}${guardFor(line)}\n`).join("");
}
