import { holderShape, intersect, literalShape, type Shape, unset } from "./shape.js";

/** The fields by which schemas describe themselves. Zod keeps them in `_zod.def` or, in version 3, `_def`. */
export interface OwnFields {
  _zod?: { def: OwnFields };
  _def?: OwnFields;
  typeName?: string;
  /** The kind, except in zod 3, where it is an array's item or a brand's base. */
  type?: string | OwnFields;
  // Wrappers and pipes
  innerType?: OwnFields;
  wrapped?: OwnFields;
  schema?: OwnFields;
  getter?: () => OwnFields;
  in?: OwnFields;
  out?: OwnFields;
  fallback?: unknown;
  // Literals, enums, unions and intersections
  literal?: unknown;
  values?: object;
  options?: OwnFields[];
  left?: OwnFields;
  right?: OwnFields;
  // Objects and records
  shape?: Record<string, OwnFields> | (() => Record<string, OwnFields>);
  entries?: Record<string, OwnFields>;
  catchall?: OwnFields;
  keyType?: OwnFields;
  key?: OwnFields;
  valueType?: OwnFields;
  value?: OwnFields;
  // Arrays and tuples
  element?: OwnFields;
  item?: OwnFields;
  items?: OwnFields[];
  rest?: OwnFields;
}

/** The shapes that a schema of zod 3, zod 4 or valibot allows as its input. */
export function ownShapes(schema: OwnFields): Shape[] {
  const own = schema._zod?.def ?? schema._def ?? schema;
  const kind = `${own.typeName?.slice(3) ?? own.type}`.toLowerCase();
  const shapes = bareShapes(own, kind);
  const lacks: Shape[] = [];
  if (/optional|fault|nullish|undefined/.test(kind)) lacks.push(unset);
  if (/null/.test(kind)) lacks.push(literalShape(null));
  if (kind.startsWith("non")) return shapes.filter((shape) => lacks.every((lack) => lack.kind !== shape.kind));
  // A schema that has a value for bad input takes any text.
  return shapes.concat(lacks, kind === "catch" || "fallback" in own ? {} : []);
}

function bareShapes(own: OwnFields, kind: string): Shape[] {
  const { shape, options, left, right } = own;
  const base = own.typeName ? (own.type as OwnFields | undefined) : undefined;
  // In zod 4, `preprocess` is a pipe that starts with a transform.
  const piped = own.in?._zod?.def.type === "transform" ? own.out : own.in;
  const inner = own.innerType ?? own.wrapped ?? own.schema ?? own.getter?.() ?? piped ?? (kind === "branded" && base);
  if (inner) return ownShapes(inner);
  if (/^(string|number|boolean)$/.test(kind)) return [{ kind }];
  if (/^(null|undefined|never)$/.test(kind)) return [];
  if (/enum|picklist|^literal/.test(kind)) {
    return Object.values(options ?? own.values ?? own.entries ?? [own.literal ?? own.value ?? null]).map(literalShape);
  }
  if (/intersect/.test(kind)) return intersect((options ?? ([left, right] as OwnFields[])).map(ownShapes));
  if (options) return options.flatMap(ownShapes);
  const rest = own.element ?? own.item ?? own.rest ?? own.catchall ?? own.valueType ?? own.value ?? base;
  if (/array|tuple/.test(kind)) return [holderShape("array", ownShapes, own.items, rest)];
  if (!/object|record/.test(kind)) return [{}];
  const fields = typeof shape === "function" ? shape() : (shape ?? own.entries);
  return [holderShape("object", ownShapes, fields, rest, own.keyType ?? own.key)];
}
