// Reads one variable's value by the shapes of its place.

import { getOwn, mapEntries } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import { isPlain, isPlainObject } from "../../../data/plain.js";
import { parseJson, parseScalar } from "../../../env/internal/shared.js";
import { hasKind, isLeafShape, kindOfValue, type Shape } from "../../../schema/shared.js";

/** What a value that fits no shape is read as. `undefined` will not do: a default may be just that. */
export const unreadable: unique symbol = /* @__PURE__ */ Symbol("unreadable");

/** The shapes of a list's item or an object's property. */
function partShapes({ fields, rest }: Shape, key: string): Shape[] {
  return (getOwn(fields, key) ?? rest)?.() ?? [];
}

/** Reads each item of a list, or each declared field of an object. */
function readParts(data: object, shape: Shape): unknown {
  const parts = Array.isArray(data) ? [...data] : { ...data };
  for (const key of Object.keys(Array.isArray(data) ? data : (shape.fields ?? {}))) {
    const part = readPart(getOwn(data, key), partShapes(shape, key));
    if (part === unreadable) return unreadable;
    setOwn(parts, key, part);
  }
  return parts;
}

/** Converts the dates and bigints in parsed JSON, which cannot hold either. The rest is for the schema to judge. */
export function reviveJson(data: unknown, shapes: readonly Shape[]): unknown {
  if (typeof data === "string") {
    const wanted = shapes.find(({ kind, coerces }) => (kind === "date" || kind === "bigint") && !coerces);
    return wanted && !hasKind(shapes, "string") ? (parseScalar(data, wanted.kind) ?? data) : data;
  }
  const holders = shapes.filter(({ kind, coerces }) => kind === kindOfValue(data) && !coerces);
  if (holders.length === 0) return data;
  const shapesAt = (key: string): Shape[] => holders.flatMap((holder) => partShapes(holder, key));
  if (Array.isArray(data)) return data.map((item, index) => reviveJson(item, shapesAt(String(index))));
  return isPlainObject(data) ? mapEntries(data, (key, part) => [key, reviveJson(part, shapesAt(key))]) : data;
}

function splitList(text: string): string[] {
  return text.split(",").flatMap((item) => item.trim() || []);
}

function isJsonList(text: string): boolean {
  return text.trimStart().startsWith("[");
}

/** Reads a comma list, JSON, or an array that the environment holds as it is. */
function readList(input: unknown, shape: Shape): unknown {
  if (typeof input === "string" && !isJsonList(input)) {
    const items = splitList(input);
    return items.length > 0 ? readParts(items, shape) : unreadable;
  }
  const data = typeof input === "string" ? parseJson(input) : input;
  if (!Array.isArray(data)) return unreadable;
  return shape.isUnvalidated ? readParts(data, shape) : reviveJson(data, [shape]);
}

/** Whether the schema is given the string as it is, and has the last word on it. */
function isLeftToSchema({ kind, coerces }: Shape): boolean {
  return kind === "unknown" || coerces === true;
}

function readAs(input: unknown, shape: Shape): unknown {
  if (isLeftToSchema(shape)) return typeof input === "string" || Array.isArray(input) ? input : unreadable;
  if (kindOfValue(input) === shape.kind) return isPlain(input) ? readParts(input, shape) : input;
  return typeof input === "string" ? (parseScalar(input, shape.kind) ?? unreadable) : unreadable;
}

/**
 * The best reading of `input`. The input itself comes first, then the other kinds in their order. Last comes a value
 * that is not the literal wanted, or that is left to the schema.
 */
function readBest(input: unknown, shapes: readonly Shape[], read: (shape: Shape) => unknown): unknown {
  const readings = shapes.map((shape) => ({ shape, value: read(shape) })).filter(({ value }) => value !== unreadable);
  const certain = readings.filter(
    ({ shape, value }) => !isLeftToSchema(shape) && (shape.literal === undefined || shape.literal === value),
  );
  const best = certain.find(({ value }) => value === input) ?? certain[0] ?? readings[0];
  return best ? best.value : unreadable;
}

/** Reads an item of a list, or a part of parsed JSON. A string there is never split into a list. */
export function readPart(input: unknown, shapes: readonly Shape[]): unknown {
  return readBest(input, shapes, (shape) => readAs(input, shape));
}

/** Reads a variable's value, or gives {@link unreadable}. */
export function readValue(input: unknown, shapes: readonly Shape[]): unknown {
  return readBest(input, shapes, (shape) =>
    shape.kind === "array" && !shape.coerces ? readList(input, shape) : readAs(input, shape),
  );
}

/**
 * What the schema is given for an unreadable value, so that it can answer with its author's message: the string, or
 * for a comma list its items, read as far as they can be.
 */
export function readLoosely(input: unknown, shapes: readonly Shape[]): unknown {
  const list = shapes.find(({ kind }) => kind === "array");
  if (!list || typeof input !== "string" || isJsonList(input)) return input;
  return splitList(input).map((item, index) => {
    const value = readPart(item, partShapes(list, String(index)));
    return value === unreadable ? item : value;
  });
}

/**
 * The object that a variable with a group's own name holds. It is {@link unreadable} for broken JSON, and `undefined`
 * for what was never meant as JSON, such as `USER=root` beside a group `user`, or `LOG={time} {message}`.
 */
export function readGroupJson(value: unknown): Record<string, unknown> | typeof unreadable | undefined {
  if (typeof value !== "string") return isPlainObject(value) ? value : undefined;
  if (!/^\s*\{\s*["}]/.test(value)) return undefined;
  const data = parseJson(value);
  if (isPlainObject(data)) return data;
  return /^\s*\{\s*"/.test(value) ? unreadable : undefined;
}

function describeShape({ kind, literal, rest }: Shape): string {
  if (literal !== undefined) return kind === "string" ? `"${literal}"` : String(literal);
  if (kind === "date") return "an ISO date";
  if (kind !== "array") return `a ${kind}`;
  const itemKind = rest?.().find(({ kind }) => kind !== "undefined")?.kind ?? "unknown";
  return `a list of ${itemKind === "unknown" ? "value" : itemKind}s`;
}

/** Says what would have fitted, from the shapes alone. */
export function describeExpected(shapes: readonly Shape[]): string {
  const choices = new Set(shapes.filter(isLeafShape).map(describeShape));
  return choices.size > 0 ? `expected ${[...choices].join(" or ")}` : "expected an object";
}
