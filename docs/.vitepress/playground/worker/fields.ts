// People fill in a field as they would write the option in code, so quotes and brackets are taken but not required.

import type { Fields } from "../messages.js";
import type { Field } from "../tools.js";
import { readJson } from "./json.js";

/** A string in any quotes, the curly ones of a phone's keyboard included. */
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|“[^“”]*”|‘[^‘’]*’/.source;
const WHOLE_STRING = new RegExp(`^(?:${STRING})$`);
const STRING_OR_WORD = new RegExp(String.raw`${STRING}|([\w$]+)(\s*:)?`, "g");
/** What stands between the commas of a list: an object, a string or bare text. */
const ITEM = new RegExp(String.raw`\{(?:${STRING}|[^}])*\}?|(?:${STRING})(?=\s*(?:,|$))|[^,\s][^,]*`, "g");

/** `'a"b'` → `"a\"b"` */
function withJsonQuotes(string: string): string {
  const respelled: Record<string, string> = { '"': '\\"', "\\'": "'" };
  return `"${string.slice(1, -1).replace(/\\.|"/g, (part) => respelled[part] ?? part)}"`;
}

/** Reads JSON whose keys may be bare and whose strings may be in any quotes. */
function readLiteral(text: string, name: string): unknown {
  const json = text.replace(STRING_OR_WORD, (match, word?: string, colon?: string) => {
    if (word === undefined) return withJsonQuotes(match);
    return colon ? `"${word}":` : word;
  });
  return readJson(json, `"${name}"`);
}

function readString(text: string, name: string): unknown {
  if (WHOLE_STRING.test(text)) return readLiteral(text, name);
  if (/^["'`“‘]/.test(text)) throw new Error(`"${name}" has a quote that is not closed, or text after one: ${text}`);
  return text;
}

/** `a, "b"` or `["a", "b"]` → `["a", "b"]`. An item in braces is a key pattern. */
function readList(text: string, name: string): unknown[] {
  const items = (/^\[(.*)\]$/.exec(text)?.[1] ?? text).match(ITEM) ?? [];
  return items.map((item) => (item.startsWith("{") ? readLiteral : readString)(item.trim(), name));
}

/**
 * The value of a field of the form, or `undefined` if it is blank.
 *
 * @throws An error for the reader, if the field cannot be read.
 */
export function readField({ name, kind }: Field, fields: Fields): unknown {
  const entered = fields[name];
  if (typeof entered !== "string") return entered || undefined;
  const text = entered.trim();
  if (text === "") return undefined;
  if (kind === "list") return readList(text, name);
  if (kind === "arguments") return readLiteral(`[${text}]`, name);
  if (kind === "string") return readString(text, name);
  return kind === "json" || /^(true|false)$/.test(text) ? readLiteral(text, name) : text;
}
