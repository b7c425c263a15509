import { attempt } from "../../data/attempt.js";
import { getOwn } from "../../data/entries.js";
import { isPlain } from "../../data/plain.js";
import { kindOfValue } from "./shape.js";
import type { SchemaResult } from "./standard-schema.js";

/** Compares plain data by its contents, in any order of keys; dates by their time; and anything else by identity. */
export function isSameValue(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (kindOfValue(left) !== kindOfValue(right)) return false;
  if (kindOfValue(left) === "date") return Number(left) === Number(right);
  if (!isPlain(left) || !isPlain(right)) return false;
  return Object.keys({ ...left, ...right }).every((key) => isSameValue(getOwn(left, key), getOwn(right, key)));
}

/** Whether `validate`, which is run on `value`, gives it back as it is. */
export function passesUnchanged(validate: () => SchemaResult | Promise<SchemaResult>, value: unknown): boolean {
  const result = attempt(validate);
  return !!result && !("then" in result) && !result.issues && isSameValue(result.value, value);
}
