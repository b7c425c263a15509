import { getOwn } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import { isPlain } from "../../../data/plain.js";
import { isLeafShape, kindOfValue, type Shape } from "../schema/shape.js";

/** What a value that fits no shape is read as. `undefined` will not do: a default may be just that. */
export const misfit: unique symbol = /* @__PURE__ */ Symbol();

/** Reads each item of a list, or each field of an object in JSON. */
function readParts(holder: object, { fields = {}, rest }: Shape): unknown {
  const parts = Array.isArray(holder) ? [...holder] : { ...holder };
  for (const key of Object.keys(Array.isArray(holder) ? holder : fields)) {
    const part = readValue(getOwn(holder, key), (getOwn(fields, key) ?? rest)?.() ?? [], true);
    if (part === misfit) return misfit;
    setOwn(parts, key, part);
  }
  return parts;
}

function readAs(input: unknown, shape: Shape, isPart?: boolean): unknown {
  const { kind = "string" } = shape;
  if (kindOfValue(input) === kind) return isPlain(input) ? readParts(input, shape) : input;
  if (typeof input !== "string") return misfit;
  const text = input.trim();

  // Digits past the safe range would be rounded in silence. An exponent says that the magnitude is what matters.
  if (kind === "number" && /^[\d.e+-]+$/i.test(text) && Math.abs(+text) < (/e/i.test(text) ? Infinity : 2 ** 53))
    return +text;
  if (kind === "boolean" && /^(true|false|yes|no|on|off|1|0)$/i.test(text)) return /^(true|yes|on|1)$/i.test(text);
  if (kind === "bigint" && /^[+-]?\d+$/.test(text)) return BigInt(text);
  if (kind === "date") {
    const date = new Date(text);
    const day = text.split("T")[0] as string;
    // `Date` alone would take February 30 for a day in March.
    if (date.toJSON() && new Date(day).toJSON()?.startsWith(`${day}T`)) return date;
  }
  if (kind === "array" && !isPart) {
    const items = text.split(",").flatMap((item) => item.trim() || []);
    try {
      // A schema checks JSON itself. A default's array is the one with no `fields`, and has no one else to do it.
      if (text[0] === "[") return shape.fields ? JSON.parse(text) : readParts(JSON.parse(text), shape);
      if (items.length) return readParts(items, shape);
    } catch {
      // The parser's message quotes the text.
    }
  }
  return misfit;
}

/**
 * Reads a text, or a part of the list in one. A string comes first, then the other kinds in their order. Last comes a
 * value that is not the literal wanted, or whose shape is unknown: that is for the schema to judge.
 */
export function readValue(input: unknown, shapes: Shape[], isPart?: boolean): unknown {
  const sure: unknown[] = [];
  const doubtful: unknown[] = [];
  for (const shape of shapes) {
    const value = readAs(input, shape, isPart);
    if (value !== misfit) (shape.kind && (shape.literal ?? value) === value ? sure : doubtful).push(value);
  }
  return sure.includes(input) ? input : [...sure, ...doubtful, misfit][0];
}

/** Says what would have fitted, from the shapes alone. */
export function expected(shapes: Shape[]): string {
  const names = shapes.filter(isLeafShape).map(({ kind, literal, rest }) => {
    if (literal != null) return kind === "string" ? `"${literal}"` : literal;
    if (kind === "array") return `a list of ${rest?.()[0]?.kind ?? "value"}s`;
    return kind === "date" ? "an ISO date" : `a ${kind}`;
  });
  return `expected ${[...new Set(names)].join(" or ")}`;
}
