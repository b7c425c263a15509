// A *group* is a plain object, whose properties get variables of their own. Any other value is a *leaf*.

import type { IsPlainObject, Primitive } from "../../../data/types/plain.js";
import type { Absent } from "../absent.js";

/** The values that get no variable. */
// biome-ignore lint/suspicious/noConfusingVoidType: a `void` property holds `undefined`
export type Nullish = null | undefined | void | Absent;

/** An object that is written as its own text, as a `Date` is. */
export type SelfPrinting = { toJSON(): string | null };

/** The leaves that a variable can hold. */
export type Printable = string | number | bigint | boolean | readonly unknown[] | SelfPrinting;

/** `{ port: 80 } | Date | string[] | null` → `{ port: 80 }` */
export type GroupsIn<Value> = Value extends Primitive | Nullish | Printable
  ? never
  : IsPlainObject<Value> extends true
    ? Value
    : never; // A function, or an instance such as a `Map`.

/** The members of `Value` that have nodes below them. */
export type GroupsAndArraysIn<Value> = GroupsIn<Value> | Extract<Value, readonly unknown[]>;
