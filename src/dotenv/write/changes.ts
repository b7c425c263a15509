import { DotenvError, requireObject } from "../error.js";
import { isName } from "../syntax/characters.js";

/** A constraint on `Values` itself, not a `Record<string, …>`, which an interface would not satisfy. */
export type Changes<Values> = object & {
  readonly [Name in keyof Values]: string | number | boolean | null | undefined;
};

/** The text for each name, or `null` to remove it. */
export type Texts = ReadonlyMap<string, string | null>;

export interface Variable {
  readonly name: string;
  readonly value: string;
}

export function toTexts(values: object): Texts {
  requireObject(values, "the values to write");
  if (Symbol.iterator in values) {
    throw new DotenvError("OBJECT_REQUIRED", "the values to write must be a plain object, not a list or a Map");
  }
  const texts = new Map<string, string | null>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    checkName(name);
    texts.set(name, value === null ? null : toText(value, name));
  }
  return texts;
}

/** Those that are to be written, not removed. */
export function variablesOf(texts: Texts): Variable[] {
  return [...texts].flatMap(([name, value]) => (value === null ? [] : [{ name, value }]));
}

function checkName(name: string): void {
  if (isName(name) && name !== "__proto__") return;
  // A bad name may be a whole NAME=value line, so nothing after an equals sign is shown.
  const shown = JSON.stringify(name.replace(/=.+/s, "=…"));
  const rule = name === "__proto__" ? "JavaScript reserves it" : "a name holds only letters, digits, _, . and -";
  throw new DotenvError("UNWRITABLE", `cannot write the name ${shown}: ${rule}`);
}

function toText(value: unknown, variable: string): string {
  if (typeof value === "boolean" || Number.isFinite(value)) return String(value);
  if (typeof value !== "string") {
    throw new DotenvError("UNWRITABLE", "the value must be a string, a finite number or a boolean", { variable });
  }
  if (value.includes("\0")) throw new DotenvError("UNWRITABLE", "a value cannot hold a NUL character", { variable });
  return value;
}
