import { type Changes, toTexts } from "./changes.js";
import { entriesOf, guardFor, spell } from "./spell.js";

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
  const entries = [...toTexts(values)].flatMap(([name, value]) =>
    value === null ? [] : [{ name, value, spelling: spell(value, name) }],
  );
  const text = entries.map(({ name, spelling }) => `${name}=${spelling}\n`).join("");
  if (entriesOf(text).every(({ value }, index) => value === entries[index]?.value)) return text;
  return entries.map(({ name, spelling }) => `${name}=${spelling}${guardFor(spelling)}\n`).join("");
}
