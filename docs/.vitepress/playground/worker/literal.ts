/** Code that takes the place of a value in {@link toLiteral}. */
export class Code {
  constructor(readonly text: string) {}
}

/** The longest list of items that shares a line. */
const WIDTH = 30;

function keyOf(key: string): string {
  // Written any other way, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

const indented = (items: string[]) => `\n  ${items.join(",\n").replaceAll("\n", "\n  ")}\n`;

/**
 * A value as TypeScript. Strings are escaped, so none is code. With `multiline`, each property has a line, as it has in
 * the type beside it.
 */
export function toLiteral(value: unknown, { multiline = false } = {}): string {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Date) return `new Date(${toLiteral(value.toJSON() ?? Number.NaN)})`;
  if (value instanceof Error) return `${value.name}(${toLiteral(value.message)})`;
  if (Array.isArray(value)) {
    const items = value.map((item) => toLiteral(item, { multiline }));
    const line = items.join(", ");
    return multiline && items.length > 1 && line.length > WIDTH ? `[${indented(items)}]` : `[${line}]`;
  }
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${toLiteral(item, { multiline })}`);
  if (entries.length === 0) return "{}";
  return multiline ? `{${indented(entries)}}` : `{ ${entries.join(", ")} }`;
}
