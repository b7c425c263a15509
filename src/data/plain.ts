// What plain data is at run time. types/plain.ts draws the same line for the compiler.

/** Whether `value` is an array or an object whose prototypes add nothing but `constructor`. `toJSON` can overrule that. */
export function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  // This read also has V8 update an outdated layout, which `JSON.parse` often leaves. Were that to happen inside the
  // walk's `for…in`, V8 would give up the fast form of that loop for good.
  if (typeof (value as { toJSON?: unknown }).toJSON === "function") {
    // The types cannot tell such a subclass from an observable array, which is a real one, so both are copied.
    if (Array.isArray(value)) return true;
    // Nor can they tell such a literal from a mapped class like `Readonly<Decimal>`, so both are kept.
    if (Object.hasOwn(value, "toString") || Object.hasOwn(value, "valueOf")) return false;
  }
  return addsNothing(Object.getPrototypeOf(value));
}

function addsNothing(prototype: object | null): boolean {
  // An `Array.prototype` of any realm is itself an array.
  if (!prototype || prototype === Object.prototype || Array.isArray(prototype)) return true;
  const parent: object | null = Object.getPrototypeOf(prototype);
  // Another realm's `Object.prototype` ends its chain.
  if (!parent && Object.hasOwn(prototype, "isPrototypeOf")) return true;
  return Reflect.ownKeys(prototype).every((key) => key === "constructor") && addsNothing(parent);
}

/** Whether `value` is plain data and not an array. Twin of `IsPlainObject`. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return isPlain(value) && !Array.isArray(value);
}
