// The ids of `selectVariant`, and the test for a *variant set*: a non-empty object whose keys are all ids.

import type { Check } from "../../data/check.js";
import { isOwn, ownKeys } from "../../data/own.js";
import { isPlainObject } from "../../data/plain.js";
import type { IsMember } from "../../data/types/certainty.js";

export type VariantId = string | number;

/** An array, object or enum of ids. It is mapped over its own keys, because an interface has no index signature. */
export type VariantIds<Source> = readonly VariantId[] | (object & { readonly [Name in keyof Source]: VariantId });

function isVariantId(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number";
}

export const aVariantId: Check = [isVariantId, "a string or a number"];

export const variantIds: Check = [
  (value) => (Array.isArray(value) || isPlainObject(value)) && Object.values(value).every(isVariantId),
  "an array, object or enum of strings and numbers",
];

// Step 1: the ids.

/** `["en", "id"]` → `"en" | "id"`, and `{ main: 1; test: 2 }` → `1 | 2` */
export type IdsOf<Source> = Source extends readonly VariantId[] ? Source[number] : Source[keyof Source] & VariantId;

export function idsOf(source: object): unknown[] {
  if (Array.isArray(source)) return source;
  const members = source as Record<string, VariantId>;
  // A numeric enum also maps each number back to its name.
  const isReverseMapping = (key: string, id: VariantId): boolean =>
    typeof id === "string" && typeof members[id] === "number" && `${members[id]}` === key;
  return Object.entries(members)
    .filter(([key, id]) => !isReverseMapping(key, id))
    .map(([, id]) => id);
}

// Step 2: whether an object is a variant set.

/** `"en", "en" | "id"` → `true`, and `string, "en"` → `boolean` */
type IsId<Key, Ids> = [number, number] extends [Key, Ids]
  ? Key extends number
    ? true // A numeric index signature is taken to be keyed by the ids, where those are known only as numbers.
    : boolean
  : IsMember<Key, Ids>;

/** `Key`, unless it can hold nothing, as in the `Record<string, never>` that generated types use for `{}`. */
type KeyIfInhabited<Key, Held> = [Held] extends [never] ? never : Key;

/** With the id `"en"`: `{ en: 1 }` → `true`, `{ en: 1; note: 2 }` → `false`, and `{ en: 1; note?: 2 }` → `boolean` */
export type IsVariantSet<
  Value,
  Ids,
  NotIds = { [Key in keyof Value as true extends IsId<Key, Ids> ? never : Key]: 0 },
  MaybeNotIds = { [Key in keyof Value as false extends IsId<Key, Ids> ? Key : never]: 0 },
  MaybeIds = { [Key in keyof Value as true extends IsId<Key, Ids> ? KeyIfInhabited<Key, Value[Key]> : never]: 0 },
> = [keyof MaybeIds] extends [never]
  ? false // No key is an id.
  : [keyof MaybeNotIds] extends [never]
    ? true // Every key is one.
    : Record<never, never> extends NotIds
      ? boolean // The other keys may all be absent.
      : false;

export function isVariantSet(value: unknown, ids: ReadonlySet<unknown>): value is Record<VariantId, unknown> {
  if (!isPlainObject(value)) return false;
  // Most objects fail at their first key, which spares listing the rest.
  for (const key in value) {
    if (!ids.has(key) && isOwn(value, key)) return false;
  }
  const keys = ownKeys(value);
  return keys.length > 0 && keys.every((key) => ids.has(key));
}
