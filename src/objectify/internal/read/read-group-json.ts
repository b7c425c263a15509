import { isPlainObject } from "../../../data/plain.js";
import { parseJson, unreadable } from "../../../env/internal/shared.js";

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
