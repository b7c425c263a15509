// Merges one object over another, for `override`. Each property of the result is settled by the first step that fits:
//
// 1. If one side lacks it, or the config has `undefined`, it is the other side's.
// 2. Two arrays are joined by the strategy.
// 3. Two plain objects are merged in turn.
// 4. Otherwise it is the config's.
//
// In the types, `Old` comes from the defaults and `New` from the config.

import { getOwn } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { WaitFor } from "../../../data/types/defer.js";
import type { Defined, HasUndefined, MayBeAbsent, PresentValue, Simplify } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";
import { walk } from "../../../data/walk.js";
import type { IsJsonUnion } from "./json-union.js";
import { mergeInto } from "./merge-into.js";
import type { MergeableIn, UnlessMerged } from "./mergeable.js";
import { uniqueItems } from "./unique-items.js";

/**
 * Step 2. Twin of {@link joinArrays}.
 *
 * `[1], [2], "concat"` → `[1, 2]`, and with `"concat-unique"` → `(1 | 2)[]`
 */
type JoinArrays<Old extends readonly unknown[], New extends readonly unknown[], Strategy> = Strategy extends "replace"
  ? New
  : Strategy extends "concat"
    ? number extends Old["length"] | New["length"]
      ? (Old[number] | New[number])[] // A length is not known.
      : [...Old, ...New]
    : (Old[number] | New[number])[]; // Any item may be dropped as a repeat.

function joinArrays(oldItems: unknown[], newItems: unknown[], strategy: string): unknown[] {
  if (strategy === "replace") return newItems;
  const joined = oldItems.concat(newItems);
  return strategy === "concat" ? joined : uniqueItems(joined);
}

/**
 * Steps 2 to 4, for each pair of members of `Old` and `New`.
 *
 * `80, 443` → `443`, or `80 | 443` if `New` may be absent
 */
type OverrideValue<Old, New, NewMayBeAbsent, Strategy> = Old extends unknown
  ?
      | (New extends unknown
          ? [Old, New] extends [readonly unknown[], readonly unknown[]]
            ? JoinArrays<Extract<Old, readonly unknown[]>, Extract<New, readonly unknown[]>, Strategy>
            : [Old, New] extends [MergeableIn<Old>, MergeableIn<New>]
              ? // An object that may be absent merges like one whose properties all may be.
                OverrideObject<Old, NewMayBeAbsent extends true ? Partial<New> : New, Strategy>
              : New
          : never)
      | (NewMayBeAbsent extends true ? UnlessMerged<Old, New> : never)
  : never;

/**
 * Holds {@link OverrideValue} back while `Old` or `New` is a type parameter. To write it into a declaration file, the
 * compiler would expand the recursion without end. It cannot expand an interface, so it stops at once, with an error
 * that shows this name.
 */
interface OverrideNeedsReturnType<Old, New, NewMayBeAbsent, Strategy> {
  result: [IsEqual<Old, New>, Strategy] extends [true, "replace"]
    ? Old // A type merged over itself is that type. Saying so keeps its name, and its union from doubling.
    : [IsJsonUnion<Old>, IsJsonUnion<New>, New] extends [true, true, Old]
      ? Old // JSON over JSON, whatever the strategy.
      : [IsJsonUnion<Old>, IsJsonUnion<New>, Old] extends [true, true, New]
        ? New // The same, where the config's type allows more.
        : OverrideValue<Old, New, NewMayBeAbsent, Strategy>;
}

/**
 * All that a property can become if the defaults hold an `Old` there. The caller has taken `undefined` out of `New`,
 * and counted it in `NewMayBeAbsent`.
 */
type OverridePresent<Old, New, NewMayBeAbsent, Strategy> = [New] extends [Primitive]
  ? New | (NewMayBeAbsent extends true ? Old : never) // A primitive replaces whatever was there.
  : IsUnknownOrAny<Old> extends true
    ? Old // `unknown` or `any` covers every outcome.
    : OverrideNeedsReturnType<Old, New, NewMayBeAbsent, Strategy>[WaitFor<Old | New, "result">];

/** One property of the result. `Old` or `New` is `never` if that side does not declare it. */
type OverrideProperty<Old, New, OldMayBeAbsent, NewMayBeAbsent, Strategy> = [New, NewMayBeAbsent] extends [never, true]
  ? Old // Step 1: only the defaults have it.
  : [Old, OldMayBeAbsent] extends [never, true]
    ? New // Step 1: only the config has it.
    : IsUnknownOrAny<New> extends true
      ? New // `unknown` or `any` covers every outcome.
      :
          | (OldMayBeAbsent extends true ? New : never)
          | OverridePresent<Old, Defined<New>, HasUndefined<New> extends true ? true : NewMayBeAbsent, Strategy>;

/** The keys alone, with their `?`: `{ readonly a: 1; b?: 2 }` → `{ a: unknown; b?: unknown }` */
type MutableKeys<Source> = { -readonly [Key in keyof Source]: unknown };

/**
 * `New` merged over `Old`. In the intersection of their keys, one is optional only if no side requires it. Twin of
 * {@link overrideObject}.
 *
 * `{ a: 1; b: 2 }, { b?: 3; c: 4 }` → `{ a: 1; b: 2 | 3; c: 4 }`
 */
export type OverrideObject<Old, New, Strategy, Keys = MutableKeys<Old> & MutableKeys<New>> = Simplify<{
  [Key in keyof Keys]: OverrideProperty<
    PresentValue<Old, Key>,
    PresentValue<New, Key>,
    MayBeAbsent<Old, Key>,
    MayBeAbsent<New, Key>,
    Strategy
  >;
}>;

/** A copy of `defaults` with `config` merged over it. Twin of {@link OverrideObject}. */
export function overrideObject(defaults: object, config: object, strategy: string): object {
  const result = walk(defaults) as object;
  mergeInto(result, config, (target, key, value, path, copyOrMerge) => {
    const current = getOwn(target, key);
    if (value === undefined) {
      // Step 1.
      setOwn(target, key, current);
    } else if (Array.isArray(current) && Array.isArray(value)) {
      // Step 2.
      const items = copyOrMerge(value, current, [...path, String(key)]) as unknown[];
      setOwn(target, key, joinArrays(current, items, strategy));
    } else {
      // Steps 3 and 4.
      setOwn(target, key, copyOrMerge(value, current, [...path, String(key)]));
    }
  });
  return result;
}
