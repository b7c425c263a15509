// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

// At run time the key `1` is "1".
type AsString<Key> = Key extends number ? `${Key}` : Key;

// What the table maps `Text` to. A wide `string` may be any of its keys, or none.
type LookUp<Text, Table> = Text extends keyof Table ? Table[Text] : Text | Table[Extract<keyof Table, Text>];
type Rename<Key, Table, Mapped = Table[AsString<Key> & keyof Table]> =
  AsString<Key> extends keyof Table ? (Mapped extends string ? Mapped : Key) : Key;

type Swap<Value, Table> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? Swap<Value[number], Table>[]
      : readonly Swap<Value[number], Table>[]
    : { [Index in keyof Value]: Swap<Value[Index], Table> }
  : Value extends Kept
    ? Value extends string
      ? LookUp<Value, Table>
      : Value
    : unknown extends Value
      ? Value
      : { [Key in keyof Value as Rename<Key, Table>]: Swap<Value[Key], Table> };

export type ReplaceValues<Value, Table extends object> = Swap<
  Value,
  { [Key in keyof Table as AsString<Key>]: Table[Key] }
>;

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function replaceValues<const Value, const Table extends object>(
  value: Value,
  map: Table,
): ReplaceValues<Value, Table> {
  const table = new Map<PropertyKey, unknown>(Object.entries(map));
  function rename(key: PropertyKey): PropertyKey {
    const mapped = table.get(key);
    return typeof mapped === "string" ? mapped : key;
  }
  function visit(item: unknown): unknown {
    if (typeof item === "string" && table.has(item)) return table.get(item);
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    return Object.fromEntries(Reflect.ownKeys({ ...item }).map((key) => [rename(key), visit(item[key])]));
  }
  return visit(value) as ReplaceValues<Value, Table>;
}
