// Looks variables up by the names that a schema or `defaults` asks for. Names here are without the prefix.

import { addTo, getOwn } from "../../../data/entries.js";
import { isPlain } from "../../../data/plain.js";
import { walk } from "../../../data/walk.js";
import { isPreferred, stripPrefix, type Variable, variableText } from "../../../env/internal/shared.js";

export interface VariableIndex {
  /** The variables with this name, best spelling first. A word with a lower-case letter must be spelled exactly. */
  named(name: string): Variable[];
  /** The variable with exactly this whole name, whatever the prefix. */
  exactly(name: string): Variable | undefined;
  /** The upper-case names of the variables at this name or under it: `DB` → `DB`, `DB_HOST`. */
  under(name: string): readonly string[];
}

/** `"DB_POOL_MAX"` → `["DB", "DB_POOL", "DB_POOL_MAX"]` */
export function leadingNames(name: string): string[] {
  let leading = "";
  return name.split(/(?=_)/).map((word) => {
    leading += word;
    return leading;
  });
}

/** A copy of a worker's binding, if it is plain data throughout. A service or a store has functions, and is none. */
function copyPlainData(binding: unknown): object | undefined {
  if (!isPlain(binding)) return undefined;
  const ancestors = new Set<unknown>();
  let isData = true;
  const copy = walk(binding, (value, enter) => {
    if (Object(value) !== value) return value;
    if (!isPlain(value) || ancestors.has(value)) isData = false;
    if (!isData) return undefined;
    ancestors.add(value);
    const part = enter(value);
    ancestors.delete(value);
    return part;
  });
  return isData ? (copy as object) : undefined;
}

/** Whether `spelling` has each word of `name` that is not in upper case exactly as `name` has it. */
function keepsLetterCase(spelling: string, name: string): boolean {
  const words = spelling.split("_");
  return name.split("_").every((word, index) => word === word.toUpperCase() || word === words[index]);
}

export function indexVariables(env: object, prefix: string): VariableIndex {
  const spellings = new Map<string, string[]>();
  for (const spelling of Object.keys(env)) {
    const rest = stripPrefix(spelling, prefix);
    if (rest) addTo(spellings, rest.toUpperCase(), spelling);
  }
  const namesUnder = new Map<string, string[]>();
  for (const [name, rivals] of spellings) {
    rivals.sort((left, right) => (isPreferred(left, right, prefix + name) ? -1 : 1));
    for (const leading of ["", ...leadingNames(name)]) addTo(namesUnder, leading, name);
  }

  function exactly(name: string): Variable | undefined {
    const rawValue = getOwn(env, name);
    const value = variableText(rawValue) ?? copyPlainData(rawValue);
    return value === undefined ? undefined : { name, value };
  }

  return {
    exactly,
    named: (name) =>
      (spellings.get(name.toUpperCase()) ?? [])
        .filter((spelling) => keepsLetterCase(spelling.slice(prefix.length), name))
        .flatMap((spelling) => exactly(spelling) ?? []),
    under: (name) => namesUnder.get(name.toUpperCase()) ?? [],
  };
}
