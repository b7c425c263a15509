// Reads effect 4 from its syntax tree. Its JSON Schema describes a JSON encoding, which is not what `validate` takes:
// there a date is a string, and `undefined` is `null`.

import * as build from "../shapes/build-shapes.js";
import { type Shape, undefinedShape, unknownShape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { decodeField, defaultInput, type EffectNode } from "./effect-decode.js";
import type { Library } from "./library.js";

interface EffectSchema extends StandardSchema {
  readonly ast?: EffectNode;
}

function effectShapes(node: EffectNode): Shape[] {
  const input = node.encoding?.at(-1)?.to;
  const shapes = input ? effectShapes(input) : readEffect(node);
  const isOptional = !input && node.context?.isOptional;
  const descriptions = [node, ...(node.checks ?? []), node.context].map((part) => part?.annotations?.description);
  return build.annotate(isOptional ? [...shapes, undefinedShape] : shapes, descriptions.filter(Boolean).at(-1));
}

function fieldShapes(node: EffectNode): Shape[] {
  const decode = (input: unknown): unknown => decodeField(node, input);
  const unset = node.encoding && { getDefault: () => defaultInput(node) };
  return effectShapes(node).map((shape) => ({ ...shape, decode, ...(shape.kind === "undefined" && unset) }));
}

function readEffect(node: EffectNode): Shape[] {
  switch (node._tag) {
    case "TemplateLiteral":
      return [{ kind: "string" }];
    case "Declaration":
      return [node.annotations?.representation?.id === "effect/schema/Date" ? { kind: "date" } : unknownShape];
    case "Undefined":
    case "Void":
      return build.withKey([undefinedShape]);
    case "Literal":
      return build.literals([node.literal]);
    case "Enum":
      return build.literals(node.enums.map(([, value]) => value));
    case "Arrays":
      return [build.list(effectShapes, node.rest[0], node.elements)];
    case "Objects": {
      const types = Object.fromEntries(node.propertySignatures.map(({ name, type }) => [name, type]));
      const fields = build.lazyFields(types, fieldShapes);
      return [build.object(node, fields, () => node.indexSignatures.flatMap(({ type }) => fieldShapes(type)))];
    }
    case "Union":
      return node.types.flatMap(effectShapes);
    case "Suspend":
      return effectShapes(build.resolveLazy(node.thunk));
    default:
      return build.scalar(node._tag.toLowerCase());
  }
}

const wrongType = /^Expected (?:string|number|boolean|bigint|object|array|a valid Date|["\d{]|true|false)/;

export const effect: Library<EffectSchema> = {
  // Effect 3 has another tree, and no Standard JSON Schema.
  readShapes: ({ ast, "~standard": { jsonSchema } }) => (ast && jsonSchema ? effectShapes(ast) : undefined),
  advice: "use effect 4, and pass Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema))",
  definitionOf: ({ ast }) => ast,
  isDefaultMessage: ({ message }) => message === "Missing key" || wrongType.test(message),
  issueWithoutPath: "threw",
  reportsMissingKeys: true,
};
