import { check } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { ownKeys, setOwn } from "../data/own.js";
import { isPlainObject } from "../data/plain.js";
import { walk } from "../data/walk.js";
import { type EnvIssue, throwIssues } from "./error.js";
import type { MergeEnv } from "./merge-env-type.js";
import { camelKey, isVariableName, splitName } from "./names.js";
import { anObject } from "./options.js";
import { misfit, readValue } from "./shape/read-value.js";

type Holder = Record<PropertyKey, unknown>;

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
  // Where the sources being merged went, and those that lead to a cycle.
  const targets = new Map<unknown, Holder>();
  let cyclesMet = 0;

  function set(target: Holder, key: PropertyKey, value: unknown): Holder {
    const [had, old] = [Object.hasOwn(target, key), target[key]];
    setOwn(target, key, value);
    undo.push(() => (had ? setOwn(target, key, old) : delete target[key]));
    return value as Holder;
  }

  /** `name` is what is left of the key. `variable` is the whole key, if that is a variable. */
  function assign(target: Holder, name: string | symbol, value: unknown, parents: string[], variable: string): void {
    const [first, rest] = variable ? splitName(name as string, "__") : [name];
    const key = variable ? camelKey(first as string) : name;
    const path = [...parents, String(key)];
    const held = Object.hasOwn(target, key) ? target[key] : undefined;
    const group = isPlainObject(held) && held;
    const kind = typeof held;
    checkNesting(parents.length);
    if (rest) {
      if (group || held === undefined) assign(group || set(target, key, {}), rest, value, path, variable);
    } else if (/string|number|boolean/.test(kind)) {
      const converted = convertTo(kind, value);
      if (converted !== misfit) set(target, key, converted);
      else issues.push({ variable: variable || path.join("."), path, message: `expected a ${kind}` });
    } else if (!isPlainObject(value)) {
      // `USER` or `HOME` in the environment must not wipe out a group of that name.
      if (!(variable && group)) set(target, key, walk(value));
    } else if (targets.has(value)) {
      cyclesMet++;
      set(target, key, targets.get(value));
    } else {
      merge(group || set(target, key, {}), value, path);
    }
  }

  function merge(target: Holder, source: Holder, path: string[]): void {
    const cyclesBefore = cyclesMet;
    targets.set(source, target);
    for (const key of ownKeys(source)) {
      const value = source[key];
      if (value !== undefined)
        assign(target, key, value, path, typeof key === "string" && isVariableName(key) ? key : "");
    }
    if (cyclesMet === cyclesBefore) targets.delete(source);
  }

  try {
    for (const source of sources) {
      check("source", source, anObject);
      merge(destination as Holder, source as Holder, []);
      targets.clear();
    }
    throwIssues(issues);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  return destination as MergeEnv<Destination, Sources>;
}
