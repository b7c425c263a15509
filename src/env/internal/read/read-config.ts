import { getOwn, mapEntries } from "../../../data/entries.js";
import { checkNesting } from "../../../data/limit.js";
import { setOwn } from "../../../data/own.js";
import { isPlainObject } from "../../../data/plain.js";
import type { EnvIssue } from "../../env-error.js";
import { isGroupShape, isLeafShape, isWrongLiteral, type Shape, unset } from "../schema/shape.js";
import type { Variable, Variables } from "../variables.js";
import { createFinder, findVariable } from "./find-names.js";
import { expected, misfit, readValue } from "./read-value.js";

/** A leaf or a group of the config, and what became of it. */
export interface Place {
  /** What the variables say. It has gaps where `defaults` or the schema may have a value. */
  readonly value: unknown;
  /** The places inside a group, read now if they have not been. */
  enter(): Record<string, Place>;
  /** Records a fault here. Where the reading has found the cause, that is given instead of `message`. */
  report(message: string): void;
}

/** Builds the config that `root` describes. `issues` has each fault once, and grows as more are reported. */
export function readConfig(
  root: Shape[],
  variables: Variables,
  head: string,
  delimiter: string,
  coerce: boolean,
  defaults: object | undefined,
): [root: Place, used: Variable[], issues: Map<string, EnvIssue>] {
  const [membersOf, under] = createFinder(variables, head, delimiter);
  const used: Variable[] = [];
  const issues = new Map<string, EnvIssue>();

  function read(shapes: Shape[], names: string[], path: string[], fallback: unknown): Place {
    checkNesting(path.length - 1);
    const groups = shapes.filter(isGroupShape);
    const found = shapes.some(isLeafShape) ? findVariable(variables, names) : undefined;
    const variable = found?.[0] ?? (names[0] as string);
    const isNeeded = groups.length && (shapes.every(isGroupShape) || isPlainObject(fallback));
    const usedBefore = used.length;
    let members: Record<string, Place> | undefined;
    let value: unknown;
    let cause: string | undefined;

    function enter(): Record<string, Place> {
      if (members) return members;
      members = {};
      for (const [key, [inner, own]] of membersOf(groups, names)) {
        setOwn(members, key, read(inner, own, [...path, key], getOwn(fallback, key)));
      }
      return members;
    }

    function report(message: string): void {
      message = cause ?? message;
      issues.set(variable + message, { variable, path, message });
    }

    // Entering only where there are variables is also what ends the walk over a recursive schema.
    if (isNeeded || (groups.length && names.some((name) => under.has(name)))) enter();
    if (isNeeded || used.length > usedBefore) {
      value = mapEntries(members, (key, { value }) => value !== undefined && [key, value]);
    }
    if (found && used.length === usedBefore) {
      used.push(found);
      value = coerce ? readValue(found[1], shapes) : found[1];
      if (value === misfit || isWrongLiteral(value, shapes)) cause = expected(shapes);
    } else if (!value && fallback === undefined) {
      if (shapes.some(({ kind }) => kind === "null") && !shapes.includes(unset)) value = null;
      else cause = "not set";
    }
    if (value === misfit) {
      report(cause as string);
      value = undefined;
    }
    return { value, enter, report };
  }

  return [read(root, [""], [], defaults), used, issues];
}
