// Reads JSON Schema, drafts 7 and 2020-12. All the keywords of one schema apply together, so their shapes are
// intersected.

import { setOwn } from "../../data/own.js";
import * as build from "./build-shapes.js";
import { createResolver } from "./json-references.js";
import { mergedFields, nullShape, type Shape, undefinedShape } from "./shape.js";

/** The keywords that are read. A part may also be `true` or `false`, which has none of them. */
export interface JsonSchema {
  /** Besides the standard's types, `"date"` and `"bigint"`. */
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly nullable?: boolean;
  /** A function, which is not in the standard, gives the default when it is needed. */
  readonly default?: unknown;
  readonly description?: string;
  /** Not in the standard: the schema has a value for bad input. */
  readonly "x-catches"?: boolean;

  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: JsonSchema;
  readonly additionalProperties?: JsonSchema;
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>;

  readonly prefixItems?: readonly JsonSchema[];
  /** In draft 7, a list is a tuple's elements. */
  readonly items?: JsonSchema | JsonSchema[];
  readonly additionalItems?: JsonSchema;

  readonly $ref?: string;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly then?: JsonSchema;
  readonly else?: JsonSchema;
}

/** The type of a schema that has the keywords of one, and does not name it. */
function impliedType(json: JsonSchema): string | undefined {
  if (json.properties || json.required || json.additionalProperties || json.patternProperties) return "object";
  return json.items || json.prefixItems ? "array" : undefined;
}

/** The shapes that a document allows, or `undefined` if it refers to something that it does not hold. */
export function jsonSchemaShapes(root: JsonSchema): Shape[] | undefined {
  const resolve = createResolver(root);

  /** `referrers` are the schemas that led here by `$ref` alone. Coming back to one of them adds nothing. */
  function read(json: JsonSchema = {}, referrers: readonly JsonSchema[] = []): Shape[] {
    if ((json as unknown) === false || referrers.includes(json)) return [];
    const readPart = (part: JsonSchema): Shape[] => read(part, [...referrers, json]);

    const constraints = [readType(json)];
    if (json.$ref !== undefined) constraints.push(readPart(resolve?.(json.$ref) as JsonSchema));
    if (json.anyOf) constraints.push(json.anyOf.flatMap(readPart));
    if (json.oneOf) constraints.push(json.oneOf.flatMap(readPart));
    constraints.push(...(json.allOf ?? []).map(readPart));

    let shapes = build.intersectAll(constraints);
    const branches = [json.then, json.else].flatMap((branch) => (branch ? readPart(branch) : []));
    if (branches.length > 0) shapes = withConditionalFields(shapes, branches);
    if (json.nullable) shapes = [...shapes, nullShape];
    return build.annotate(json["x-catches"] ? build.withCatch(shapes) : shapes, json.description);
  }

  function readType(json: JsonSchema): Shape[] {
    if (json.const !== undefined) return build.literals([json.const]);
    if (json.enum) return build.literals(json.enum);
    return [json.type ?? impliedType(json)].flat().flatMap((type) => {
      if (type === "array") return readArray(json);
      return type === "object" ? readObject(json) : build.scalar(type === "integer" ? "number" : type);
    });
  }

  function readArray({ items, prefixItems, additionalItems }: JsonSchema): Shape {
    const [elements, item] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
    return build.list((part) => read(part), item, elements);
  }

  function readObject(json: JsonSchema): Shape {
    const others = json.additionalProperties || Object.values(json.patternProperties ?? {})[0];
    const readOthers = (): Shape[] => (others ? read(others) : []);
    const required = new Set(json.required);
    if (json.propertyNames && !json.properties) {
      const keys = read(json.propertyNames);
      const needsAllKeys = keys.every(({ literal }) => required.has(literal as string));
      return build.record(json, keys, readOthers, needsAllKeys);
    }

    const properties = { ...json.properties };
    // `required` may name a property that another part of the schema describes.
    for (const key of required) if (!Object.hasOwn(properties, key)) setOwn(properties, key, others ?? {});
    const fields = build.lazyFields(properties, (property, key) => {
      const shapes = read(property);
      const { default: value } = property;
      if (value === undefined) return required.has(key) ? shapes : [...shapes, undefinedShape];
      const defaulted = build.withDefault(shapes, () => (typeof value === "function" ? value() : value));
      // Some libraries list a field as required even though they put in its default.
      return required.has(key) ? build.withKey(defaulted) : defaulted;
    });
    return build.object(json, fields, readOthers);
  }

  return resolve && read(root);
}

/** Adds the fields that only `then` or `else` declares, as optional ones. */
function withConditionalFields(shapes: Shape[], branches: Shape[]): Shape[] {
  const declared = Object.fromEntries(mergedFields(branches));
  const conditional = build.lazyFields(declared, (field) => [...field, undefinedShape]);
  return shapes.map((shape) => {
    if (shape.kind === "unknown") return { kind: "object", fields: conditional };
    // Spread twice, so that the object's own fields come first and win.
    return shape.kind === "object" ? { ...shape, fields: { ...shape.fields, ...conditional, ...shape.fields } } : shape;
  });
}
