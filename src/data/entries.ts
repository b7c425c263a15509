/** Reads an own property, so that `constructor` and `__proto__` lead nowhere. A nullish `source` has none. */
export function getOwn<Value>(source: Readonly<Record<string, Value>> | undefined, key: PropertyKey): Value | undefined;
export function getOwn(source: unknown, key: PropertyKey): unknown;
export function getOwn(source: unknown, key: PropertyKey): unknown {
  if (source === undefined || source === null) return undefined;
  return Object.hasOwn(source as object, key) ? (source as Record<PropertyKey, unknown>)[key] : undefined;
}

/**
 * An object with the entry that `change` makes of each property. Where it returns `false`, the property is left out.
 */
export function mapEntries<Value, Result>(
  source: Readonly<Record<string, Value>> | readonly Value[] | undefined,
  change: (key: string, value: Value) => [key: string, value: Result] | false,
): Record<string, Result> {
  const entries = Object.entries(source ?? {}).map(([key, value]) => change(key, value));
  return Object.fromEntries(entries.filter((entry) => entry !== false));
}

/** Adds `item` to the list that `lists` holds under `key`, which it starts if there is none. */
export function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
