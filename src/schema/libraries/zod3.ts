// Reads zod 3 from its definitions. It has no JSON Schema.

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
  withSchema,
} from "../shapes/build-shapes.js";
import { lazyFields, nullShape, type Shape, undefinedShape, unknownShape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { preprocessed } from "./zod-parse.js";

export interface Zod3Schema extends StandardSchema {
  readonly _def: Zod3Definition & { readonly description?: string };
  isOptional(): boolean;
}

type Zod3Definition =
  | { typeName: "ZodNumber" | "ZodNull" | "ZodUndefined" | "ZodVoid" | "ZodNever" | "ZodAny" | "ZodUnknown" }
  | { typeName: "ZodString" | "ZodBoolean" | "ZodDate" | "ZodBigInt"; coerce: boolean }
  | { typeName: "ZodLiteral"; value: unknown }
  | { typeName: "ZodEnum"; values: string[] }
  | { typeName: "ZodNativeEnum"; values: Record<string, unknown> }
  | { typeName: "ZodArray" | "ZodBranded"; type: Zod3Schema }
  | { typeName: "ZodTuple"; items: Zod3Schema[]; rest: Zod3Schema | null }
  | { typeName: "ZodObject"; shape: () => Record<string, Zod3Schema>; catchall: Zod3Schema }
  | { typeName: "ZodRecord"; keyType: Zod3Schema; valueType: Zod3Schema }
  | { typeName: "ZodUnion" | "ZodDiscriminatedUnion"; options: Zod3Schema[] }
  | { typeName: "ZodIntersection"; left: Zod3Schema; right: Zod3Schema }
  | { typeName: "ZodOptional" | "ZodNullable" | "ZodReadonly" | "ZodCatch"; innerType: Zod3Schema }
  | { typeName: "ZodDefault"; innerType: Zod3Schema; defaultValue: () => unknown }
  | { typeName: "ZodEffects"; schema: Zod3Schema; effect: { type: string } }
  | { typeName: "ZodPipeline"; in: Zod3Schema }
  | { typeName: "ZodLazy"; getter: () => Zod3Schema };

export function zod3Shapes(schema: Zod3Schema): Shape[] {
  return withSchema(withDescription(readZod3(schema), schema._def.description), schema);
}

/** What `any` lets through unset, a later check is there to refuse. `z.custom` is such a check. */
function checkedFurther(schema: Zod3Schema): Shape[] {
  return zod3Shapes(schema).map((shape) => ({ ...shape, passesUnset: false }));
}

function readZod3(schema: Zod3Schema): Shape[] {
  const def = schema._def;
  switch (def.typeName) {
    case "ZodString":
      // Coercion makes a string or a boolean of `undefined` too.
      return [{ kind: "string", passesUnset: def.coerce && schema.isOptional() }];
    case "ZodNumber":
      return [{ kind: "number" }];
    case "ZodBoolean":
      return [{ kind: "boolean", passesUnset: def.coerce }];
    case "ZodAny":
    case "ZodUnknown":
      return [{ kind: "unknown", passesUnset: true }];
    case "ZodDate":
      return [{ kind: "date", coerces: def.coerce }];
    case "ZodBigInt":
      return [{ kind: "bigint", coerces: def.coerce }];
    case "ZodNull":
      return [nullShape];
    case "ZodUndefined":
    case "ZodVoid":
      return [undefinedShape];
    case "ZodNever":
      return [];
    case "ZodLiteral":
      return literalShapes([def.value]);
    case "ZodEnum":
      return literalShapes(def.values);
    case "ZodNativeEnum":
      return enumShapes(def.values);
    case "ZodArray":
      return [listShape(() => zod3Shapes(def.type))];
    case "ZodTuple":
      return [listShape(() => (def.rest ? zod3Shapes(def.rest) : [unknownShape]), lazyFields(def.items, zod3Shapes))];
    case "ZodObject":
      return [objectShape(def, lazyFields(def.shape(), zod3Shapes), () => zod3Shapes(def.catchall))];
    case "ZodRecord":
      return [recordShape(def, zod3Shapes(def.keyType), () => zod3Shapes(def.valueType))];
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return def.options.flatMap(zod3Shapes);
    case "ZodIntersection":
      return intersect(zod3Shapes(def.left), zod3Shapes(def.right));
    case "ZodOptional":
      // It comes first, since a default inside does not apply.
      return [undefinedShape, ...zod3Shapes(def.innerType)];
    case "ZodNullable":
      return [...zod3Shapes(def.innerType), nullShape];
    case "ZodDefault":
      return withDefault(zod3Shapes(def.innerType), def.defaultValue);
    case "ZodCatch":
      return withCatch(zod3Shapes(def.innerType));
    case "ZodReadonly":
      return zod3Shapes(def.innerType);
    case "ZodBranded":
      return zod3Shapes(def.type);
    case "ZodEffects":
      if (def.effect.type === "preprocess") return preprocessed(zod3Shapes(def.schema), schema);
      return def.effect.type === "refinement" ? checkedFurther(def.schema) : zod3Shapes(def.schema);
    case "ZodPipeline":
      return checkedFurther(def.in);
    case "ZodLazy":
      return zod3Shapes(resolveLazy(def.getter));
    default:
      return [unknownShape];
  }
}
