// A *group* is a value whose properties get flat keys of their own. Any other value is a *leaf*. In the types, `Kept`
// is every array under `arrays: "keep"`, and otherwise `never`.

import { type IsElement, isElement } from "../../../data/element.js";
import { isOwn } from "../../../data/own.js";
import { isPlain } from "../../../data/plain.js";
import type { IsPlainObject, Primitive } from "../../../data/types/plain.js";

/** `[A, ...B[]]` → `{ 0: A } & { [index: number]: A | B }` */
type ItemsAsObject<List extends readonly unknown[]> = Pick<List, keyof List & `${number}`> &
  (number extends List["length"] ? { [index: number]: List[number] } : unknown);

/** `{}` and `Record<string, never>` → `never` */
type UnlessEmpty<Group> = [Group[keyof Group]] extends [never] ? never : Group;

/** The members of `Value` that may be groups: `{ a: 1 } | Date | [2]` → `{ a: 1 } | { 0: 2 }` */
export type GroupsAmong<Value, Kept> = Value extends Primitive | Kept
  ? never
  : Value extends readonly unknown[]
    ? UnlessEmpty<ItemsAsObject<Value>>
    : [IsPlainObject<Value>, IsElement<Value>] extends [true, false]
      ? UnlessEmpty<Value>
      : never;

/** Whether every key is optional. They are renamed, since `{}` would pass for having a `constructor`. */
type MayBeEmpty<Group> =
  Record<never, never> extends { [Key in keyof Group as `.${Key & (string | number)}`]: 0 } ? true : false;

/** The leaves that `Value` may be: `{ a: 1 } | null` → `null`, and `{ a?: 1 }` → `Record<string, never>` */
export type LeavesAmong<Value, Kept> = Value extends unknown
  ? [GroupsAmong<Value, Kept>] extends [never]
    ? Value
    : Value extends readonly unknown[]
      ? keyof Value extends keyof unknown[] | `${number}`
        ? Extract<[], Value>
        : Value // It extends an array, and may be an instance.
      : keyof Value & symbol extends never
        ? true extends MayBeEmpty<Value>
          ? Record<string, never>
          : never
        : Value // A symbol key makes it a leaf, unless that is only a brand.
  : never;

/** The keys of a group. A leaf has none, and whatever flat keys could not rebuild is a leaf. */
export function groupKeys(value: object, indexesArrays: boolean): readonly string[] {
  if (!isPlain(value) || isElement(value)) return [];
  if (!Array.isArray(value)) return symbolKeys(value).length > 0 ? [] : Object.keys(value);
  const indexes = indexesArrays ? Object.keys(value).slice(0, value.length) : [];
  const hasHole = indexes[value.length - 1] !== String(value.length - 1);
  return hasHole ? [] : indexes;
}

export function symbolKeys(source: object): symbol[] {
  return Object.getOwnPropertySymbols(source).filter((key) => isOwn(source, key));
}
