// Which variables are read without a schema. variables-type.ts has the same steps, under the same numbers.

import { constantName } from "./names.js";

/** A variable as the environment spells it. Its value is a string, except for a worker's binding of plain data. */
export interface Variable<Value = string | object> {
  readonly name: string;
  readonly value: Value;
}

/** `process.env`, or nothing in a runtime that has no `process`. */
export function defaultEnv(): object {
  return (globalThis as { process?: { env?: object } }).process?.env ?? {};
}

/** Step 1: keeps the scalar values, as strings. Bundlers and edge runtimes put booleans and numbers among them. */
export function variableText(value: unknown): string | undefined {
  const isObject = typeof value === "object" || typeof value === "function";
  return isObject || value === undefined ? undefined : String(value);
}

/** Step 2: what follows the prefix, in any letter case, or `undefined` for a name without it. */
export function stripPrefix(name: string, prefix: string): string | undefined {
  return name.slice(0, prefix.length).toUpperCase() === prefix.toUpperCase() ? name.slice(prefix.length) : undefined;
}

/** Step 3: the rest of a name in constant case. Only letters, digits and underscores are read. */
function looseName(rest: string, prefix: string): string | undefined {
  const allowed = prefix ? /^\w+$/ : /^[a-z]\w*$/i;
  return allowed.test(rest) ? constantName(rest) : undefined;
}

/** Step 4: of two spellings of a name, the usual one is read, or else the one that sorts first. */
export function isPreferred(spelling: string, rival: string, usual: string): boolean {
  return spelling === usual || (rival !== usual && spelling < rival);
}

/** The variables that start with `prefix`, by the rest of their names in constant case. */
export function readVariables(env: object, prefix: string): Map<string, Variable<string>> {
  const variables = new Map<string, Variable<string>>();
  for (const [name, rawValue] of Object.entries(env)) {
    const value = variableText(rawValue);
    const rest = stripPrefix(name, prefix);
    const key = rest && looseName(rest, prefix);
    if (value === undefined || !key) continue;
    const rival = variables.get(key);
    if (!rival || isPreferred(name, rival.name, prefix + key)) variables.set(key, { name, value });
  }
  return variables;
}
