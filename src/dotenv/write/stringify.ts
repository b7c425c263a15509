import { findMisread, guardFor } from "../syntax/spell.js";
import { type Changes, spellVariable, toTexts, variablesOf } from "./changes.js";

/**
 * Writes variables as the text of a .env file, which {@link parse} reads back exactly with expansion on or off.
 * A `$` in a string stays literal; to write a reference, pass `{ template: "http://${HOST}" }`.
 *
 * @param values - Strings, numbers, booleans and templates, by name. `null` and `undefined` are left out.
 * @throws {DotenvError} for a name or value that the format cannot hold.
 * @see {@link save} to change some entries of an existing file.
 *
 * @example
 * ```ts
 * stringify({ PORT: 80, PASS: "tig#er", NOTE: "it's on" }); // => `PORT=80\nPASS='tig#er'\nNOTE="it's on"\n`
 * ```
 */
export function stringify<Values extends Changes<Values>>(values: Values): string {
  const variables = variablesOf(toTexts(values));
  const lines = variables.map((variable) => `${variable.name}=${spellVariable(variable)}`);
  const text = lines.map((line) => `${line}\n`).join("");
  return findMisread(text, variables) === undefined ? text : lines.map((line) => `${line}${guardFor(line)}\n`).join("");
}
