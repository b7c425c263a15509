// Reads a place that holds one value, or none.

import type { Variable } from "../../../env/internal/shared.js";
import { hasKind, isLeafShape, isRequired, isWrongLiteral, listsLiteral, type Shape } from "../../../schema/shared.js";
import type { Place, Problem } from "./place.js";
import { describeExpected, readLoosely, readPart, readValue, unreadable } from "./read-value.js";
import { type Context, candidatesFor, type Json, type Target, use } from "./target.js";

type Reading = Pick<Place, "value" | "isSet" | "origin" | "problem">;

function malformed(shapes: readonly Shape[]): Problem {
  return { code: "malformed", message: describeExpected(shapes) };
}

export function findLeafVariable(target: Target, context: Context): Variable | undefined {
  const { shapes, path } = target;
  return candidatesFor(target, context).find(({ value }) => {
    if (typeof value !== "string") return Array.isArray(value) && hasKind(shapes, "array");
    return shapes.some(isLeafShape) && (value !== "" || context.paths.keepsEmpty(path));
  });
}

export function readLeaf(target: Target, variable: Variable, context: Context): Reading {
  const { shapes } = target;
  const origin = use(variable, target, context);
  const isKept = !context.coerce && typeof variable.value === "string";
  const value = isKept ? variable.value : readValue(variable.value, shapes);
  if (value === unreadable) {
    return { value: readLoosely(variable.value, shapes), isSet: true, origin, problem: malformed(shapes) };
  }
  // The schema may take more than it lists, such as a choice in another letter case.
  const problem = isWrongLiteral(shapes, value) ? { ...malformed(shapes), isUpToSchema: true } : undefined;
  return { value, isSet: true, origin, problem };
}

/** A leaf in a group's JSON. A schema judges it as it is; without one, it is read like any variable. */
export function readJsonLeaf({ shapes }: Target, { data, origin }: Json, { hasSchema }: Context): Reading {
  const value = hasSchema ? data : readPart(data, shapes);
  if (value === unreadable) return { value: data, isSet: true, origin, problem: malformed(shapes) };
  return { value, isSet: true, origin, problem: undefined };
}

export function readUnset(target: Target, context: Context): Reading {
  const { shapes, fallback, json } = target;
  const empty = shapes.some(isLeafShape) ? candidatesFor(target, context).find(({ value }) => value === "") : undefined;
  const origin = empty ? use(empty, target, context) : json?.origin;
  const reading = { value: undefined, isSet: false, origin, problem: undefined };

  if (fallback !== undefined) return reading;
  if (hasKind(shapes, "null") && !hasKind(shapes, "undefined")) return { ...reading, value: null };
  if (!empty) return { ...reading, problem: { code: "missing", message: "not set" } };
  if (isRequired(shapes) && listsLiteral(shapes, "")) return { ...reading, value: "" };
  return { ...reading, problem: { code: "empty", message: "is empty" } };
}
