/**
 * The fields by which a schema describes itself: the keywords of JSON Schema, and their counterparts in zod and valibot.
 * Zod keeps them in `_zod.def` or, in version 3, `_def`.
 */
export interface SchemaFields {
  _zod?: { def: SchemaFields };
  _def?: SchemaFields;
  /** The kind in zod 3, after `Zod`. */
  typeName?: string;
  /** The kind or kinds, except in zod 3, where it is an array's item or a brand's base. */
  type?: string | string[] | SchemaFields;

  // Literals and enums
  const?: unknown;
  literal?: unknown;
  enum?: object;
  values?: object;

  // Objects and records
  properties?: Record<string, SchemaFields>;
  shape?: Record<string, SchemaFields> | (() => Record<string, SchemaFields>);
  entries?: Record<string, SchemaFields>;
  required?: string[];
  propertyNames?: SchemaFields;
  keyType?: SchemaFields;
  key?: SchemaFields;
  additionalProperties?: SchemaFields;
  patternProperties?: Record<string, SchemaFields>;
  catchall?: SchemaFields;
  valueType?: SchemaFields;
  value?: SchemaFields;

  // Arrays and tuples
  prefixItems?: SchemaFields[];
  /** A tuple's elements, except in JSON Schema, where it is an array's item. */
  items?: SchemaFields[] | SchemaFields;
  element?: SchemaFields;
  item?: SchemaFields;
  rest?: SchemaFields;

  // Unions and intersections
  anyOf?: SchemaFields[];
  oneOf?: SchemaFields[];
  allOf?: SchemaFields[];
  options?: SchemaFields[];
  left?: SchemaFields;
  right?: SchemaFields;

  // Wrappers, pipes and references
  innerType?: SchemaFields;
  wrapped?: SchemaFields;
  schema?: SchemaFields;
  effect?: { type: string };
  in?: SchemaFields;
  out?: SchemaFields;
  getter?: () => SchemaFields;
  $ref?: string;
  default?: unknown;
  fallback?: unknown;
}
