// A config to its variables. flatten-type.ts takes the same steps with types, and follows an example through them.

import { mapEntries } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { setOwn } from "../../../data/own.js";
import { isPlain, isPlainObject } from "../../../data/plain.js";
import { isListItem } from "../infer/guess.js";
import type { EnvIssue } from "../issue.js";
import { constantName } from "../names.js";

/** Where a value is: the variable that it goes into, and its path in the config. */
interface NodeLocation {
  readonly variable: string;
  readonly path: readonly string[];
}

/** Turns a `bigint`, or an object whose `toJSON` gives a string, into a string. Other values stay as they are. */
function toOwnString(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  const serializable = value as { toJSON?: unknown } | null | undefined;
  if (typeof serializable?.toJSON !== "function") return value;
  const json: unknown = serializable.toJSON();
  return typeof json === "string" ? json : value;
}

function isJsonScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** Whether `items` would be read back as they are from a comma list. A leading `[` would be taken for JSON. */
function fitsCommaList(items: unknown[]): boolean {
  if (items.length === 0 || !items.every((item) => isJsonScalar(item) && isListItem(String(item)))) return false;
  return !String(items[0]).startsWith("[");
}

/** Step 2: the string that a scalar or an array of JSON data is written as. Twin of `PrintLeaf`. */
function printLeaf(leaf: unknown): string {
  if (!Array.isArray(leaf)) return String(leaf);
  return fitsCommaList(leaf) ? leaf.join(",") : JSON.stringify(leaf);
}

/** The variables, and the values that cannot be written. */
type Written = { env: object; issues: EnvIssue[] };

/** `prefix` is a full prefix. Twin of `ConfigToVariables`. */
export function configToVariables(config: object, prefix: string, delimiter: string): Written {
  const env: Record<string, string> = {};
  const pathByVariable = new Map<string, string>();
  const ancestors = new Set<object>();
  const issues: EnvIssue[] = [];
  // The walk ends at the first cycle. Going on would take exponential time on a densely linked graph.
  let hasCycle = false;

  function report({ variable, path }: NodeLocation, reason: string): void {
    if (!hasCycle) issues.push({ variable, path, code: "invalid", message: `${path.join(".")} ${reason}` });
  }

  /** Whether the walk may go into an array or object. If so, the caller takes it off `ancestors` afterwards. */
  function enter(container: object, location: NodeLocation): boolean {
    if (ancestors.has(container)) {
      report(location, "is part of a cycle");
      hasCycle = true;
    }
    if (hasCycle) return false;
    checkNesting(ancestors.size);
    ancestors.add(container);
    return true;
  }

  // 1. List the nodes.
  function visitGroup(group: object, location: NodeLocation, namePrefix: string): void {
    if (!enter(group, location)) return;
    for (const [key, property] of Object.entries(group)) {
      const child = { variable: namePrefix + constantName(key), path: [...location.path, key] };
      const value = toOwnString(property);
      if (isPlainObject(value)) visitGroup(value, child, child.variable + delimiter);
      else visitLeaf(toJsonData(value, child), child);
    }
    ancestors.delete(group);
  }

  /** Copies a leaf as data that JSON can hold. Whatever it cannot is reported, and becomes `undefined`. */
  function toJsonData(value: unknown, location: NodeLocation): unknown {
    if (value === undefined || value === null || isJsonScalar(value)) return value;
    if (!isPlain(value)) {
      report(location, typeof value === "number" ? "is not a finite number" : "cannot be written to a variable");
      return undefined;
    }
    const copyChild = (key: string, child: unknown): unknown =>
      toJsonData(toOwnString(child), { variable: location.variable, path: [...location.path, key] });
    if (!enter(value, location)) return undefined;
    const copy = Array.isArray(value)
      ? Array.from(value, (item, index) => copyChild(String(index), item))
      : mapEntries(value as Record<string, unknown>, (key, child) => [key, copyChild(key, child)]);
    ancestors.delete(value);
    return copy;
  }

  function visitLeaf(leaf: unknown, location: NodeLocation): void {
    if (leaf === undefined || leaf === null) return;
    const earlierPath = pathByVariable.get(location.variable);
    if (earlierPath === undefined) {
      // 3. Collect the results.
      pathByVariable.set(location.variable, location.path.join("."));
      setOwn(env, location.variable, printLeaf(leaf));
    } else report(location, `gives the same name as ${earlierPath}`);
  }

  visitGroup(config, { variable: prefix, path: [] }, prefix);
  return { env, issues };
}
