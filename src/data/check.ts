import { isPlainObject } from "./plain.js";

/** A test for a value, and what passes it, worded to follow "must be". */
export type Check = readonly [passes: (value: unknown) => boolean, expected: string];

export const aBoolean: Check = [(value) => typeof value === "boolean", "a boolean"];

export const aString: Check = [(value) => typeof value === "string", "a string"];

export const aFunction: Check = [(value) => typeof value === "function", "a function"];

export const aPlainObject: Check = [isPlainObject, "a plain object"];

export const aStringList: Check = [
  (value) => Array.isArray(value) && [...value].every((item) => typeof item === "string"),
  "an array of strings",
];

/** Throws a `TypeError` that names the argument. It never shows the value, which may be a secret. */
export function check(name: string, value: unknown, [passes, expected]: Check): void {
  if (!passes(value)) throw new TypeError(`${name} must be ${expected}`);
}

/** Throws a `TypeError` that names the first unknown or invalid option. One set to `undefined` counts as left out. */
export function checkOptions(options: unknown, checks: Readonly<Record<string, Check>>): void {
  if (options === undefined) return;
  check("options", options, aPlainObject);
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(checks, name)) throw new TypeError(`Unknown option "${name}"`);
    if (value !== undefined) check(`Option "${name}"`, value, checks[name] as Check);
  }
}
