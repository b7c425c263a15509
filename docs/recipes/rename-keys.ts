// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

type Names = { readonly [key: string]: string };

// At run time the key `1` is "1".
type AsString<Key> = Key extends number ? `${Key}` : Key;
type NewName<Key, Table extends Names> = AsString<Key> extends keyof Table ? Table[AsString<Key>] : Key;

export type RenameKeys<Value, Table extends Names> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? RenameKeys<Value[number], Table>[]
      : readonly RenameKeys<Value[number], Table>[]
    : { [Index in keyof Value]: RenameKeys<Value[Index], Table> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : { [Key in keyof Value as NewName<Key, Table>]: RenameKeys<Value[Key], Table> };

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function renameKeys<Value, const Table extends Names>(value: Value, table: Table): RenameKeys<Value, Table> {
  const names = new Map<PropertyKey, string>(Object.entries(table));
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    return Object.fromEntries(Reflect.ownKeys({ ...item }).map((key) => [names.get(key) ?? key, visit(item[key])]));
  }
  return visit(value) as RenameKeys<Value, Table>;
}
