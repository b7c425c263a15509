import { check } from "../data/check.js";
import { isOwn } from "../data/own.js";
import type { WaitFor } from "../data/types/defer.js";
import type { LookUp } from "../data/types/look-up.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import { walk } from "../data/walk.js";
import type { IsJsonWith } from "./internal/json.js";
import {
  aVariantId,
  type IdsOf,
  type IsVariantSet,
  idsOf,
  isVariantSet,
  type VariantId,
  type VariantIds,
  variantIds,
} from "./internal/variants.js";

/**
 * `Value` narrowed to one locale, network or stage: each object whose keys are all among `Variants` becomes its value
 * for `Variant`, or `undefined` if it has none. Twin of {@link selectVariant}.
 *
 * @typeParam Variant The id to select.
 * @typeParam Variants The union of all ids.
 *
 * @example
 * ```ts
 * type Page = { id: number; title: { en: "Home"; id: "Beranda" } };
 * type English = SelectVariant<Page, "en", "en" | "id">; // => { id: number; title: "Home" }
 * ```
 */
export type SelectVariant<Value, Variant extends Variants, Variants extends VariantId> =
  Value extends WaitFor<Variant | Variants | HeldUnderIds<Value, Variants>>
    ? never
    : Value extends Primitive
      ? Value
      : IsJsonWith<Value, undefined> extends true
        ? Value // It stays the same JSON type.
        : Value extends readonly unknown[]
          ? MapList<Value, SelectVariantStep<Variant, Variants>>
          : IsPlainObject<Value> extends true
            ? SelectIfSet<IsVariantSet<Value, Variants>, Value, Variant, Variants>
            : Value; // An instance, or `unknown`.

/** An object is no set of variants if its ids hold `never`, which a type parameter may turn out to be. */
type HeldUnderIds<Value, Ids> = Value extends Primitive | readonly unknown[] ? never : Value[keyof Value & Ids];

interface SelectVariantStep<Variant extends Variants, Variants extends VariantId> extends TypeFunction {
  output: SelectVariant<this["input"], Variant, Variants>;
}

/** One object's new type. Where `IsSet` is `boolean`, it gives both outcomes. */
type SelectIfSet<IsSet, Value, Variant extends Variants, Variants extends VariantId> = IsSet extends true
  ? Variant extends unknown
    ? LookUp<Variant, Value, undefined>
    : never
  : { [Key in keyof Value]: SelectVariant<Value[Key], Variant, Variants> };

/**
 * Returns a copy of `value` narrowed to one locale, network or stage: each non-empty object whose keys are all ids
 * becomes its value for `variant`, or `undefined` if it has none. Twin of {@link SelectVariant}.
 *
 * Only the keys decide, so where `"id"` is a locale, `{ id: 7 }` counts as such an object.
 *
 * @param value Plain data, which is not changed.
 * @param variant The id to select.
 * @param variants All ids, as an array or as the values of an object or enum.
 * @throws A `RangeError` if `variant` is not among `variants`.
 * @see {@link pickPaths} to keep properties by their path.
 *
 * @example
 * ```ts
 * const page = { id: 7, title: { en: "Home", id: "Beranda" } };
 * selectVariant(page, "id", ["en", "id"]); // => { id: 7, title: "Beranda" }
 * ```
 */
export function selectVariant<Value, Variant extends IdsOf<Variants>, const Variants extends VariantIds<Variants>>(
  value: Value,
  variant: Variant,
  variants: Variants,
): SelectVariant<Value, Variant, IdsOf<Variants>> {
  check("variants", variants, variantIds);
  check("variant", variant, aVariantId);
  const ids = idsOf(variants);
  if (!ids.includes(variant)) throw new RangeError(`variant must be one of: ${ids.join(", ")}`);
  const keys = new Set(ids.map(String));
  const copy = walk(value, (item, enter) => {
    if (!isVariantSet(item, keys)) return enter(item);
    return isOwn(item, variant) ? item[variant] : undefined;
  });
  return copy as SelectVariant<Value, Variant, IdsOf<Variants>>;
}
