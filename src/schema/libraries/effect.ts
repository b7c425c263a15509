// Reads effect 4 from its syntax tree. Its JSON Schema describes a JSON encoding, which is not what `validate` takes:
// there a date is a string, and `undefined` is `null`.

import { setOwn } from "../../data/own.js";
import {
  listShape,
  literalShapes,
  objectShape,
  resolveLazy,
  withDescription,
  withKey,
} from "../shapes/build-shapes.js";
import { type LazyShapes, lazyFields, nullShape, type Shape, undefinedShape, unknownShape } from "../shapes/shape.js";
import type { StandardSchema } from "../shapes/standard-schema.js";
import { type Decodable, decodeField, defaultInput } from "./effect-decode.js";
import type { Library } from "./library.js";

interface Annotated {
  readonly annotations?: { readonly description?: unknown; readonly representation?: { readonly id?: string } };
}

type EffectNode = Annotated & {
  readonly checks?: readonly Annotated[];
  readonly context?: Annotated & { readonly isOptional: boolean };
  /** The steps from the output back to the input. */
  readonly encoding?: readonly (NonNullable<Decodable["encoding"]>[number] & { readonly to: EffectNode })[];
} & (
    | { _tag: "String" | "TemplateLiteral" | "Number" | "Boolean" | "BigInt" | "Declaration" }
    | { _tag: "Null" | "Undefined" | "Void" | "Never" }
    | { _tag: "Literal"; literal: unknown }
    | { _tag: "Enum"; enums: [name: string, value: unknown][] }
    | { _tag: "Arrays"; elements: EffectNode[]; rest: EffectNode[] }
    | {
        _tag: "Objects";
        propertySignatures: { name: PropertyKey; type: EffectNode }[];
        indexSignatures: { type: EffectNode }[];
      }
    | { _tag: "Union"; types: EffectNode[] }
    | { _tag: "Suspend"; thunk: () => EffectNode }
  );

interface EffectSchema extends StandardSchema {
  readonly ast?: EffectNode;
}

function effectShapes(node: EffectNode): Shape[] {
  const input = node.encoding?.at(-1)?.to;
  const shapes = input ? effectShapes(input) : readEffect(node);
  const isOptional = !input && node.context?.isOptional;
  const descriptions = [node, ...(node.checks ?? []), node.context].map((part) => part?.annotations?.description);
  return withDescription(isOptional ? [...shapes, undefinedShape] : shapes, descriptions.filter(Boolean).at(-1));
}

function fieldShapes(node: EffectNode): Shape[] {
  const decode = (input: unknown): unknown => decodeField(node, input);
  const getDefault = (): unknown => defaultInput(node);
  return effectShapes(node).map((shape) =>
    shape.kind === "undefined" && node.encoding ? { ...shape, decode, getDefault } : { ...shape, decode },
  );
}

function readEffect(node: EffectNode): Shape[] {
  switch (node._tag) {
    case "String":
    case "TemplateLiteral":
      return [{ kind: "string" }];
    case "Number":
      return [{ kind: "number" }];
    case "Boolean":
      return [{ kind: "boolean" }];
    case "BigInt":
      return [{ kind: "bigint" }];
    case "Declaration":
      return [node.annotations?.representation?.id === "effect/schema/Date" ? { kind: "date" } : unknownShape];
    case "Null":
      return [nullShape];
    case "Undefined":
    case "Void":
      return withKey([undefinedShape]);
    case "Never":
      return [];
    case "Literal":
      return literalShapes([node.literal]);
    case "Enum":
      return literalShapes(node.enums.map(([, value]) => value));
    case "Arrays": {
      const [item] = node.rest;
      return [listShape(() => (item ? effectShapes(item) : [unknownShape]), lazyFields(node.elements, effectShapes))];
    }
    case "Objects": {
      const fields: Record<string, LazyShapes> = {};
      for (const { name, type } of node.propertySignatures) setOwn(fields, name, () => fieldShapes(type));
      return [objectShape(node, fields, () => node.indexSignatures.flatMap(({ type }) => fieldShapes(type)))];
    }
    case "Union":
      return node.types.flatMap(effectShapes);
    case "Suspend":
      return effectShapes(resolveLazy(node.thunk));
    default:
      return [unknownShape];
  }
}

export const effectLibrary: Library<EffectSchema> = {
  // Effect 3 has another tree, and no Standard JSON Schema.
  readShapes: ({ ast, "~standard": { jsonSchema } }) => (ast && jsonSchema ? effectShapes(ast) : undefined),
  advice: "use effect 4, and pass Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema))",
  definitionOf: ({ ast }) => ast,
  isDefaultMessage: ({ message }) =>
    /^(?:Missing key$|Expected (?:string|number|boolean|bigint|object|array|a valid Date|["\d{]|true|false))/.test(
      message,
    ),
  issueWithoutPath: "thrown",
  reportsMissingKeys: true,
};
