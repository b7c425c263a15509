import { check } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { setOwn } from "../data/own.js";
import { isPlainObject } from "../data/plain.js";
import { type EnvIssue, throwIssues } from "./error.js";
import type { MergeEnv } from "./merge-env-type.js";
import { type Assign, getOwn, type Holder, mergeInto } from "./merge-into.js";
import { camelKey, isVariableName, splitName } from "./names.js";
import { anObject } from "./options.js";
import { misfit, readValue } from "./shape/read-value.js";

/** The path that a variable sets. */
function keysOf(variable: string, depth: number): string[] {
  checkNesting(depth);
  const [first, rest] = splitName(variable, "__");
  return [camelKey(first), ...(rest ? keysOf(rest, depth + 1) : [])];
}

/** Gives `value` the kind of the string, number or boolean that it replaces. */
function convertTo(kind: string, value: unknown): unknown {
  if (typeof value === kind) return value;
  return /string|number|boolean|bigint/.test(typeof value) ? readValue(`${value}`, [{ kind }]) : misfit;
}

/**
 * Merges sources into `destination`, and returns it. A key in upper case is a variable: `FOO_BAR` sets `fooBar`, and
 * `BAR__BAZ` sets `bar.baz`. A value that replaces a string, number or boolean is converted to that type. Twin of
 * {@link MergeEnv}.
 *
 * @throws {EnvError} if a value cannot be converted. The destination is then as it was.
 *
 * @example
 * ```ts
 * mergeEnv({ port: 3000, db: { ssl: false } }, { PORT: "80", DB__SSL: "true" }); // => { port: 80, db: { ssl: true } }
 * ```
 */
export function mergeEnv<Destination extends object, Sources extends object[]>(
  destination: Destination,
  ...sources: Sources
): MergeEnv<Destination, Sources> {
  check("destination", destination, anObject);
  const issues: EnvIssue[] = [];
  const undo: (() => void)[] = [];

  function set(target: Holder, key: PropertyKey, value: unknown): Holder {
    const [had, old] = [Object.hasOwn(target, key), target[key]];
    setOwn(target, key, value);
    undo.push(() => (had ? setOwn(target, key, old) : delete target[key]));
    return value as Holder;
  }

  const assign: Assign = (target, name, value, parents, copy) => {
    if (value === undefined) return;
    const variable = typeof name === "string" && isVariableName(name) ? name : "";
    const keys = variable ? keysOf(variable, parents.length) : [name];
    const path = [...parents, ...keys.map(String)];
    const key = keys.pop() as PropertyKey;

    let holder = target;
    for (const step of keys) {
      const inner = getOwn(holder, step);
      if (inner !== undefined && !isPlainObject(inner)) return;
      holder = inner ?? set(holder, step, {});
    }
    const held = getOwn(holder, key);
    const kind = typeof held;
    // `USER` or `HOME` in the environment must not wipe out a group of that name.
    if (variable && isPlainObject(held) && !isPlainObject(value)) return;
    const next = /string|number|boolean/.test(kind) ? convertTo(kind, value) : copy(value, held, path);
    if (next === misfit) issues.push({ variable: variable || path.join("."), path, message: `expected a ${kind}` });
    else if (next !== held) set(holder, key, next);
  };

  try {
    for (const source of sources) {
      check("source", source, anObject);
      mergeInto(destination, source, assign);
    }
    throwIssues(issues);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  return destination as MergeEnv<Destination, Sources>;
}
