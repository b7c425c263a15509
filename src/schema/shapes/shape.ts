// Schemas of every library, and `defaults`, are all described as shapes, so that one reader of variables serves them.

import type { StandardSchema } from "./standard-schema.js";

export type Kind =
  "string" | "number" | "boolean" | "bigint" | "date" | "array" | "object" | "null" | "undefined" | "unknown";

/**
 * One thing that may stand at a place in a config. A place has a list of them.
 *
 * `z.number().optional()` → `[{ kind: "number" }, { kind: "undefined" }]`
 */
export interface Shape {
  readonly kind: Kind;
  /** The only value allowed, for a literal or a member of an enum. */
  readonly literal?: unknown;
  /** The properties of an object, or the elements of a tuple. */
  readonly fields?: Readonly<Record<string, LazyShapes>>;
  /** The values of a record, or the items of an array. */
  readonly rest?: LazyShapes;
  /** What an object's shape was read from. A recursive schema comes back to the same definition. */
  readonly definition?: object;
  /** The schema converts the string itself, as `z.coerce.date()` does. */
  readonly coerces?: boolean;
  /** For an object inside a `z.preprocess`: whether the function makes an object of this input. It may expect JSON. */
  readonly preprocesses?: (input: unknown) => boolean;
  /** No schema will validate the value, so JSON must be checked against this shape as it is read. */
  readonly isUnvalidated?: boolean;
  /** The schema has a value for any bad input, as `.catch()` has. */
  readonly catches?: boolean;
  /** It passes when it is missing, though it is not declared optional, as zod 3's `any` does. */
  readonly passesUnset?: boolean;
  /** For `undefined`: the object must have the key all the same. */
  readonly needsKey?: boolean;
  /** The schema passes the value on to a function or to another schema, so its output may differ from its input. */
  readonly transforms?: boolean;
  /** The schema has a default. This gives the input that has the same result, or `undefined` if none is known. */
  readonly getDefault?: () => unknown;
  readonly description?: string;
  /** The part of the schema that validates this place, where the library makes that a schema of its own. */
  readonly schema?: StandardSchema;
  /** Where it does not: what the schema makes of a valid input here. It throws what a transform throws. */
  readonly decode?: (input: unknown) => unknown;
}

/** The shapes of an inner place. They are worked out on demand, because a schema may be recursive. */
export type LazyShapes = () => Shape[];

export const undefinedShape: Shape = { kind: "undefined" };
export const nullShape: Shape = { kind: "null" };
export const unknownShape: Shape = { kind: "unknown" };

export function kindOfValue(value: unknown): Kind {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  // `instanceof` would miss a date from another realm.
  if (Object.prototype.toString.call(value) === "[object Date]") return "date";
  const type = typeof value;
  return type === "function" || type === "symbol" ? "unknown" : type;
}

/** Whether a value of this shape has fields, each with a variable of its own. */
export function isGroupShape({ kind }: Shape): boolean {
  return kind === "object";
}

/** Whether one variable holds a value of this shape. */
export function isLeafShape({ kind }: Shape): boolean {
  return kind !== "object" && kind !== "null" && kind !== "undefined";
}

export function hasKind(shapes: readonly Shape[], kind: Kind): boolean {
  return shapes.some((shape) => shape.kind === kind);
}

/** Whether the place needs a value. An unset variable is read as `null` where that is allowed. */
export function isRequired(shapes: readonly Shape[]): boolean {
  return unsetShape(shapes) === undefined && !shapes.some(({ catches, passesUnset }) => catches || passesUnset);
}

/** Whether an unset variable must be passed as `undefined`, and not be left out. */
export function needsKey(shapes: readonly Shape[]): boolean {
  return hasKind(shapes, "undefined") && shapes.every((shape) => shape.kind !== "undefined" || shape.needsKey);
}

/** Whether the schema has a value for any bad input here, or in any place inside. */
export function catchesErrors(shapes: readonly Shape[]): boolean {
  return shapes.some(({ catches }) => catches);
}

export function listsLiteral(shapes: readonly Shape[], value: unknown): boolean {
  return value !== undefined && shapes.some(({ literal }) => literal === value);
}

/** Whether a variable here can only hold certain literals, and `value` is none of them. */
export function isWrongLiteral(shapes: readonly Shape[], value: unknown): boolean {
  const leaves = shapes.filter(isLeafShape);
  const areAllLiterals = leaves.every(({ literal, coerces }) => literal !== undefined && !coerces);
  return leaves.length > 0 && areAllLiterals && !listsLiteral(leaves, value);
}

export function descriptionOf(shapes: readonly Shape[]): string | undefined {
  return shapes.find(({ description }) => description)?.description;
}

/** The shape that takes an unset variable: the first `undefined`, or else the first `null`. */
export function unsetShape(shapes: readonly Shape[]): Shape | undefined {
  return shapes.find(({ kind }) => kind === "undefined") ?? shapes.find(({ kind }) => kind === "null");
}

/** The fields of several groups, taken as one: a field that some of them lack is optional. */
export function mergedFields(groups: readonly Shape[]): Map<string, Shape[]> {
  const keys = new Set(groups.flatMap(({ fields = {} }) => Object.keys(fields)));
  const shapesAt = (key: string): Shape[] =>
    groups.flatMap(({ fields = {} }) => (Object.hasOwn(fields, key) && fields[key]?.()) || undefinedShape);
  return new Map([...keys].map((key) => [key, shapesAt(key)]));
}

/** What the records among `groups` may hold. Empty if there is no record. */
export function restShapes(groups: readonly Shape[]): Shape[] {
  return groups.flatMap(({ rest }) => rest?.() ?? []);
}

/** Whether the place holds only objects whose keys are open. What `catch` lets through does not count. */
export function isRecord(shapes: readonly Shape[]): boolean {
  const groups = shapes.filter(isGroupShape);
  if (groups.length === 0 || shapes.some((shape) => isLeafShape(shape) && !shape.catches)) return false;
  return restShapes(groups).length > 0 || mergedFields(groups).size === 0;
}
