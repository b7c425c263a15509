// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

// Whether a property goes. It is `boolean` where only some of its values do, as for a `string` and the type "n/a".
type Passes<Item, Type> = Item extends Type ? true : [Extract<Type, Item>] extends [never] ? false : boolean;
type Goes<Value, Key extends keyof Value, Type> = string extends Key ? false : Passes<Required<Value>[Key], Type>;

type Keys<Value, Type> = { [Key in keyof Value as Goes<Value, Key, Type> extends false ? Key : never]: 0 } & {
  [Key in keyof Value as boolean extends Goes<Value, Key, Type> ? Key : never]?: 0;
};

type Remaining<Value, Type, Left = Keys<Value, Type>> = Value extends object
  ? { [Key in keyof Left]: DeepOmitBy<Exclude<Value[Key & keyof Value], Type>, Type> }
  : Value;

export type DeepOmitBy<Value, Type> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? DeepOmitBy<Value[number], Type>[]
      : readonly DeepOmitBy<Value[number], Type>[]
    : { [Index in keyof Value]: DeepOmitBy<Value[Index], Type> }
  : Value extends Kept
    ? Value
    : Remaining<Value, Type>;

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function deepOmitBy<Value, Type>(
  value: Value,
  guard: (value: unknown) => value is Type,
): DeepOmitBy<Value, Type> {
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item }).filter((key) => !guard(item[key]));
    return Object.fromEntries(keys.map((key) => [key, visit(item[key])]));
  }
  return visit(value) as DeepOmitBy<Value, Type>;
}
