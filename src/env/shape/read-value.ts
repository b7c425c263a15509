import { isPlain } from "../../data/plain.js";
import { isLeafShape, kindOfValue, type Shape } from "./shape.js";

/** What a value that fits no shape is read as. `undefined` will not do: a default may be just that. */
export const misfit: unique symbol = /* @__PURE__ */ Symbol();

function readNumber(text: string): unknown {
  const number = /^[\d.e+-]+$/i.test(text) ? Number(text) : Number.NaN;
  // Digits past the safe range would be rounded in silence. An exponent says that the magnitude is what matters.
  return Math.abs(number) < (/e/i.test(text) ? Number.POSITIVE_INFINITY : 2 ** 53) ? number : misfit;
}

function readDate(text: string): unknown {
  const day = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(text)?.[0];
  const date = new Date(text);
  // `Date` alone would take February 30 for a day in March.
  return day && date.toJSON() && new Date(day).toJSON()?.startsWith(day) ? date : misfit;
}

function readList(text: string, shape: Shape): unknown {
  if (text[0] !== "[") {
    const items = text.split(",").flatMap((item) => item.trim() || []);
    return items.length > 0 ? readParts(items, shape, true) : misfit;
  }
  try {
    // A schema checks the items itself. A default's array is the one with no `fields`, and has no one else to do it.
    return shape.fields ? JSON.parse(text) : readParts(JSON.parse(text), shape);
  } catch {
    return misfit;
  }
}

/** Reads each item of a list, or each field of an object in JSON. Between commas there is no room for another list. */
function readParts(holder: object, { fields, rest }: Shape, betweenCommas?: boolean): unknown {
  const isList = Array.isArray(holder);
  const restShapes = rest?.() ?? [{}];
  const parts = new Map<string, unknown>(Object.entries(holder));
  for (const key of isList ? parts.keys() : (fields?.keys() ?? [])) {
    const shapes = (fields?.get(key)?.() ?? restShapes).filter(({ kind }) => !betweenCommas || kind !== "array");
    const part = readValue(parts.get(key), shapes);
    if (part === misfit) return misfit;
    parts.set(key, part);
  }
  return isList ? [...parts.values()] : Object.fromEntries(parts);
}

function readAs(input: unknown, shape: Shape): unknown {
  const { kind = "string" } = shape;
  if (typeof input !== "string" || kind === "string") {
    return kindOfValue(input) !== kind ? misfit : isPlain(input) ? readParts(input, shape) : input;
  }
  const text = input.trim();
  if (kind === "number") return readNumber(text);
  if (kind === "boolean") return /^(true|yes|on|1)$/i.test(text) || (/^(false|no|off|0)$/i.test(text) ? false : misfit);
  if (kind === "bigint") return /^[+-]?\d+$/.test(text) ? BigInt(text) : misfit;
  if (kind === "date") return readDate(text);
  return kind === "array" ? readList(text, shape) : misfit;
}

/**
 * Reads a text, or a part of the JSON in one. A string comes first, then the other kinds in their order. Last comes a
 * value that is not the literal wanted, or whose shape is unknown: that is for the schema to judge.
 */
export function readValue(input: unknown, shapes: Shape[]): unknown {
  let sure: unknown = misfit;
  let doubtful: unknown = misfit;
  for (const shape of shapes) {
    const value = readAs(input, shape);
    if (value === misfit) continue;
    if (!shape.kind || (shape.literal ?? value) !== value) doubtful = value;
    else if (sure === misfit || shape.kind === "string") sure = value;
  }
  return sure === misfit ? doubtful : sure;
}

/** Says what would have fitted, from the shapes alone. */
export function expected(shapes: Shape[]): string {
  const names = shapes.filter(isLeafShape).map(({ kind = "value", literal, rest }) => {
    if (literal != null) return typeof literal === "string" ? `"${literal}"` : `${literal}`;
    if (kind === "array") return `a list of ${rest?.()[0]?.kind ?? "value"}s`;
    return kind === "date" ? "an ISO date" : `a ${kind}`;
  });
  return `expected ${[...new Set(names)].join(" or ")}`;
}
