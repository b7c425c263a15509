import { createRequire } from "node:module";
import { camelCase } from "../../dist/index.js";

/** A copy with the layout that data has when it comes off the wire. */
export function reparsed(value) {
  return JSON.parse(JSON.stringify(value));
}

/** GitHub's 329 example payloads. */
export function payloads() {
  return reparsed(createRequire(import.meta.url)("@octokit/webhooks-examples").flatMap((event) => event.examples));
}

/** The same with keys in camel case. The text is rewritten, so that no library's result leaves its layout behind. */
export function camelPayloads() {
  return JSON.parse(JSON.stringify(payloads()).replace(/(?<=[{,]")\w+(?=":)/g, (key) => camelCase(key)));
}

const words = ["User", "Account", "Created", "Total", "Line", "Item", "Status", "Url"];
let keysMade = 0;

/** A key of three words that no earlier call has given. */
function newKey(style) {
  const number = keysMade++;
  const letters = number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const parts = [words[number % 8].toLowerCase(), words[(number >> 3) % 8], `K${letters}`];
  return style === "camel" ? parts.join("") : parts.join("_").toLowerCase();
}

/** Objects of `size` keys each, with `count` keys in all, none of which has been seen before. */
export function newKeys(count, size, style) {
  const object = () => `{${Array.from({ length: size }, () => `"${newKey(style)}":1`)}}`;
  return JSON.parse(`[${Array.from({ length: count / size }, object)}]`);
}

/** A query's result: `count` rows with the same `width` columns in snake case, of numbers, strings and nulls. */
export function databaseRows(count, width) {
  const columns = Array.from({ length: width }, () => newKey("snake"));
  const row = (id) => `{${columns.map((column, at) => `"${column}":${[id, `"text ${id}"`, null][at % 3]}`)}}`;
  return JSON.parse(`[${Array.from({ length: count }, (_, id) => row(id))}]`);
}
