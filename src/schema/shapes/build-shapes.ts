// What the readers of all libraries share: their schemas have the same parts, under different names.

import { getOwn, mapEntries } from "../../data/entries.js";
import { isPlainObject } from "../../data/plain.js";
import type { Kind, LazyShapes, Shape } from "./shape.js";
import { isGroupShape, kindOfValue, restShapes, undefinedShape, unknownShape } from "./shape.js";
import type { StandardSchema } from "./standard-schema.js";

type Parts<Node> = Readonly<Record<string, Node>> | readonly Node[];
type Fields = Record<string, LazyShapes>;

const scalarKinds: readonly Kind[] = ["string", "number", "boolean", "bigint", "date", "null", "undefined"];

/** The shapes of a type that has no parts, by the name that libraries agree on. Any other name takes anything. */
export function scalar(name: string | undefined): Shape[] {
  if (name === "never") return [];
  return [{ kind: name === "void" ? "undefined" : (scalarKinds.find((kind) => kind === name) ?? "unknown") }];
}

export function literals(values: readonly unknown[]): Shape[] {
  return values.map((value) => ({ kind: kindOfValue(value), literal: value ?? undefined }));
}

/** The fields of an object or the elements of a tuple, each read when it is first needed. */
export function lazyFields<Node>(nodes: Parts<Node> | undefined, read: (node: Node, key: string) => Shape[]): Fields {
  return mapEntries(nodes, (key, node) => [key, () => read(node, key)]);
}

/** An array of `item`, or a tuple that starts with `elements`. An item too many is read, for the schema to refuse. */
export function list<Node>(read: (node: Node) => Shape[], item?: Node | null, elements?: readonly Node[]): Shape {
  return { kind: "array", fields: lazyFields(elements, read), rest: () => (item ? read(item) : [unknownShape]) };
}

/** An object, whose other keys hold `others` if that is given. */
export function object(definition: object, fields: Fields, others: () => Shape[] | undefined): Shape {
  function rest(): Shape[] {
    const shapes = others() ?? [];
    // An object that merely tolerates more keys is no record: at the root it would take in the whole environment.
    const isOpen = Object.keys(fields).length === 0 || shapes.some(({ kind }) => kind !== "unknown");
    return isOpen ? shapes : [];
  }
  return { kind: "object", definition, fields, rest };
}

/**
 * A record. The keys that it lists need not be in camel case, so they are read as fields, which are optional unless it
 * `needsAllKeys`.
 */
export function record(definition: object, keys: readonly Shape[], values: LazyShapes, needsAllKeys = false): Shape {
  const field = needsAllKeys ? values : () => [undefinedShape, ...values()];
  const listed = keys.filter(({ literal }) => literal !== undefined);
  const fields = Object.fromEntries(listed.map(({ literal }) => [String(literal), field]));
  return { kind: "object", definition, fields, rest: listed.length < keys.length ? values : () => [] };
}

/** The shapes of a field whose key may not be missing, even if its value may be `undefined`. */
export function withKey(shapes: readonly Shape[]): Shape[] {
  return shapes.map((shape) => (shape.kind === "undefined" ? { ...shape, needsKey: true } : shape));
}

export function withDefault(shapes: readonly Shape[], getDefault: () => unknown): Shape[] {
  // The outermost default is the one that applies, so it comes first.
  return [{ kind: "undefined", getDefault }, ...shapes];
}

/** A schema that has a value for bad input takes any string. */
export function withCatch(shapes: readonly Shape[]): Shape[] {
  const marked = shapes.map((shape) => (isGroupShape(shape) ? { ...shape, catches: true } : shape));
  return [...marked, { kind: "unknown", catches: true }];
}

/** Adds the field's description, if it has one, and the schema that validates it, where the library has one. */
export function annotate(shapes: Shape[], description: unknown, schema?: StandardSchema): Shape[] {
  const notes = { ...(typeof description === "string" && { description }), ...(schema && { schema }) };
  return shapes.map((shape) => ({ ...shape, ...notes }));
}

export function without(shapes: readonly Shape[], ...kinds: Kind[]): Shape[] {
  return shapes.filter(({ kind }) => !kinds.includes(kind));
}

const lazyResults = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Calls the getter of a lazy schema only once. It may build a new schema each time, which would hide a recursion. */
export function resolveLazy<Node>(getter: () => Node): Node {
  if (!lazyResults.has(getter)) lazyResults.set(getter, getter());
  return lazyResults.get(getter) as Node;
}

export function intersect(lefts: readonly Shape[], rights: readonly Shape[]): Shape[] {
  return lefts.flatMap((left) => rights.flatMap((right) => intersectPair(left, right) ?? []));
}

function intersectPair(left: Shape, right: Shape): Shape | undefined {
  if (left.kind !== right.kind) {
    const [wide, narrow] = left.kind === "unknown" ? [left, right] : [right, left];
    // A field is optional only if both sides say so.
    if (wide.kind !== "unknown" || narrow.kind === "undefined") return undefined;
    return wide.description ? { description: wide.description, ...narrow } : narrow;
  }
  if (left.literal !== undefined && right.literal !== undefined && left.literal !== right.literal) return undefined;
  const both = { ...right, ...left };
  if (left.kind !== "object" && left.kind !== "array") return both;

  const fields = lazyFields({ ...left.fields, ...right.fields }, (either, key) => {
    const [inLeft, inRight] = [getOwn(left.fields, key), getOwn(right.fields, key)];
    return inLeft && inRight ? intersect(inLeft(), inRight()) : either();
  });
  function rest(): Shape[] {
    const [inLeft, inRight] = [restShapes([left]), restShapes([right])];
    return inLeft.length > 0 && inRight.length > 0 ? intersect(inLeft, inRight) : [...inLeft, ...inRight];
  }
  return { ...both, fields, rest };
}

/** The shapes that meet all the lists at once. */
export function intersectAll(lists: readonly Shape[][]): Shape[] {
  return lists.length > 0 ? lists.reduce(intersect) : [unknownShape];
}

/** The shapes of what may replace a default. Twin of `WidenDefaults`. */
export function defaultShapes(value: unknown): Shape[] {
  if (Array.isArray(value)) {
    // An empty array is a list of strings.
    const items: unknown[] = value.length > 0 ? value : [""];
    return [{ kind: "array", rest: () => items.flatMap(defaultShapes), isUnvalidated: true }];
  }
  if (isPlainObject(value)) return [{ kind: "object", fields: lazyFields(value, defaultShapes), isUnvalidated: true }];

  const kind = kindOfValue(value);
  if (kind === "null" || kind === "undefined") return [{ kind: "string" }, { kind }];
  // A variable replaces an instance or a function with its string.
  return [{ kind: kind === "object" || kind === "unknown" ? "string" : kind }];
}
