// The key that `camelspace` gives a variable.

import type { ConstantCase } from "../../case/constant-case.js";
import type { TooLong } from "../../case/internal/shared.js";
import type { IsWide, SingleLiteral } from "../../data/types/certainty.js";
import { constantName, type DistinctKey, distinctKey, type IsVariableName, isVariableName } from "./names.js";
import { type AfterPrefix, afterPrefix } from "./rename-variables.js";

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

/** Whether `Name` is in constant case, or is a pattern that may hold such names. */
type MayBeVariableName<Name> = [SingleLiteral<Name>] extends [never] ? true : IsVariableName<Name>;

/**
 * The key of a variable in the scope of a full prefix, if it is in that scope. Twin of {@link scopedKey}.
 *
 * `"APP_LOG_LEVEL", "APP_"` → `"logLevel"`, while `"HOME"` and `"APP_x"` → `never`
 */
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
