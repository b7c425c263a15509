// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

// At run time the key `1` is "1".
type AsString<Key> = Key extends number ? `${Key}` : Key;

// An index signature may hold the key, and others too.
type Property<Held, Name, Key extends PropertyKey, To> =
  Name extends AsString<Key>
    ? To
    : DeepReplace<Held, Key, To> | ([Extract<AsString<Key>, Name>] extends [never] ? never : To);

export type DeepReplace<Value, Key extends PropertyKey, To> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? DeepReplace<Value[number], Key, To>[]
      : readonly DeepReplace<Value[number], Key, To>[]
    : { [Index in keyof Value]: DeepReplace<Value[Index], Key, To> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : { [Name in keyof Value]: Property<Value[Name], AsString<Name>, Key, To> };

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function deepReplace<Value, Key extends PropertyKey, To>(
  value: Value,
  keyOrKeys: Key | readonly Key[],
  replacer: (found: unknown) => To,
): DeepReplace<Value, Key, To> {
  const listed: readonly PropertyKey[] = typeof keyOrKeys === "object" ? keyOrKeys : [keyOrKeys];
  const wanted = new Set(listed.map((key) => (typeof key === "number" ? String(key) : key)));
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item });
    return Object.fromEntries(keys.map((key) => [key, wanted.has(key) ? replacer(item[key]) : visit(item[key])]));
  }
  return visit(value) as DeepReplace<Value, Key, To>;
}
