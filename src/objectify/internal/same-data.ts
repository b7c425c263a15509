import { isPlain } from "../../data/plain.js";
import { kindOfValue } from "../../schema/shared.js";

/** Compares plain data by its contents, dates by their time, and anything else by identity. The data has no cycle. */
export function isSameData(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (kindOfValue(left) !== kindOfValue(right)) return false;
  if (kindOfValue(left) === "date") return Number(left) === Number(right);
  if (!isPlain(left) || !isPlain(right)) return false;

  const [leftEntries, rightEntries] = [Object.entries(left), Object.entries(right)];
  if (leftEntries.length !== rightEntries.length) return false;
  return leftEntries.every(([key, value], index) => {
    const [otherKey, otherValue] = rightEntries[index] ?? [];
    return key === otherKey && isSameData(value, otherValue);
  });
}
