// The names of variables, and the keys that they become.

import type { CamelCase } from "../../case/camel-case.js";
import type { ConstantCase } from "../../case/constant-case.js";
import type { AsciiLower, Digit } from "../../case/internal/shared.js";
import { convert } from "../../case/internal/shared.js";
import { addTo } from "../../data/entries.js";
import type { IsWide } from "../../data/types/certainty.js";

/** A value under the name of its variable, or under what is left of that name inside a group. */
export type NamedValue<Value = unknown> = [name: string, value: Value];

/** `"apiURL"` → `"API_URL"`. It is `constantCase` without the checks of its arguments. */
export function constantName(key: string, splitDigits?: boolean): string {
  return convert(key, "constant", { splitDigits });
}

/** `"API_URL"` → `"apiUrl"`. It is `camelCase` without the checks of its arguments. */
export function camelKey(name: string): string {
  return convert(name, "camel", undefined);
}

/**
 * Camel case that keeps an underscore before a digit, so that `DB1` and `DB_1` get different keys. `Converted` is the
 * key so far, and `Pending` the words since the last such underscore. Twin of {@link distinctKey}.
 *
 * `"REDIS_1_URL"` → `"redis_1Url"`, and `"LOG_LEVEL"` → `"logLevel"`
 */
export type DistinctKey<Name extends string, Converted extends string = "", Pending extends string = ""> =
  IsWide<Name> extends true
    ? string
    : Name extends `${infer Word}_${infer Rest}`
      ? Rest extends `${Digit}${string}`
        ? DistinctKey<Rest, `${Converted}${CamelCase<`${Pending}${Word}`>}`, "_"> // This underscore stays.
        : DistinctKey<Rest, Converted, `${Pending}${Word}_`>
      : `${Converted}${CamelCase<`${Pending}${Name}`>}`; // The last word.

const BEFORE_UNDERSCORE_AND_DIGIT = /(?=_\d)/;

/** Twin of {@link DistinctKey}. */
export function distinctKey(name: string): string {
  return name.split(BEFORE_UNDERSCORE_AND_DIGIT).map(camelKey).join("");
}

/**
 * Replaces each name with its key: camel case, or the distinct key where camel case would give two names one key.
 *
 * `LOG_LEVEL`, `DB1`, `DB_1` → `logLevel`, `db1`, `db_1`
 */
export function toCamelKeys<Value>(entries: Iterable<NamedValue<Value>>): NamedValue<Value>[] {
  const entriesByKey = new Map<string, NamedValue<Value>[]>();
  for (const [name, value] of entries) addTo(entriesByKey, camelKey(name), [name, value]);
  return [...entriesByKey].flatMap(([key, sharing]) =>
    sharing.map(([name, value]): NamedValue<Value> => [sharing.length > 1 ? distinctKey(name) : key, value]),
  );
}

/** With its delimiter: `"myApp"` → `"MY_APP_"`, `"npm_"` → `"npm_"`, and `""` → `""`. Twin of {@link fullPrefix}. */
export type FullPrefix<Prefix, Delimiter = "_"> = Prefix extends "" | `${string}_`
  ? Prefix // It is used as it is written.
  : string extends ConstantCase<Prefix & string>
    ? string // It is not known, and may be empty.
    : `${ConstantCase<Prefix & string>}${Delimiter & string}`;

/** Twin of {@link FullPrefix}. */
export function fullPrefix(prefix = "", delimiter = "_"): string {
  return prefix === "" || prefix.endsWith("_") ? prefix : constantName(prefix) + delimiter;
}

/**
 * Cuts a name at its first delimiter. Twin of {@link splitName}.
 *
 * `"DB_POOL_MAX"` → `["DB", "POOL_MAX"]`, and `"PORT"` → `["PORT"]`
 */
export type SplitName<Name, Delimiter> = Name extends `${infer First}${Delimiter & string}${infer Rest}`
  ? First extends ""
    ? [first: Name] // It starts with the delimiter, as in `_ID`.
    : Rest extends ""
      ? [first: Name] // It ends with the delimiter.
      : [first: First, rest: Rest]
  : [first: Name]; // One word.

/** Twin of {@link SplitName}. */
export function splitName(name: string, delimiter: string): [first: string, rest?: string] {
  const firstEnd = name.indexOf(delimiter);
  const restStart = firstEnd + delimiter.length;
  const hasTwoParts = firstEnd > 0 && restStart < name.length;
  return hasTwoParts ? [name.slice(0, firstEnd), name.slice(restStart)] : [name];
}

export type AsciiUpper = Uppercase<AsciiLower>;

/** `"_DB_1"` → `true`, and `"Db"` → `false` */
export type HasOnlyConstantCharacters<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends AsciiUpper | Digit | "_"
    ? HasOnlyConstantCharacters<Rest>
    : false
  : true;

/** `"DB_1"` → `true`, while `"db"` and `"_DB"` → `false`. Twin of {@link isVariableName}. */
export type IsVariableName<Name> = Name extends `${AsciiUpper}${string}` ? HasOnlyConstantCharacters<Name> : false;

/** Twin of {@link IsVariableName}. */
export function isVariableName(name: string): boolean {
  return /^[A-Z][A-Z\d_]*$/.test(name);
}
