// Reads zod from its definitions. Zod 3 has no JSON Schema, and that of zod 4 would lose dates, coercion and `catch`.

import { getOwn } from "../../data/entries.js";
import { isPlain } from "../../data/plain.js";
import * as build from "../shapes/build-shapes.js";
import { passesUnchanged } from "../shapes/same-value.js";
import { mergedFields, nullShape, restShapes, type Shape, undefinedShape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { type Library, standardShapes } from "./library.js";
import { preprocessed, validateWithZod } from "./zod-parse.js";

type ZodSchema = StandardSchema & { readonly description?: string } & (
    | { readonly _zod: { readonly def: Zod4Definition; readonly values?: unknown } }
    | { readonly _def: Zod3Definition; isOptional(): boolean }
  );

type Zod4Definition =
  | { type: "string" | "undefined" | "void" | "template_literal" | "transform" }
  | { type: "date" | "bigint"; coerce?: boolean }
  | { type: "literal"; values: unknown[] }
  | { type: "enum"; entries: Record<string, unknown> }
  | { type: "array"; element: ZodSchema }
  | { type: "tuple"; items: ZodSchema[]; rest: ZodSchema | null }
  | { type: "object"; shape: Record<string, ZodSchema>; catchall?: ZodSchema }
  | { type: "record"; keyType: ZodSchema; valueType: ZodSchema; partial?: boolean }
  | { type: "union"; options: ZodSchema[] }
  | { type: "intersection"; left: ZodSchema; right: ZodSchema }
  | { type: "optional" | "nullable" | "nonoptional" | "readonly" | "success" | "catch"; innerType: ZodSchema }
  | { type: "default" | "prefault"; innerType: ZodSchema; defaultValue: unknown }
  | { type: "pipe"; in: ZodSchema; out: ZodSchema }
  | { type: "lazy"; getter: () => ZodSchema };

type Zod3Definition =
  | { typeName: "ZodNumber" | "ZodAny" | "ZodUnknown" | "ZodUndefined" | "ZodVoid" }
  | { typeName: "ZodString" | "ZodBoolean"; coerce: boolean }
  | { typeName: "ZodLiteral"; value: unknown }
  | { typeName: "ZodEnum" | "ZodNativeEnum"; values: Record<string, unknown> }
  | { typeName: "ZodArray" | "ZodBranded"; type: ZodSchema }
  | { typeName: "ZodObject"; shape: () => Record<string, ZodSchema>; catchall: ZodSchema }
  | { typeName: "ZodDiscriminatedUnion"; options: ZodSchema[] }
  | { typeName: "ZodOptional" | "ZodDefault"; innerType: ZodSchema; defaultValue: () => unknown }
  | { typeName: "ZodEffects"; schema: ZodSchema; effect: { type: string } }
  | { typeName: "ZodPipeline"; in: ZodSchema };

/** Where zod keeps descriptions. A schema of zod/mini has no property that leads there. */
type Zod4Globals = { __zod_globalRegistry?: { get(schema: object): { description?: string } | undefined } };

function zodShapes(schema: ZodSchema): Shape[] {
  if (!("_zod" in schema)) return build.annotate(readZod3(schema._def, schema), schema.description, schema);
  const description = schema.description ?? (globalThis as Zod4Globals).__zod_globalRegistry?.get(schema)?.description;
  return build.annotate(readZod4(schema._zod.def, schema), description, schema);
}

/** The values of a TypeScript enum, less the names that a numeric one maps its numbers back to. */
function enumShapes(members: Readonly<Record<string, unknown>>): Shape[] {
  const isReverseMapping = (key: string, value: unknown): boolean =>
    typeof value === "string" && typeof members[value] === "number" && String(members[value]) === key;
  const entries = Object.entries(members).filter(([key, value]) => !isReverseMapping(key, value));
  return build.literals(entries.map(([, value]) => value));
}

/** Whether validating `value` may run a transform. */
function meetsTransform(shapes: readonly Shape[], value: unknown): boolean {
  if (shapes.some(({ transforms }) => transforms)) return true;
  if (!isPlain(value)) return false;
  if ([...mergedFields(shapes)].some(([key, field]) => meetsTransform(field, getOwn(value, key)))) return true;
  return Object.values(value).some((part) => meetsTransform(restShapes(shapes), part));
}

/** A `default` is an output, which is never validated. It serves as an input only if `schema` passes it unchanged. */
function asInput(schema: ZodSchema, output: unknown): unknown {
  if (meetsTransform(zodShapes(schema), output)) return undefined;
  return passesUnchanged(() => validateWithZod(schema, output), output) ? output : undefined;
}

function readZod4(def: Zod4Definition, schema: ZodSchema): Shape[] {
  switch (def.type) {
    case "template_literal":
      return [{ kind: "string" }];
    case "date":
    case "bigint":
      return [{ kind: def.type, coerces: def.coerce === true }];
    case "undefined":
    case "void":
      return build.withKey([undefinedShape]);
    case "literal":
      return build.literals(def.values);
    case "enum":
      return enumShapes(def.entries);
    case "array":
      return [build.list(zodShapes, def.element)];
    case "tuple":
      return [build.list(zodShapes, def.rest, def.items)];
    case "object":
      return [build.object(def, build.lazyFields(def.shape, zodShapes), () => def.catchall && zodShapes(def.catchall))];
    case "record": {
      // Older versions make `partialRecord` by hiding the keys' values.
      const needsAllKeys = !def.partial && "_zod" in def.keyType && !!def.keyType._zod.values;
      return [build.record(schema, zodShapes(def.keyType), () => zodShapes(def.valueType), needsAllKeys)];
    }
    case "union":
      return def.options.flatMap(zodShapes);
    case "intersection":
      return build.intersect(zodShapes(def.left), zodShapes(def.right));
    case "optional":
      return [...zodShapes(def.innerType), undefinedShape];
    case "nullable":
      return [...zodShapes(def.innerType), nullShape];
    case "nonoptional":
      // A default inside still applies.
      return build.withKey(
        zodShapes(def.innerType).filter(({ kind, getDefault }) => kind !== "undefined" || getDefault),
      );
    case "default":
      return build.withDefault(build.without(zodShapes(def.innerType), "undefined"), () =>
        asInput(def.innerType, def.defaultValue),
      );
    case "prefault":
      return build.withDefault(build.without(zodShapes(def.innerType), "undefined"), () => def.defaultValue);
    case "catch":
      return build.withCatch(zodShapes(def.innerType));
    case "readonly":
    case "success":
      return zodShapes(def.innerType);
    case "pipe": {
      // `z.preprocess` is a pipe that starts with a transform.
      const isPreprocess = "_zod" in def.in && def.in._zod.def.type === "transform";
      const shapes = isPreprocess ? preprocessed(zodShapes(def.out), schema) : zodShapes(def.in);
      return shapes.map((shape) => ({ ...shape, transforms: true }));
    }
    case "lazy":
      return zodShapes(build.resolveLazy(def.getter));
    default:
      return build.scalar(def.type);
  }
}

/** What `any` lets through unset, a later check is there to refuse. `z.custom` is such a check. */
function checkedFurther(schema: ZodSchema): Shape[] {
  return zodShapes(schema).map((shape) => ({ ...shape, passesUnset: false }));
}

/** The types in which zod 3 differs from zod 4. */
function readZod3(def: Zod3Definition, schema: ZodSchema & { isOptional(): boolean }): Shape[] {
  switch (def.typeName) {
    case "ZodString":
      // Coercion makes a string or a boolean of `undefined` too.
      return [{ kind: "string", passesUnset: def.coerce && schema.isOptional() }];
    case "ZodBoolean":
      return [{ kind: "boolean", passesUnset: def.coerce }];
    case "ZodAny":
    case "ZodUnknown":
      return [{ kind: "unknown", passesUnset: true }];
    case "ZodUndefined":
    case "ZodVoid":
      return [undefinedShape];
    case "ZodLiteral":
      return build.literals([def.value]);
    case "ZodEnum":
    case "ZodNativeEnum":
      return enumShapes(def.values);
    case "ZodArray":
      return [build.list(zodShapes, def.type)];
    case "ZodObject":
      return [build.object(def, build.lazyFields(def.shape(), zodShapes), () => zodShapes(def.catchall))];
    case "ZodDiscriminatedUnion":
      return def.options.flatMap(zodShapes);
    case "ZodOptional":
      // It comes first, since a default inside does not apply.
      return [undefinedShape, ...zodShapes(def.innerType)];
    case "ZodDefault":
      return build.withDefault(zodShapes(def.innerType), def.defaultValue);
    case "ZodBranded":
      return zodShapes(def.type);
    case "ZodEffects":
      if (def.effect.type === "preprocess") return preprocessed(zodShapes(def.schema), schema);
      return def.effect.type === "refinement" ? checkedFurther(def.schema) : zodShapes(def.schema);
    case "ZodPipeline":
      return checkedFurther(def.in);
    default:
      // The others have the same parts under a shorter name: `ZodTuple` is `tuple`.
      return readZod4({ ...def, type: def.typeName.replace("Zod", "").toLowerCase() } as Zod4Definition, schema);
  }
}

const zodDefaultMessages = [
  /^Invalid input(?:$|: expected )/,
  /^Invalid (?:option: expected|enum value\.|literal value,|discriminator value\.) /,
  /^Too (?:small|big): expected /,
  // Zod 3
  /^(?:Required|Invalid date|Expected \w+, received \w+)$/,
  /^Number must be (?:greater|less) than /,
];

/** Both versions call themselves "zod". */
export const zod: Library = {
  readShapes: (schema) =>
    "_zod" in schema || "_def" in schema ? zodShapes(schema as ZodSchema) : standardShapes(schema),
  advice: "pass the zod schema itself",
  definitionOf: (schema) => schema,
  isDefaultMessage: ({ message }) => zodDefaultMessages.some((wording) => wording.test(message)),
  validate: validateWithZod,
};
