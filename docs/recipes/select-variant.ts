// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

type Id = string | number;
type AsString<Key> = Key extends number ? `${Key}` : Key;
type ByString<Value> = { [Key in keyof Value as AsString<Key>]: Value[Key] };
type LookUp<Value, Key> = Key extends keyof Value
  ? Value[Key] | (Record<never, never> extends Value ? undefined : never)
  : undefined;

// Whether an object's keys are all ids. Optional keys and index signatures can make it `boolean`.
type IsSet<Value, Ids, Others = { [Key in keyof Value as Exclude<Key, Ids>]: 0 }> = [keyof Value & Ids] extends [never]
  ? false
  : (keyof Value extends Ids ? never : false) | (Record<never, never> extends Others ? true : never);

type Select<Value, Variant extends Ids, Ids extends Id, Found = IsSet<ByString<Value>, `${Ids}`>> = Found extends true
  ? LookUp<ByString<Value>, `${Variant}`>
  : { [Key in keyof Value]: SelectVariant<Value[Key], Variant, Ids> };

export type SelectVariant<Value, Variant extends Ids, Ids extends Id> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? SelectVariant<Value[number], Variant, Ids>[]
      : readonly SelectVariant<Value[number], Variant, Ids>[]
    : { [Index in keyof Value]: SelectVariant<Value[Index], Variant, Ids> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : Select<Value, Variant, Ids>;

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function selectVariant<Value, Variant extends Ids, Ids extends Id>(
  value: Value,
  variant: Variant,
  variants: readonly Ids[],
): SelectVariant<Value, Variant, Ids> {
  const ids = new Set<PropertyKey>(variants.map(String));
  function visit(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item });
    const isSet = keys.length > 0 && keys.every((key) => ids.has(key));
    if (isSet) return Object.hasOwn(item, variant) ? item[variant] : undefined;
    return Object.fromEntries(keys.map((key) => [key, visit(item[key])]));
  }
  return visit(value) as SelectVariant<Value, Variant, Ids>;
}
