/** Code that takes the place of a value in {@link toLiteral}. */
export class Code {
  constructor(readonly text: string) {}
}

const WIDTH = 24;

function keyOf(key: string): string {
  // Written any other way, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function enclose(open: string, items: string[], close: string, width: number): string {
  const line = items.join(", ");
  if (line.length <= width && !line.includes("\n")) return open === "{" && line ? `{ ${line} }` : open + line + close;
  return `${open}\n  ${items.join(",\n").replaceAll("\n", "\n  ")},\n${close}`;
}

/** A value as TypeScript, broken into lines where it is wider than `width`. Strings are escaped, so none is code. */
export function toLiteral(value: unknown, width = WIDTH): string {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return `new Date(${toLiteral(value.toJSON() ?? Number.NaN)})`;
  if (value instanceof Error) return `${value.name}(${toLiteral(value.message)})`;
  if (Array.isArray(value))
    return enclose(
      "[",
      value.map((item) => toLiteral(item, width)),
      "]",
      width,
    );
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${toLiteral(item, width)}`);
  return enclose("{", entries, "}", width);
}

export const toOneLine = (value: unknown): string => toLiteral(value, Number.POSITIVE_INFINITY);
