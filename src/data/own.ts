export type AnyObject = Record<PropertyKey, unknown>;

/** Whether `key` is an own enumerable property of `source`. */
export function isOwn(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}

/** The own enumerable keys of `source`, symbols too. */
export function ownKeys(source: object): (string | symbol)[] {
  return Reflect.ownKeys(source).filter((key) => isOwn(source, key));
}

/** Sets an own property, even one named `__proto__`, where assigning would change the prototype instead. */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as AnyObject)[key] = value;
  }
}
