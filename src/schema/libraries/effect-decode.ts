// Runs the transformations and the default of one effect field. A field is no Standard Schema, so it cannot be asked to
// validate on its own, which `skipValidation` and `describeEnv` need.

import { attempt } from "../../data/attempt.js";
import { getOwn, mapEntries } from "../../data/entries.js";
import { isPlainObject } from "../../data/plain.js";

type Option = { readonly _tag: "Some"; readonly value: unknown } | { readonly _tag: "None" };

/** An effect that is already done is its own result. Any other needs effect's runtime. */
type Effect<Value> = { readonly _tag?: string; readonly value: Value };

type Getter =
  | { readonly _tag: "Passthrough" }
  | { readonly _tag: "Transform"; transform(input: unknown): unknown }
  | { readonly _tag: "TransformEffect"; transform(input: unknown, options: object): Effect<unknown> }
  | { readonly _tag: "TransformOptional"; transform(input: Option): Option }
  | { readonly _tag: "TransformOptionalEffect"; transform(input: Option, options: object): Effect<Option> };

interface Annotated {
  readonly annotations?: { readonly description?: unknown; readonly representation?: { readonly id?: string } };
}

type Signature = { type: EffectNode };

export type EffectNode = Annotated & {
  readonly checks?: readonly Annotated[];
  readonly context?: Annotated & { readonly isOptional: boolean };
  /** The steps from the output back to the input. */
  readonly encoding?: readonly { readonly to: EffectNode; readonly transformation: { readonly decode?: Getter } }[];
} & (
    | { _tag: "TemplateLiteral" | "Declaration" | "Null" | "Undefined" | "Void" }
    | { _tag: "Literal"; literal: unknown }
    | { _tag: "Enum"; enums: [name: string, value: unknown][] }
    | { _tag: "Arrays"; elements: EffectNode[]; rest: EffectNode[] }
    | { _tag: "Objects"; propertySignatures: (Signature & { name: string })[]; indexSignatures: Signature[] }
    | { _tag: "Union"; types: EffectNode[] }
    | { _tag: "Suspend"; thunk: () => EffectNode }
  );

/** Thrown where only effect itself could go on: a step failed, has yet to run, or is of an unknown kind. */
class Undecided extends Error {}

function resultOf<Value>(effect: Effect<Value>): Value {
  if (effect._tag !== "Success") throw new Undecided();
  return effect.value;
}

function runGetter(getter: Getter | undefined, input: unknown): unknown {
  const option: Option = input === undefined ? { _tag: "None" } : { _tag: "Some", value: input };
  const valueIn = (output: Option): unknown => (output._tag === "Some" ? output.value : undefined);
  if (getter?._tag === "TransformOptional") return valueIn(getter.transform(option));
  if (getter?._tag === "TransformOptionalEffect") return valueIn(resultOf(getter.transform(option, {})));
  if (getter?._tag === "Transform") return input === undefined ? input : getter.transform(input);
  if (getter?._tag === "TransformEffect") return input === undefined ? input : resultOf(getter.transform(input, {}));
  if (getter?._tag === "Passthrough") return input;
  throw new Undecided();
}

function decode(node: EffectNode, input: unknown): unknown {
  const value = (node.encoding ?? []).reduceRight(
    (encoded, { to, transformation }) => runGetter(transformation.decode, decode(to, encoded)),
    input,
  );
  if (node._tag === "Objects" && isPlainObject(value)) {
    const values = node.indexSignatures[0]?.type;
    const entries = values && mapEntries(value, (key, part) => [key, decode(values, part)]);
    const fields = node.propertySignatures.map(({ name, type }) => [name, decode(type, getOwn(value, name))]);
    return { ...entries, ...Object.fromEntries(fields.filter(([, part]) => part !== undefined)) };
  }
  if (node._tag === "Arrays" && Array.isArray(value)) {
    return value.map((part, index) => decode(node.elements[index] ?? node.rest[0] ?? { _tag: "Void" }, part));
  }
  if (node._tag !== "Union" || value === undefined || value === null) return value;
  // An optional or nullable field is a union that has one other member.
  const members = node.types.filter(({ _tag }) => _tag !== "Undefined" && _tag !== "Null");
  if (members.length > 1 && members.some(({ encoding }) => encoding)) throw new Undecided();
  return members[0] && members.length === 1 ? decode(members[0], value) : value;
}

/** What the field `node` gives for an input that it accepts, or `undefined` if that takes effect's runtime. */
export function decodeField(node: EffectNode, input: unknown): unknown {
  try {
    return decode(node, input);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** The default that the first step puts in. One that a later step puts in is no input. */
export function defaultInput(node: EffectNode): unknown {
  const first = node.encoding?.at(-1);
  if (first?.to.encoding) return defaultInput(first.to);
  const getter = first?.transformation.decode;
  return getter?._tag === "TransformOptionalEffect" ? attempt(() => runGetter(getter, undefined)) : undefined;
}
