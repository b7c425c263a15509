// Renames variables one by one, for the prefix functions and `camelspace`.

import type { ConstantCase } from "../../case/constant-case.js";
import type { TooLong } from "../../case/internal/shared.js";
import { check } from "../../data/check.js";
import { mapEntries } from "../../data/entries.js";
import type { IsWide, SingleLiteral } from "../../data/types/certainty.js";
import { constantName, type DistinctKey, distinctKey, type IsVariableName, isVariableName } from "./names.js";
import { anObject } from "./options.js";

/** Checks `env`, and copies it with new names. A variable for which `rename` gives `undefined` is left out. */
export function renameVariables(env: object, rename: (name: string) => string | undefined): object {
  check("env", env, anObject);
  return mapEntries(env as Record<string, unknown>, (name, value) => {
    const newName = rename(name);
    return newName === undefined ? false : [newName, value];
  });
}

/** `"APP_PORT", "APP_"` → `"PORT"`, and `"HOME", "APP_"` → `never`. Twin of {@link afterPrefix}. */
export type AfterPrefix<Name, Prefix extends string> = Name extends string | number
  ? IsWide<Prefix> extends true
    ? string // The prefix is not known.
    : `${Name}` extends `${Prefix}${infer Rest}`
      ? Rest
      : `${Prefix}${string}` extends Name
        ? string // An index signature that covers the prefixed names.
        : never
  : never;

/** Twin of {@link AfterPrefix}. */
export function afterPrefix(name: string, prefix: string): string | undefined {
  return name.startsWith(prefix) ? name.slice(prefix.length) : undefined;
}

/**
 * A key whose constant case is `Name` again. Twin of {@link reversibleKey}.
 *
 * `"LOG_LEVEL"` → `"logLevel"`, and `"POINT_X_Y"` → `"point_x_y"`
 */
type ReversibleKey<Name extends string> = Name extends unknown
  ? IsWide<Name> extends true
    ? string
    : ConstantCase<DistinctKey<Name>> extends Name
      ? DistinctKey<Name>
      : Lowercase<Name> // In camel case, one-letter words would run together.
  : never;

function reversibleKey(name: string): string {
  const key = distinctKey(name);
  return constantName(key) === name ? key : name.toLowerCase();
}

/** Whether `Name` is in constant case, or is a template that may hold such names. */
type MayBeVariableName<Name> = [SingleLiteral<Name>] extends [never] ? true : IsVariableName<Name>;

/** `"APP_LOG_LEVEL", "APP_"` → `"logLevel"`, while `"HOME"` and `"APP_x"` → `never`. Twin of {@link scopedKey}. */
export type ScopedKey<Name, Prefix extends string> = Name extends TooLong
  ? string
  : MayBeVariableName<Name> extends true
    ? ReversibleKey<AfterPrefix<Name, Prefix>>
    : never;

/** Twin of {@link ScopedKey}. */
export function scopedKey(name: string, prefix: string): string | undefined {
  const rest = afterPrefix(name, prefix);
  return rest !== undefined && isVariableName(name) ? reversibleKey(rest) : undefined;
}
