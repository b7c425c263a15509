import { check } from "../../data/check.js";
import { mapEntries } from "../../data/entries.js";
import type { IsWide } from "../../data/types/certainty.js";
import { anObject } from "./options.js";

/** Checks `env`, and copies it with new names. A variable for which `rename` gives `undefined` is left out. */
export function renameVariables(env: object, rename: (name: string) => string | undefined): object {
  check("env", env, anObject);
  return mapEntries(env as Record<string, unknown>, (name, value) => {
    const newName = rename(name);
    return newName === undefined ? false : [newName, value];
  });
}

/**
 * What follows a full prefix in `Name`, if it starts with that. Twin of {@link afterPrefix}.
 *
 * `"APP_PORT", "APP_"` → `"PORT"`, and `"HOME", "APP_"` → `never`
 */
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
