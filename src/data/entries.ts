/** The own property of `holder`, so that `constructor` and `__proto__` lead nowhere. */
export function getOwn<Value>(holder: Readonly<Record<string, Value>> | undefined, key: PropertyKey): Value | undefined;
export function getOwn(holder: unknown, key: PropertyKey): unknown;
export function getOwn(holder: unknown, key: PropertyKey): unknown {
  return Object.hasOwn(Object(holder), key) ? (holder as Record<PropertyKey, unknown>)[key] : undefined;
}

/** An object with the entry that `change` makes of each property, or without it where that gives `false`. */
export function mapEntries<Value, Result>(
  holder: Readonly<Record<string, Value>> | readonly Value[] | undefined,
  change: (key: string, value: Value) => [key: string, value: Result] | false,
): Record<string, Result> {
  return Object.fromEntries(
    Object.entries(holder ?? {})
      .map(([key, value]) => change(key, value))
      .filter((entry) => !!entry),
  );
}

/** Adds `item` to the list that `lists` holds under `key`. */
export function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
