// Reads zod 4 and zod/mini from their definitions. Their JSON Schema would lose dates, coercion and `catch`.

import { getOwn } from "../../data/entries.js";
import { isPlain } from "../../data/plain.js";
import {
  enumShapes,
  intersect,
  listShape,
  literalShapes,
  objectShape,
  recordShape,
  resolveLazy,
  withCatch,
  withDefault,
  withDescription,
  withKey,
  without,
  withSchema,
} from "../shapes/build-shapes.js";
import { passesUnchanged } from "../shapes/same-value.js";
import {
  lazyFields,
  mergedFields,
  nullShape,
  restShapes,
  type Shape,
  undefinedShape,
  unknownShape,
} from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { preprocessed, validateWithZod } from "./zod-parse.js";

export interface Zod4Schema extends StandardSchema {
  readonly _zod: { readonly def: Zod4Definition; readonly values?: unknown };
  readonly description?: string;
}

type Zod4Definition =
  | { type: "string" | "number" | "boolean" | "null" | "undefined" | "void" | "never" }
  | { type: "template_literal" | "transform" }
  | { type: "date" | "bigint"; coerce?: boolean }
  | { type: "literal"; values: unknown[] }
  | { type: "enum"; entries: Record<string, unknown> }
  | { type: "array"; element: Zod4Schema }
  | { type: "tuple"; items: Zod4Schema[]; rest: Zod4Schema | null }
  | { type: "object"; shape: Record<string, Zod4Schema>; catchall?: Zod4Schema }
  | { type: "record"; keyType: Zod4Schema; valueType: Zod4Schema; partial?: boolean }
  | { type: "union"; options: Zod4Schema[] }
  | { type: "intersection"; left: Zod4Schema; right: Zod4Schema }
  | { type: "optional" | "nullable" | "nonoptional" | "readonly" | "success" | "catch"; innerType: Zod4Schema }
  | { type: "default" | "prefault"; innerType: Zod4Schema; defaultValue: unknown }
  | { type: "pipe"; in: Zod4Schema; out: Zod4Schema }
  | { type: "lazy"; getter: () => Zod4Schema };

/** Where zod keeps descriptions. A schema of zod/mini has no property that leads there. */
type Zod4Globals = { __zod_globalRegistry?: { get(schema: object): { description?: string } | undefined } };

export function zod4Shapes(schema: Zod4Schema): Shape[] {
  const description = schema.description ?? (globalThis as Zod4Globals).__zod_globalRegistry?.get(schema)?.description;
  return withSchema(withDescription(readZod4(schema), description), schema);
}

/** Whether validating `value` may run a transform. */
function meetsTransform(shapes: readonly Shape[], value: unknown): boolean {
  if (shapes.some(({ transforms }) => transforms)) return true;
  if (!isPlain(value)) return false;
  return (
    [...mergedFields(shapes)].some(([key, field]) => meetsTransform(field, getOwn(value, key))) ||
    Object.values(value).some((part) => meetsTransform(restShapes(shapes), part))
  );
}

/** A `default` is an output, which is never validated. It serves as an input only if `schema` passes it unchanged. */
function asInput(schema: Zod4Schema, output: unknown): unknown {
  if (meetsTransform(zod4Shapes(schema), output)) return undefined;
  return passesUnchanged(() => validateWithZod(schema, output), output) ? output : undefined;
}

function readZod4(schema: Zod4Schema): Shape[] {
  const { def } = schema._zod;
  switch (def.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return [{ kind: def.type }];
    case "template_literal":
      return [{ kind: "string" }];
    case "date":
    case "bigint":
      return [{ kind: def.type, coerces: def.coerce === true }];
    case "undefined":
    case "void":
      return withKey([undefinedShape]);
    case "never":
      return [];
    case "literal":
      return literalShapes(def.values);
    case "enum":
      return enumShapes(def.entries);
    case "array":
      return [listShape(() => zod4Shapes(def.element))];
    case "tuple":
      return [listShape(() => (def.rest ? zod4Shapes(def.rest) : [unknownShape]), lazyFields(def.items, zod4Shapes))];
    case "object":
      return [
        objectShape(def, lazyFields(def.shape, zod4Shapes), () => (def.catchall ? zod4Shapes(def.catchall) : [])),
      ];
    case "record": {
      // Older versions make `partialRecord` by hiding the keys' values.
      const needsAllKeys = !def.partial && !!def.keyType._zod.values;
      return [recordShape(def, zod4Shapes(def.keyType), () => zod4Shapes(def.valueType), needsAllKeys)];
    }
    case "union":
      return def.options.flatMap(zod4Shapes);
    case "intersection":
      return intersect(zod4Shapes(def.left), zod4Shapes(def.right));
    case "optional":
      return [...zod4Shapes(def.innerType), undefinedShape];
    case "nullable":
      return [...zod4Shapes(def.innerType), nullShape];
    case "nonoptional":
      // A default inside still applies.
      return withKey(zod4Shapes(def.innerType).filter(({ kind, getDefault }) => kind !== "undefined" || getDefault));
    case "default":
      return withDefault(without(zod4Shapes(def.innerType), "undefined"), () =>
        asInput(def.innerType, def.defaultValue),
      );
    case "prefault":
      return withDefault(without(zod4Shapes(def.innerType), "undefined"), () => def.defaultValue);
    case "catch":
      return withCatch(zod4Shapes(def.innerType));
    case "readonly":
    case "success":
      return zod4Shapes(def.innerType);
    case "pipe": {
      // `z.preprocess` is a pipe that starts with a transform.
      const shapes =
        def.in._zod.def.type === "transform" ? preprocessed(zod4Shapes(def.out), schema) : zod4Shapes(def.in);
      return shapes.map((shape) => ({ ...shape, transforms: true }));
    }
    case "lazy":
      return zod4Shapes(resolveLazy(def.getter));
    default:
      return [unknownShape];
  }
}
