/**
 * One thing that may stand at a place in a config. A place has a list of them: an optional number is a `"number"` and
 * an `"undefined"`. Schemas of every library, and defaults, are all described this way.
 */
export interface Shape {
  /** What {@link kindOfValue} gives for such a value. Absent where that is not known. */
  readonly kind?: string;
  /** The only value allowed, for a literal or a member of an enum. */
  readonly literal?: unknown;
  /** The properties of an object, or the elements of a tuple. */
  readonly fields?: Readonly<Record<string, Shapes>>;
  /** The values of a record, or the items of an array. */
  readonly rest?: Shapes;
}

/** The shapes of an inner place. They are worked out on demand, because a schema may be recursive. */
export type Shapes = () => Shape[];

export const unset: Shape = { kind: "undefined" };

export function kindOfValue(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

export function isGroupShape({ kind }: Shape): boolean {
  return kind === "object";
}

/** Whether one variable holds a value of this shape. */
export function isLeafShape({ kind = "" }: Shape): boolean {
  return !/object|null|undefined/.test(kind);
}

/** Whether a variable here can only hold certain literals, and `value` is none of them. */
export function isWrongLiteral(value: unknown, shapes: Shape[]): boolean {
  return shapes.some(isLeafShape) && shapes.filter(isLeafShape).every(({ literal }) => (literal ?? value) !== value);
}
