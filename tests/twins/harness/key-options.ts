// Data and options for the twins that convert keys.

import fc from "fast-check";
import type * as t from "typetwin";
import { equals, fits } from "./check.js";
import { awkwardKey, nested, wordOptions } from "./inputs.js";

const uuid = "9c1d7e52-4b0a-4f6e-a3d1-07be52c9f1aa";
export const special = [uuid, uuid.toUpperCase(), `${uuid}0`, uuid.replace("c", "g"), "toJSON", "line_1", "aB"];
const common = ["a_b", "userId", "raw-json", "HTTPCode", "x.y_z", "7", "__proto__", "constructor", "*"];
export const key = fc.oneof(
  { arbitrary: fc.constantFrom(...common), weight: 3 },
  { arbitrary: fc.constantFrom(...special), weight: 1 },
  { arbitrary: awkwardKey, weight: 1 },
);

const part = fc.constantFrom("_", "a", "Id", "ID", "-json", "HTTP", "7", "*", "");
const keyPattern = fc
  .tuple(
    fc.constantFrom("equals", "startsWith", "endsWith", "contains"),
    part,
    fc.record({ contains: part, ignoreCase: fc.boolean() }, { requiredKeys: [] }),
  )
  .map(([test, text, more]) => ({ ...more, [test]: text }));

/** Every path into `value`, so that the generated options hit something. */
export function pathsOf(value: unknown): string[][] {
  if (Array.isArray(value)) return value.flatMap(pathsOf);
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, item]) => [[name], ...pathsOf(item).map((rest) => [name, ...rest])]);
}

export function optionsFor(value: unknown) {
  const path = fc
    .tuple(fc.constantFrom([], ...pathsOf(value)), fc.nat(3), fc.constantFrom("*", "**", "**.*"))
    .map(([segments, at, wildcard]) => segments.map((segment, index) => (index === at ? wildcard : segment)).join("."));
  const few = { maxLength: 2 };
  const options = {
    depth: fc.nat(3).map((depth) => depth + 1),
    exclude: fc.array(fc.oneof(key, keyPattern), few),
    rename: fc.array(fc.tuple(key, fc.constantFrom("new_Name", "URL")), few).map(Object.fromEntries),
    stopPaths: fc.array(path.filter(Boolean), few),
    dictionaries: fc.array(path, few),
  };
  return fc
    .tuple(wordOptions, fc.record(options, { requiredKeys: [] }))
    .map(([words, keys]) => ({ ...words, ...keys }));
}

export const data = nested(key).filter((value) => pathsOf(value).length > 2);
/** Where keys collide, the type is the union of both values on purpose. */
export function claimFor(convert: (value: unknown, options: t.KeyOptions) => unknown, value: unknown, options = {}) {
  try {
    convert(value, { ...options, onCollision: "throw" });
    return equals;
  } catch (error) {
    if (!/^Keys ".*" collide at /s.test(error.message)) throw error;
    return fits;
  }
}

const style = fc.constantFrom("camel", "pascal", "snake", "kebab", "constant");
export const styles = fc.oneof(fc.constant({}), fc.record({ wire: style, app: style }));
