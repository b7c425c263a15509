// Types that are not recursed into. `toJSON` marks a Date or URL, and `Iterable` a Map or Set. Add your own classes.
type Kept = string | number | RegExp | Iterable<unknown> | Promise<unknown> | CallableFunction | { toJSON(): string };

type ReplaceInside<Value, From, To, Options> = Value extends readonly unknown[]
  ? Value[number][] extends Value // An array, not a tuple.
    ? Value extends unknown[]
      ? Replace<Value[number], From, To, Options>[]
      : readonly Replace<Value[number], From, To, Options>[]
    : { [Index in keyof Value]: Replace<Value[Index], From, To, Options> }
  : Value extends Kept
    ? Value
    : unknown extends Value
      ? Value
      : { [Key in keyof Value]: Replace<Value[Key], From, To, Options> };

// A `string` is not assignable to "n/a", but may hold it.
type IfOverlap<Value, From, To> = From extends Value ? To : never;

export type Replace<Value, From, To, Options = { overlap: false }> = Value extends From
  ? To
  : ReplaceInside<Value, From, To, Options> | (Options extends { overlap: true } ? IfOverlap<Value, From, To> : never);

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function replace<Value, From, To>(
  value: Value,
  guard: (value: unknown) => value is From,
  replacer: (match: From) => To,
): Replace<Value, From, To, { overlap: true }> {
  function visit(item: unknown): unknown {
    if (guard(item)) return replacer(item);
    if (Array.isArray(item)) return item.map(visit);
    if (!isPlainObject(item)) return item;
    const keys = Reflect.ownKeys({ ...item });
    return Object.fromEntries(keys.map((key) => [key, visit(item[key])]));
  }
  return visit(value) as Replace<Value, From, To, { overlap: true }>;
}
