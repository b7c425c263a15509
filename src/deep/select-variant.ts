import { check } from "../data/check.js";
import { isOwn, ownKeys } from "../data/own.js";
import { type IsPlainObject, isPlainObject, type Primitive } from "../data/plain.js";
import type { IsMember } from "../data/types/certainty.js";
import type { LookUp } from "../data/types/look-up.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import { walk } from "../data/walk.js";

type Id = string | number;

/** Mapped over its own keys, because an interface has no index signature. */
type IdSource<Source> = readonly Id[] | (object & { readonly [Name in keyof Source]: Id });

/**
 * `Value` with each object whose keys are all among `Variants` swapped for its value for `Variant`, or for `undefined`
 * if it has none. Twin of {@link selectVariant}.
 *
 * @example
 * ```ts
 * type Page = { id: number; title: { en: "Home"; id: "Beranda" } };
 * type English = SelectVariant<Page, "en", "en" | "id">; // => { id: number; title: "Home" }
 * ```
 */
export type SelectVariant<Value, Variant extends Variants, Variants extends Id> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? MapList<Value, SelectVariantStep<Variant, Variants>>
    : IsPlainObject<Value> extends true
      ? SelectIf<IsLeaf<Value, Variants>, Value, Variant, Variants>
      : Value;

interface SelectVariantStep<Variant extends Variants, Variants extends Id> extends TypeFunction {
  output: SelectVariant<this["input"], Variant, Variants>;
}

type SelectIf<Leaf, Value, Variant extends Variants, Variants extends Id> = Leaf extends true
  ? Variant extends unknown
    ? LookUp<Variant, Value, undefined>
    : never
  : { [Key in keyof Value]: SelectVariant<Value[Key], Variant, Variants> };

/** A numeric index signature is taken to be keyed by the ids, where those are known only as numbers. */
type IsId<Key, Variants> = [number, number] extends [Key, Variants]
  ? Key extends number
    ? true
    : boolean
  : IsMember<Key, Variants>;

/** `Record<string, never>`, which generated types use for an empty object, can hold no key. */
type IfPossible<Key, Held> = [Held] extends [never] ? never : Key;

/** The properties that make an object no leaf, those that may, and those that may make it one. */
type IsLeaf<
  Value,
  Variants,
  Others = { [Key in keyof Value as true extends IsId<Key, Variants> ? never : Key]: 0 },
  Doubts = { [Key in keyof Value as false extends IsId<Key, Variants> ? Key : never]: 0 },
  Matches = { [Key in keyof Value as true extends IsId<Key, Variants> ? IfPossible<Key, Value[Key]> : never]: 0 },
> = [keyof Matches] extends [never]
  ? false
  : [keyof Doubts] extends [never]
    ? true
    : Record<never, never> extends Others
      ? boolean
      : false;

type IdsOf<Source> = Source extends readonly Id[] ? Source[number] : Source[keyof Source] & Id;

function idsOf(source: object): unknown[] {
  if (Array.isArray(source)) return source;
  const members = source as Record<string, Id>;
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, id: Id): boolean =>
    typeof id === "string" && typeof members[id] === "number" && `${members[id]}` === key;
  return Object.entries(members).flatMap(([key, id]) => (isReverse(key, id) ? [] : id));
}

function isIdSource(value: unknown): boolean {
  return (
    (Array.isArray(value) || isPlainObject(value)) &&
    Object.values(value).every((id) => typeof id === "string" || typeof id === "number")
  );
}

/**
 * Returns a copy of `value` with each non-empty object whose keys are all ids swapped for its value for `variant`, or
 * for `undefined` if it has none. Twin of {@link SelectVariant}.
 *
 * @param variants The ids, as an array or as the values of an object or enum.
 * @throws A `RangeError` if `variant` is not among `variants`.
 *
 * @example
 * ```ts
 * const page = { id: 7, title: { en: "Home", id: "Beranda" } };
 * selectVariant(page, "id", ["en", "id"]); // => { id: 7, title: "Beranda" }
 * ```
 */
export function selectVariant<Value, Variant extends IdsOf<Variants>, const Variants extends IdSource<Variants>>(
  value: Value,
  variant: Variant,
  variants: Variants,
): SelectVariant<Value, Variant, IdsOf<Variants>> {
  check("variants", variants, [isIdSource, "an array, object or enum of strings and numbers"]);
  check("variant", variant, [(id) => isIdSource([id]), "a string or a number"]);
  const ids = idsOf(variants);
  if (!ids.includes(variant)) throw new RangeError(`variant must be one of: ${ids.join(", ")}`);
  const keys = new Set<unknown>(ids.map(String));
  const copy = walk(value, (item, enter) => {
    if (!isLeaf(item, keys)) return enter(item);
    return isOwn(item, variant) ? item[variant] : undefined;
  });
  return copy as SelectVariant<Value, Variant, IdsOf<Variants>>;
}

function isLeaf(value: unknown, ids: Set<unknown>): value is Record<Id, unknown> {
  if (!isPlainObject(value)) return false;
  // Most objects fail at their first key, which spares listing the rest.
  for (const key in value) if (!ids.has(key) && isOwn(value, key)) return false;
  const keys = ownKeys(value);
  return keys.length > 0 && keys.every((key) => ids.has(key));
}
