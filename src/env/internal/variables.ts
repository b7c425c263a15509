// Which variables are read. variables-type.ts has the same steps, in the same order and under the same names.

import { constantName } from "./names.js";

/** A variable as the environment spells it, and its text. */
export type Variable = readonly [spelling: string, text: string];

/** The variables that a call may read, by their names: the head as it was given, then the rest in upper case. */
export type Variables = Map<string, Variable>;

/** `process.env`, or nothing in a runtime that has no `process`. */
export function defaultEnv(): object {
  return (globalThis as { process?: { env?: object } }).process?.env ?? {};
}

/** The name that a variable has without a schema, where only letters, digits and underscores are read. */
export function looseName(rest: string, head: string): string {
  return (head ? /^\w+$/ : /^[a-z]\w*$/i).test(rest) ? constantName(rest) : "";
}

/** Collects the variables that start with `head`, in any letter case. Those to which `nameOf` gives "" are left out. */
export function readVariables(env: object, head: string, nameOf: (rest: string, text: string) => string): Variables {
  const variables: Variables = new Map();
  for (const [spelling, value] of Object.entries(env)) {
    // Bundlers and edge runtimes put booleans, numbers and service bindings among the variables.
    if (value == null || Object(value) === value) continue;
    if (spelling.slice(0, head.length).toUpperCase() !== head.toUpperCase()) continue;
    const text = String(value);
    const name = head + nameOf(spelling.slice(head.length), text);
    const rival = variables.get(name)?.[0];
    // Which of two spellings is read does not depend on which came first.
    const beats = !rival || spelling === name || (rival !== name && spelling < rival);
    if (name !== head && beats) variables.set(name, [spelling, text]);
  }
  return variables;
}
