// Checks the values that are to be written, and finds how to spell each.

import { DotenvError, type FilePlace, requireObject } from "../error.js";
import { isName } from "../syntax/characters.js";
import { findExpansionSurprise, findQuotingSurprise, lint } from "../syntax/lint.js";
import { entriesOf, spell } from "../syntax/spell.js";

/** A constraint on `Values` itself, not a `Record<string, …>`, which an interface would not satisfy. */
export type Changes<Values> = object & {
  readonly [Name in keyof Values]: string | number | boolean | { readonly template: string } | null | undefined;
};

export interface VariableToWrite {
  readonly name: string;
  readonly value: string;
  /** The references in the value are meant, and are written so that they expand. */
  readonly isTemplate: boolean;
}

/** What to write for each name, or `null` to remove it. */
export type Texts = ReadonlyMap<string, VariableToWrite | null>;

export function toTexts(values: object): Texts {
  requireObject(values, "the values to write");
  if (Symbol.iterator in values) {
    throw new DotenvError("OBJECT_REQUIRED", "the values to write must be a plain object, not a list or a Map");
  }
  const texts = new Map<string, VariableToWrite | null>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    checkName(name);
    texts.set(name, value === null ? null : { name, value: toText(value, name), isTemplate: isTemplate(value) });
  }
  return texts;
}

export function variablesOf(texts: Texts): VariableToWrite[] {
  return [...texts.values()].filter((variable) => variable !== null);
}

function checkName(name: string): void {
  if (isName(name) && name !== "__proto__") return;
  // A bad name may be a whole NAME=value line, so nothing after an equals sign is shown.
  const shown = JSON.stringify(name.replace(/=.+/s, "=…"));
  const rule = name === "__proto__" ? "JavaScript reserves it" : "a name holds only letters, digits, _, . and -";
  throw new DotenvError("UNWRITABLE", `cannot write the name ${shown}: ${rule}`);
}

/** With any other key, it is a nested object that happens to have a `template`. */
function isTemplate(value: unknown): value is { template: string } {
  if (typeof value !== "object" || value === null) return false;
  return Object.keys(value).length === 1 && "template" in value && typeof value.template === "string";
}

function toText(value: unknown, variable: string): string {
  if (typeof value === "boolean" || Number.isFinite(value)) return String(value);
  const text = isTemplate(value) ? value.template : value;
  if (typeof text !== "string") {
    const reason = "the value must be a string, a finite number or a boolean, or { template: string }";
    throw new DotenvError("UNWRITABLE", reason, { variable });
  }
  if (text.includes("\0")) throw new DotenvError("UNWRITABLE", "a value cannot hold a NUL character", { variable });
  return text;
}

/** What to write after the `=`. */
export function spellVariable({ name, value, isTemplate }: VariableToWrite, file?: string): string {
  const place = { file, variable: name };
  if (isTemplate) return spellTemplate(value, place);
  const spelling = spell(value);
  if (spelling !== undefined) return spelling;
  const reason = "no kind of quote can hold this mix of quotes, line breaks, #, $ and backslashes; try Base64";
  throw new DotenvError("UNWRITABLE", reason, place);
}

/** References are expanded only in double quotes or in none. Either form must read back with no warning or notice. */
function spellTemplate(template: string, place: FilePlace): string {
  const quoted = `"${template.replaceAll("\r", "\\r")}"`;
  for (const spelling of template.includes('"') ? [template, quoted] : [quoted, template]) {
    const line = `A=${spelling}`;
    const [entry] = entriesOf(line);
    if (entry?.value !== template || spelling.includes("\r")) continue;
    const surprise = findExpansionSurprise(entry);
    if (surprise !== undefined) throw new DotenvError("UNWRITABLE", `in the template, ${surprise.reason}`, place);
    if (findQuotingSurprise(spelling, entry) === undefined && lint(line, entry).length === 0) return spelling;
  }
  const reason = "the template can be written neither in double quotes nor bare; move the awkward part to a variable";
  throw new DotenvError("UNWRITABLE", reason, place);
}
