// Runs the transformations and the default of one effect field. A field is no Standard Schema, so it cannot be asked to
// validate on its own, which `skipValidation` and `describeEnv` need.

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

export interface Decodable {
  /** The steps from the output back to the input. */
  readonly encoding?: readonly { readonly to: Decodable; readonly transformation: { readonly decode?: Getter } }[];
  readonly _tag: string;
  readonly propertySignatures?: readonly { readonly name: PropertyKey; readonly type: Decodable }[];
  readonly indexSignatures?: readonly { readonly type: Decodable }[];
  /** The elements of a tuple, and the items of an array. */
  readonly elements?: readonly Decodable[];
  readonly rest?: readonly Decodable[];
  /** The members of a union. */
  readonly types?: readonly Decodable[];
}

/** Thrown where only effect itself could go on: a step failed, has yet to run, or is of an unknown kind. */
class Undecided extends Error {}

function resultOf<Value>(effect: Effect<Value>): Value {
  if (effect._tag !== "Success") throw new Undecided();
  return effect.value;
}

function runGetter(getter: Getter | undefined, input: unknown): unknown {
  const option: Option = input === undefined ? { _tag: "None" } : { _tag: "Some", value: input };
  const valueIn = (output: Option): unknown => (output._tag === "Some" ? output.value : undefined);
  switch (getter?._tag) {
    case "Passthrough":
      return input;
    case "Transform":
      return input === undefined ? undefined : getter.transform(input);
    case "TransformEffect":
      return input === undefined ? undefined : resultOf(getter.transform(input, {}));
    case "TransformOptional":
      return valueIn(getter.transform(option));
    case "TransformOptionalEffect":
      return valueIn(resultOf(getter.transform(option, {})));
    default:
      throw new Undecided();
  }
}

function decode(node: Decodable, input: unknown): unknown {
  const value = (node.encoding ?? []).reduceRight(
    (encoded, { to, transformation }) => runGetter(transformation.decode, decode(to, encoded)),
    input,
  );
  if (value === undefined || value === null) return value;
  if (node._tag === "Objects" && isPlainObject(value)) return decodeObject(node, value);
  if (node._tag === "Arrays" && Array.isArray(value)) {
    return value.map((part, index) => decode(node.elements?.[index] ?? node.rest?.[0] ?? { _tag: "Unknown" }, part));
  }
  // An optional or nullable field is a union that has one other member.
  const members = (node.types ?? []).filter(({ _tag }) => _tag !== "Undefined" && _tag !== "Null");
  if (members.length > 1 && members.some(({ encoding }) => encoding)) throw new Undecided();
  return members[0] && members.length === 1 ? decode(members[0], value) : value;
}

function decodeObject(
  { propertySignatures = [], indexSignatures = [] }: Decodable,
  object: Record<string, unknown>,
): object {
  const values = indexSignatures[0]?.type;
  const entries = values ? mapEntries(object, (key, value) => [key, decode(values, value)]) : {};
  const fields = propertySignatures.map(({ name, type }) => [name, decode(type, getOwn(object, name))]);
  return { ...entries, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
}

function unlessUndecided(compute: () => unknown): unknown {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** What the field `node` gives for an input that it accepts, or `undefined` if that takes effect's runtime. */
export function decodeField(node: Decodable, input: unknown): unknown {
  return unlessUndecided(() => decode(node, input));
}

/** The default that the first step puts in. One that a later step puts in is no input. */
export function defaultInput(node: Decodable): unknown {
  const first = node.encoding?.at(-1);
  if (first?.to.encoding) return defaultInput(first.to);
  const getter = first?.transformation.decode;
  return getter?._tag === "TransformOptionalEffect" ? unlessUndecided(() => runGetter(getter, undefined)) : undefined;
}
