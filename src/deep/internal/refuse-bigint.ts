// The compile error of `jsonify` for a value that holds a `bigint`.

import type { NamedKeys } from "../../data/types/certainty.js";
import type { CompileError } from "../../data/types/compile-error.js";
import type { Primitive } from "../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";
import type { ByVerdict } from "../../data/types/verdict.js";
import type { AfterToJSON, Boxed, HiddenKeys, Unboxed, WithoutJson } from "./jsonify-steps.js";

/** How many levels of objects and arrays are searched, so that recursive types end. */
type SearchDepth = 12;

/**
 * What to keep of a value that is found at `Place`: an object to search, or the place itself for a `bigint`.
 *
 * `bigint | { a: 1 } | null, "'id'"` → `"'id'" | { a: 1 }`
 */
type Finding<Value, Place> =
  IsUnknownOrAny<Value> extends true
    ? never
    : Value extends null | undefined
      ? never
      : Value extends Boxed
        ? Unboxed<Value> extends bigint
          ? Place
          : never
        : Value extends Primitive | WithoutJson
          ? never
          : Value;

/** The findings one level down: `{ id: bigint; user: { a: 1 } }` → `"'id'" | { a: 1 }` */
type FindingsIn<Value> = Value extends readonly unknown[]
  ? Finding<AfterToJSON<Value[number]>, "An array's item">
  :
      | FindingsUnder<Value, Exclude<keyof Value, HiddenKeys<Value>>>
      | (string extends keyof Value ? FindingsUnder<Value, NamedKeys<Value>> : never);

type FindingsUnder<Value, Key> = Key extends keyof Value & (string | number)
  ? Finding<AfterToJSON<Value[Key]>, string extends Key ? "A property" : number extends Key ? "An item" : `'${Key}'`>
  : never;

/** The places of the outermost `bigint`s. It goes down a level at a time, and never compares two object types. */
type BigIntPlaces<Findings, Levels extends 0[] = []> = [Findings] extends [never]
  ? never
  : [Extract<Findings, string>] extends [never]
    ? Levels["length"] extends SearchDepth
      ? never
      : BigIntPlaces<FindingsIn<Findings>, [...Levels, 0]>
    : Extract<Findings, string>;

/** The `infer` ends the compiler's search for a constraint: see "Keeping the compiler out" in docs/internals.md. */
type BigIntPlace<Value> =
  BigIntPlaces<Finding<AfterToJSON<Value>, "The value">> extends infer Place extends string ? Place : never;

/** What the argument of `jsonify` must also fit. Generic code passes unchecked. */
export type RefuseBigInt<Value, Place extends string = BigIntPlace<Value>> = ByVerdict<
  [Place] extends [never] ? "passed" : "refused",
  { refused: CompileError<`${Place} is a bigint, on which JSON.stringify throws. Convert it first, as with replace()`> }
>;
