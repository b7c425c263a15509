import { DotenvError } from "../dotenv-error.js";
import { requireObject } from "../error.js";
import { isName } from "../syntax/characters.js";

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
    texts.set(name, value === null ? null : toVariable(name, value));
  }
  return texts;
}

/** Those that are to be written, not removed. */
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

function toVariable(name: string, value: unknown): VariableToWrite {
  if (isTemplate(value)) return { name, value: toText(value.template, name), isTemplate: true };
  return { name, value: toText(value, name), isTemplate: false };
}

/** With any other key, it is a nested object that happens to have a `template`. */
function isTemplate(value: unknown): value is { template: string } {
  if (typeof value !== "object" || value === null) return false;
  return Object.keys(value).length === 1 && "template" in value && typeof value.template === "string";
}

function toText(value: unknown, variable: string): string {
  if (typeof value === "boolean" || Number.isFinite(value)) return String(value);
  if (typeof value !== "string") {
    throw new DotenvError(
      "UNWRITABLE",
      "the value must be a string, a finite number or a boolean, or { template: string }",
      { variable },
    );
  }
  if (value.includes("\0")) throw new DotenvError("UNWRITABLE", "a value cannot hold a NUL character", { variable });
  return value;
}
