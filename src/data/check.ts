import { isPlainObject } from "./plain.js";

/** A test for a value, and what passes it, worded to follow "must be". */
export type Check = readonly [passes: (value: unknown) => boolean, expected: string];

export function isStringList(value: unknown): boolean {
  // Spreading turns a hole, which `every` would skip, into `undefined`.
  return Array.isArray(value) && [...value].every((item) => typeof item === "string");
}

export const aBoolean: Check = [(value) => typeof value === "boolean", "a boolean"];

export const aString: Check = [(value) => typeof value === "string", "a string"];

export const aFunction: Check = [(value) => typeof value === "function", "a function"];

export const aPlainObject: Check = [isPlainObject, "a plain object"];

export const aStringList: Check = [isStringList, "an array of strings"];

/** Throws a `TypeError` that names the argument. It never shows the value, which may be a secret. */
export function check(name: string, value: unknown, [passes, expected]: Check): void {
  if (!passes(value)) throw new TypeError(`${name} must be ${expected}`);
}

/**
 * Throws a `TypeError` that names the first unknown or invalid option. One set to `undefined` counts as left out.
 * `advice` is added where the argument may not have been meant as options.
 */
export function checkOptions(options: unknown, checks: Readonly<Record<string, Check>>, advice = ""): void {
  if (options === undefined) return;
  if (!isPlainObject(options)) throw new TypeError(`options must be a plain object${advice}`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) throw new TypeError(`Unknown option "${name}"${advice}`);
    if (value !== undefined) check(`Option "${name}"`, value, checks[name] as Check);
  }
}
