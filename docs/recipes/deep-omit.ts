// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

// At run time the key `1` is "1".
type AsString<Key> = Key extends number ? `${Key}` : Key;

export type DeepOmit<Value, Key extends PropertyKey> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? DeepOmit<Value[number], Key>[]
      : readonly DeepOmit<Value[number], Key>[]
    : { [Index in keyof Value]: DeepOmit<Value[Index], Key> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : { [Name in keyof Value as AsString<Name> extends AsString<Key> ? never : Name]: DeepOmit<Value[Name], Key> };

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function deepOmit<Value, Key extends PropertyKey>(
  value: Value,
  keyOrKeys: Key | readonly Key[],
): DeepOmit<Value, Key> {
  const listed: readonly PropertyKey[] = typeof keyOrKeys === "object" ? keyOrKeys : [keyOrKeys];
  const wanted = new Set(listed.map((key) => (typeof key === "number" ? String(key) : key)));
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item }).filter((key) => !wanted.has(key));
    return Object.fromEntries(keys.map((key) => [key, visit(item[key])]));
  }
  return visit(value) as DeepOmit<Value, Key>;
}
