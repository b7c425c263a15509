import { holderShape, intersect, literalShape, type Shape, unset } from "./shape.js";

/** The keywords of JSON Schema that bear on names and kinds. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
  patternProperties?: Record<string, JsonSchema>;
  propertyNames?: JsonSchema;
  prefixItems?: JsonSchema[];
  items?: JsonSchema;
}

/** The shapes that a JSON Schema document allows. */
export function jsonShapes(root: JsonSchema): Shape[] {
  function shapesOf(node: JsonSchema): Shape[] {
    const { $ref, type, allOf } = node;
    const options = node.anyOf ?? node.oneOf;
    const literals = node.const === undefined ? node.enum : [node.const];
    if ($ref) {
      let target: unknown = root;
      for (const step of $ref.split("/").slice(1)) {
        target = (target as Record<string, unknown> | undefined)?.[step.replaceAll("~1", "/").replaceAll("~0", "~")];
      }
      return shapesOf(target ?? {});
    }
    if (literals) return literals.map(literalShape);
    if (!type) return options?.flatMap(shapesOf) ?? (allOf ? intersect(allOf.map(shapesOf)) : [{}]);

    const required = new Set(node.required);
    // A required field with a default is zod's `catch`, which takes any text.
    const fieldShapes = (field: JsonSchema, key?: string): Shape[] =>
      shapesOf(field).concat(
        key === undefined ? [] : !required.has(key) ? unset : field.default === undefined ? [] : {},
      );
    const rest = node.additionalProperties || Object.values(node.patternProperties ?? {})[0];
    return [type].flat().map((kind) => {
      if (kind === "object") return holderShape(kind, fieldShapes, node.properties, rest, node.propertyNames);
      if (kind === "array") return holderShape(kind, shapesOf, node.prefixItems, node.items);
      if (kind === "null") return literalShape(null);
      return { kind: kind === "integer" ? "number" : kind };
    });
  }
  return shapesOf(root);
}
