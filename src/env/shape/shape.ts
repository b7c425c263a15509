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
  readonly fields?: ReadonlyMap<string, Shapes>;
  /** The values of a record, or the items of an array. */
  readonly rest?: Shapes | undefined;
}

/** The shapes of an inner place. They are worked out on demand, because a schema may be recursive. */
export type Shapes = () => Shape[];

export const unset: Shape = { kind: "undefined" };

export function kindOfValue(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

export function literalShape(literal: unknown): Shape {
  return { kind: kindOfValue(literal), literal };
}

export function isGroupShape(shape: Shape): boolean {
  return shape.kind === "object";
}

/** Whether one variable holds a value of this shape. */
export function isLeafShape(shape: Shape): boolean {
  return !/object|null|undefined/.test(shape.kind ?? "");
}

export function fieldsOf(groups: Shape[]): [key: string, shapes: Shapes][] {
  return groups.flatMap(({ fields }) => [...(fields ?? [])]);
}

/** Whether a variable here can only hold certain literals, and `value` is none of them. */
export function isWrongLiteral(value: unknown, shapes: Shape[]): boolean {
  return (
    shapes.some(isLeafShape) &&
    shapes.every((shape) => shape === unset || ("literal" in shape && shape.literal !== value))
  );
}

/** An object or array whose parts are a schema's `Part`s, or a default's. */
export function holderShape<Part>(
  kind: string,
  shapesOf: (part: Part, key?: string) => Shape[],
  parts: Readonly<Record<string, Part>> | readonly Part[] = [],
  rest?: Part,
  keys?: Part,
): Shape {
  const fields = new Map<string, Shapes>(Object.entries(parts).map(([key, part]) => [key, () => shapesOf(part, key)]));
  if (!rest) return { kind, fields };
  // The keys of a record over an enum need not be in camel case, so they are read as fields.
  for (const { literal } of keys ? shapesOf(keys) : []) {
    if (literal != null) fields.set(`${literal}`, () => [...shapesOf(rest), unset]);
  }
  // An object that merely tolerates more keys is no record: at the root it would take in the whole environment.
  const isRecord = !(kind === "object" && fields.size > 0) || (!keys && shapesOf(rest).some((shape) => shape.kind));
  return { kind, fields, rest: isRecord ? () => shapesOf(rest) : undefined };
}

/** The shapes that meet each of several lists at once. */
export function intersect(lists: Shape[][]): Shape[] {
  return lists.reduce((lefts, rights) =>
    lefts.flatMap((left) =>
      rights.map((right) =>
        left.fields && right.fields
          ? { ...left, fields: new Map([...left.fields, ...right.fields]), rest: left.rest ?? right.rest }
          : left.kind
            ? left
            : right,
      ),
    ),
  );
}
