// Runs the transformations and the default of one effect field. A field is no Standard Schema, so it cannot be asked to
// validate on its own, which `skipValidation` and `describeEnv` need.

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
  /** The items of an array. */
  readonly rest?: readonly Decodable[];
  /** The members of a union. */
  readonly types?: readonly Decodable[];
}

function resultOf<Value>(effect: Effect<Value>): Value {
  if (effect._tag !== "Success") throw new Error("The effect failed, or has yet to run");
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
      throw new Error("The step is of an unknown kind");
  }
}

function decode(node: Decodable, input: unknown): unknown {
  const value = (node.encoding ?? []).reduceRight(
    (encoded, { to, transformation }) => runGetter(transformation.decode, decode(to, encoded)),
    input,
  );
  if (value === undefined || value === null) return value;
  const [item] = node.rest ?? [];
  if (item && Array.isArray(value)) return value.map((part) => decode(item, part));
  // An optional or nullable field is a union that has one other member.
  const [member, ...others] = (node.types ?? []).filter(({ _tag }) => _tag !== "Undefined" && _tag !== "Null");
  return member && others.length === 0 ? decode(member, value) : value;
}

/** What the field `node` gives for an input that it accepts, or `undefined` if that takes effect's runtime. */
export function decodeField(node: Decodable, input: unknown): unknown {
  try {
    return decode(node, input);
  } catch {
    return undefined;
  }
}
