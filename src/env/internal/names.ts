import type { CamelCase } from "../../case/camel-case.js";
import type { ConstantCase } from "../../case/constant-case.js";
import type { AsciiLower, Digit } from "../../case/internal/characters.js";
import { convert } from "../../case/internal/convert.js";
import { addTo } from "../../data/entries.js";
import type { IsWide } from "../../data/types/certainty.js";

export type NamedValue<Value = unknown> = [name: string, value: Value];

export function constantName(key: string, splitDigits?: boolean): string {
  return convert(key, "constant", { splitDigits });
}

export function camelKey(name: string): string {
  return convert(name, "camel", undefined);
}

/** Twin of {@link exactKey}. */
export type ExactKey<Name extends string, Done extends string = "", Part extends string = ""> =
  IsWide<Name> extends true
    ? string
    : Name extends `${infer Word}_${infer Rest}`
      ? Rest extends `${Digit}${string}`
        ? ExactKey<Rest, `${Done}${CamelCase<`${Part}${Word}`>}`, "_">
        : ExactKey<Rest, Done, `${Part}${Word}_`>
      : `${Done}${CamelCase<`${Part}${Name}`>}`;

/** Camel case that keeps an underscore before a digit, so that no two names in constant case give one key. */
export function exactKey(name: string): string {
  return name
    .split(/(?=_\d)/)
    .map(camelKey)
    .join("");
}

/** Gives each name its key: camel case, or the exact key for names that camel case cannot tell apart. */
export function toCamelKeys<Value>(named: Iterable<NamedValue<Value>>): NamedValue<Value>[] {
  const byKey = new Map<string, NamedValue<Value>[]>();
  for (const one of named) addTo(byKey, camelKey(one[0]), one);
  return [...byKey].flatMap(([key, rivals]) =>
    rivals.map(([name, value]): NamedValue<Value> => [rivals.length > 1 ? exactKey(name) : key, value]),
  );
}

/** Twin of {@link fullPrefix}. */
export type FullPrefix<Prefix, Delimiter = "_"> = Prefix extends "" | `${string}_`
  ? Prefix
  : string extends ConstantCase<Prefix & string>
    ? string
    : `${ConstantCase<Prefix & string>}${Delimiter & string}`;

/** What a prefix puts before a name. */
export function fullPrefix(prefix = "", delimiter = "_"): string {
  return /^$|_$/.test(prefix) ? prefix : constantName(prefix) + delimiter;
}

/** Twin of {@link splitName}. */
export type SplitName<Name, Delimiter> = Name extends `${infer First}${Delimiter & string}${infer Rest}`
  ? First extends ""
    ? [Name]
    : Rest extends ""
      ? [Name]
      : [First, Rest]
  : [Name];

/** Cuts a name at its first delimiter. Where that would leave either part empty, the whole name comes first. */
export function splitName(name: string, delimiter: string): [first: string, rest: string] {
  const end = name.indexOf(delimiter);
  const rest = end > 0 ? name.slice(end + delimiter.length) : "";
  return [rest ? name.slice(0, end) : name, rest];
}

export type AsciiUpper = Uppercase<AsciiLower>;

/** Whether `Text` has only upper-case ASCII letters, digits and underscores. */
export type IsConstant<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends AsciiUpper | Digit | "_"
    ? IsConstant<Rest>
    : false
  : true;

/** Twin of {@link isVariableName}. */
export type IsVariableName<Name> = Name extends `${AsciiUpper}${string}` ? IsConstant<Name> : false;

/** Whether `name` is written as variables are by convention. */
export function isVariableName(name: string): boolean {
  return /^[A-Z][A-Z\d_]*$/.test(name);
}

export { fullPrefix as headOf, type NamedValue as Named, toCamelKeys as withKeys };
