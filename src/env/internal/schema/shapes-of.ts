// One reader for JSON Schema, zod 3, zod 4 and valibot: they have the same parts, under different names.

import { mapEntries } from "../../../data/entries.js";
import { setOwn } from "../../../data/own.js";
import type { SchemaFields } from "./schema-fields.js";
import { isLeafShape, kindOfValue, type Shape, type Shapes, unset } from "./shape.js";

/** In zod 3, `preprocess` is an effect. In zod 4 it is a pipe that starts with a transform. */
export function isPreprocess(own: SchemaFields): boolean {
  return own.effect?.type === "preprocess" || own.in?._zod?.def.type === "transform";
}

/** The shapes that a schema, or a part of one, allows as its input. */
export function shapesOf(schema: SchemaFields = {}): Shape[] {
  const own = schema._zod?.def ?? schema._def ?? schema;
  if (Array.isArray(own.type)) return own.type.flatMap((type) => shapesOf({ ...own, type }));
  const kind = `${own.typeName?.slice(3) ?? own.type ?? ""}`.toLowerCase();
  // A `preprocess` function expects the text: `(text) => text === "true"` would turn a boolean into `false`.
  const shapes = bareShapes(own, kind).map((shape) => (isPreprocess(own) && isLeafShape(shape) ? {} : shape));
  const lacks: Shape[] = [];
  if (/optional|fault|nullish|undefined/.test(kind)) lacks.push(unset);
  if (/null/.test(kind)) lacks.push({ kind: "null" });
  if (/^non/.test(kind)) return shapes.filter((shape) => lacks.every((lack) => lack.kind !== shape.kind));
  // A schema that has a value for bad input takes any text.
  return shapes.concat(lacks, kind === "catch" || Object.hasOwn(own, "fallback") ? {} : []);
}

/** The shapes of a schema, but for what its kind says of `null` and `undefined`. */
function bareShapes(own: SchemaFields, kind: string): Shape[] {
  const literals = /enum|picklist|^literal/.test(kind)
    ? (own.options ?? own.values ?? own.entries ?? [own.literal ?? own.value ?? null])
    : own.const === undefined
      ? own.enum
      : [own.const];
  if (literals) return Object.values(literals).map((literal) => ({ kind: kindOfValue(literal), literal }));
  if (/^(null|undefined|never)$/.test(kind)) return [];
  if (/^(string|number|boolean)$/.test(kind)) return [{ kind }];
  if (kind === "integer") return [{ kind: "number" }];
  if (/array|tuple/.test(kind)) return [listShape(own)];
  if (/object|record/.test(kind)) return [groupShape(own)];
  if (/intersect/.test(kind) || own.allOf) {
    return (own.allOf ?? own.options ?? [own.left, own.right]).map(shapesOf).reduce(intersect);
  }
  const inner =
    own.anyOf ??
    own.oneOf ??
    own.options ??
    own.innerType ??
    own.wrapped ??
    own.schema ??
    own.getter?.() ??
    (isPreprocess(own) ? own.out : own.in) ??
    // A brand of zod 3.
    (own.typeName && own.type);
  return inner ? ([inner].flat() as SchemaFields[]).flatMap(shapesOf) : [{}];
}

function listShape(own: SchemaFields): Shape {
  const [elements, item] = Array.isArray(own.items)
    ? [own.items, own.rest]
    : [own.prefixItems, own.items ?? own.element ?? own.item ?? (own.typeName && own.type)];
  return {
    kind: "array",
    fields: mapEntries(elements, (key, part) => [key, () => shapesOf(part)]),
    rest: () => shapesOf((item ?? {}) as SchemaFields),
  };
}

/** The fields of an object. JSON Schema tells the optional ones in the object, and the others in each field. */
function fieldsOf(own: SchemaFields): Record<string, Shapes> {
  const fields = own.entries ?? (typeof own.shape === "function" ? own.shape() : own.shape);
  if (!own.properties) return mapEntries(fields, (key, part) => [key, () => shapesOf(part)]);
  const required = new Set(own.required);
  return mapEntries(own.properties, (key, part) => [
    key,
    // A required property with a default is zod's `catch`, which takes any text.
    () => shapesOf(part).concat(required.has(key) ? (part.default === undefined ? [] : {}) : unset),
  ]);
}

function groupShape(own: SchemaFields): Shape {
  const fields = fieldsOf(own);
  const keys = own.propertyNames ?? own.keyType ?? own.key;
  const value =
    own.rest ??
    own.catchall ??
    own.valueType ??
    own.value ??
    (own.additionalProperties || Object.values(own.patternProperties ?? {})[0]);
  // The keys of a record over an enum need not be in camel case, so they are read as fields.
  for (const { literal } of shapesOf(keys)) {
    if (literal != null) setOwn(fields, `${literal}`, () => shapesOf(value).concat(unset));
  }
  // An object that merely tolerates more keys is no record: at the root it would take in the whole environment.
  const isRecord = (): boolean => !Object.keys(fields).length || (!keys && shapesOf(value).some(({ kind }) => kind));
  return { kind: "object", fields, rest: () => (value && isRecord() ? shapesOf(value) : []) };
}

/** The shapes that meet both lists at once. */
function intersect(lefts: Shape[], rights: Shape[]): Shape[] {
  return lefts.flatMap((left) =>
    rights.map((right) => ({
      ...right,
      ...left,
      fields: { ...left.fields, ...right.fields },
      rest: () => [left, right].flatMap(({ rest }) => rest?.() ?? []),
    })),
  );
}
