import { check } from "../data/check.js";
import { getOwn } from "../data/entries.js";
import { checkNesting } from "../data/limit.js";
import { setOwn } from "../data/own.js";
import { isPlainObject } from "../data/plain.js";
import type { EnvIssue } from "./env-error.js";
import { type Copy, type Holder, mergeInto } from "./internal/merge/merge-into.js";
import { camelKey, isVariableName, splitName } from "./internal/names.js";
import { anObject } from "./internal/options.js";
import { readValue, unreadable } from "./internal/read/read-value.js";
import type { Kind } from "./internal/schema/shape.js";
import { throwIssues } from "./internal/throw-issues.js";
import type { MergeEnv } from "./merge-env-type.js";

/** Gives `value` the kind of the string, number or boolean that it replaces. */
function convertTo(kind: string, value: unknown): unknown {
  const isOtherScalar = typeof value !== kind && /string|number|boolean|bigint/.test(typeof value);
  return readValue(isOtherScalar ? `${value}` : value, [{ kind: kind as Kind }]);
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

  /** Sets the property that `name` stands for. If the source's key is a `variable`, `name` is what is left of it. */
  function assign(
    target: Holder,
    name: string | symbol,
    value: unknown,
    parents: string[],
    copy: Copy,
    variable = typeof name === "string" && isVariableName(name) ? name : "",
  ): void {
    if (value === undefined) return;
    checkNesting(parents.length);
    const [first, rest] = variable ? splitName(name as string, "__") : [];
    const key = first ? camelKey(first) : name;
    const path = [...parents, String(key)];
    const [had, held] = [Object.hasOwn(target, key), getOwn(target, key)];
    const kind = typeof held;
    let next = held;
    if (rest) {
      if (held === undefined) next = {};
      if (isPlainObject(next)) assign(next, rest, value, path, copy, variable);
    } else if (/string|number|boolean/.test(kind)) {
      next = convertTo(kind, value);
    } else if (!variable || !isPlainObject(held) || isPlainObject(value)) {
      // `USER` or `HOME` in the environment must not wipe out a group of that name.
      next = copy(value, held, path);
    }
    if (next === unreadable)
      issues.push({ variable: variable || path.join("."), path, code: "malformed", message: `expected a ${kind}` });
    else if (next !== held) {
      setOwn(target, key, next);
      undo.push(() => (had ? setOwn(target, key, held) : delete target[key]));
    }
  }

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
