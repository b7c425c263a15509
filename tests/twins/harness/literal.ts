/** Writes a value as the type that holds only it. Arrays become tuples; dates and the like go by their class. */
export function literal(value: unknown, modifier: "" | "readonly " = ""): string {
  if (typeof value === "string") return JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, escapeLineBreak);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "(() => void)";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `${modifier}[${value.map((item) => literal(item, modifier)).join(", ")}]`;
  if (value instanceof Date || value instanceof RegExp) return value.constructor.name;
  if (value instanceof Map) return "Map<unknown, unknown>";
  if (value instanceof Set) return "Set<unknown>";
  const members = Object.entries(value).map(([key, item]) => `${modifier}${literal(key)}: ${literal(item, modifier)}`);
  return `{ ${members.join("; ")} }`;
}

function escapeLineBreak(character: string) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
