// Merges one source into a target, for `mergeEnv`. merge-source-type.ts takes the same steps with types.

import { getOwn } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { type AnyObject, setOwn } from "../../../data/own.js";
import { type CopyOrMerge, isMergeableObject, mergeInto } from "../../../deep/internal/shared.js";
import type { EnvIssue } from "../issue.js";
import { camelKey, isVariableName, splitName } from "../names.js";
import { parseScalar } from "../parse-text.js";

/** What one property of a source asks for. */
interface PendingAssignment {
  readonly key: string | symbol;
  /** What follows a variable's first `__`. */
  readonly rest?: string | undefined;
  readonly value: unknown;
  /** The source's key, if that is the name of a variable. */
  readonly variable?: string;
}

/** What the merges of one call have done so far. */
export interface MergeLog {
  /** The values that could not be converted. */
  readonly issues: EnvIssue[];
  /** For each change, oldest first, a function that takes it back. */
  readonly undoSteps: (() => void)[];
}

// 1. Read each property of the source as an assignment: `DB__PORT` goes to the key `db`, with `PORT` left over.

/** `name` is `variable`, or what is left of it further down. */
function variableAssignment(variable: string, name: string, value: unknown): PendingAssignment {
  const [first, rest] = splitName(name, "__");
  return { key: camelKey(first), rest, value, variable };
}

function sourceAssignment(key: string | symbol, value: unknown): PendingAssignment {
  return typeof key === "string" && isVariableName(key) ? variableAssignment(key, key, value) : { key, value };
}

type Convertible = string | number | boolean;

function isConvertible(value: unknown): value is Convertible {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

/** Gives `value` the type of `current`, or returns `undefined`. A scalar of another type is read from its string. */
function convertLike(current: Convertible, value: unknown): unknown {
  if (typeof value === typeof current) return value;
  const isScalar = isConvertible(value) || typeof value === "bigint";
  if (!isScalar) return undefined;
  return typeof current === "string" ? String(value) : parseScalar(String(value), typeof current);
}

/** `USER` or `HOME` in the environment must not wipe out a group of that name. */
function wouldWipeGroup(current: unknown, { value, variable }: PendingAssignment): boolean {
  return variable !== undefined && isMergeableObject(current) && !isMergeableObject(value);
}

/** Merges `source` into `destination`, and records what it did in `log`. Twin of `MergeSource`. */
export function mergeSource(destination: object, source: object, log: MergeLog): void {
  function assign(target: AnyObject, assignment: PendingAssignment, parentPath: string[], copy: CopyOrMerge): void {
    checkNesting(parentPath.length);
    const { key, rest, value, variable } = assignment;
    const path = [...parentPath, String(key)];
    const current = getOwn(target, key);
    // `copy` is called from here, as one more stack frame for each level would overflow before the nesting limit.
    const next =
      variable !== undefined && rest !== undefined
        ? assignInside(current, variableAssignment(variable, rest, value), path, copy)
        : isConvertible(current)
          ? convert(current, assignment, path)
          : wouldWipeGroup(current, assignment)
            ? current
            : copy(value, current, path);
    if (next !== current) write(target, key, next);
  }

  // 2. With nothing left over, a scalar keeps its type. Anything else is merged or overwritten.
  function convert(current: Convertible, { value, variable }: PendingAssignment, path: string[]): unknown {
    const converted = convertLike(current, value);
    if (converted !== undefined) return converted;
    const message = `expected a ${typeof current}`;
    log.issues.push({ variable: variable ?? path.join("."), path, code: "malformed", message });
    return current;
  }

  // 3. With something left over, go into the property's object. A leaf stays as it is.
  function assignInside(current: unknown, inner: PendingAssignment, path: string[], copy: CopyOrMerge): unknown {
    const group = current === undefined ? {} : current;
    if (isMergeableObject(group)) assign(group, inner, path, copy);
    return group;
  }

  // 4. Write the result into the target.
  function write(target: AnyObject, key: string | symbol, value: unknown): void {
    const existed = Object.hasOwn(target, key);
    const previous = getOwn(target, key);
    setOwn(target, key, value);
    log.undoSteps.push(existed ? () => setOwn(target, key, previous) : () => delete target[key]);
  }

  mergeInto(destination, source, (target, key, value, path, copy) => {
    if (value !== undefined) assign(target, sourceAssignment(key, value), path, copy);
  });
}
