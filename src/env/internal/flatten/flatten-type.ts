import type { ConstantCase } from "../../../case/constant-case.js";
import type { IsPlainObject, Primitive } from "../../../data/plain.js";
import type { IsWide, SingleLiteral } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { MayBeAbsent, NamedKeys, Simplify } from "../../../data/types/objects.js";
import type { OptionValue } from "../../../data/types/options.js";
import type { FullPrefix } from "../names.js";

// biome-ignore lint/suspicious/noConfusingVoidType: a `void` property holds `undefined`
type Nullish = null | undefined | void;

type Printable = string | number | bigint | boolean | readonly unknown[] | { toJSON(): string | null };

/** The plain objects among the members of `Value`. */
type Groups<Value> = Value extends Primitive | Nullish | Printable
  ? never
  : IsPlainObject<Value> extends true
    ? Value
    : never;

type Holders<Value> = Groups<Value> | Extract<Value, readonly unknown[]>;

/** Twin of `print` in envy.ts. */
type Print<Value, Path extends string> = Value extends string
  ? Value
  : Value extends number | bigint | boolean
    ? `${Value extends object ? (Value extends number ? number : Value extends bigint ? bigint : boolean) : Value}`
    : Value extends Printable
      ? string
      : Value extends Nullish | Groups<Value>
        ? never
        : { error: `${Path} cannot be written to a variable` };

/**
 * A place in the config. `value` is the union of all that may stand there, with `undefined` if a parent may lack it.
 * Inside an array there are no variables, only faults to find, and `name` is `never`.
 */
type Spot = [value: unknown, name: string, path: string, ancestors: unknown];

/** Gives a shape to `unknown`, `any` and `object`. In a schema that is one variable; in a config it may be anything. */
type Shaped<Value, Unknown> = unknown extends Value
  ? Unknown
  : Value extends unknown
    ? IsEqual<Value, object> extends true
      ? Unknown
      : Value
    : never;

/** What may stand under `Key`, over all members of a union. */
type Field<Value, Key, Unknown> = Value extends unknown
  ? [Groups<Value>] extends [never]
    ? undefined
    : Key extends keyof Value
      ? Shaped<Value[Key], Unknown> | (MayBeAbsent<Value, Key> extends true ? undefined : never)
      : undefined
  : never;

type FieldSpots<Key, Value, Head extends string, Path extends string, Ancestors, Unknown> = Key extends string | number
  ? EagerTuple<
      [
        Field<Value, Key, Unknown>,
        `${Head}${ConstantCase<`${Key}`>}`,
        `${Path}${IsWide<Key> extends true ? "*" : Key}`,
        Ancestors,
      ]
    >
  : never;

/** In `keyof` alone, an index signature would swallow the named keys. */
type Fields<
  Value,
  Head extends string,
  Path extends string,
  Ancestors,
  Unknown,
  Group = Groups<Value>,
> = Group extends unknown
  ?
      | FieldSpots<keyof Group, Value, Head, Path, Ancestors, Unknown>
      | (string extends keyof Group ? FieldSpots<NamedKeys<Group>, Value, Head, Path, Ancestors, Unknown> : never)
  : never;

type Items<List, Path, Ancestors> = List extends readonly unknown[]
  ? EagerTuple<[Shaped<List[number], string>, never, Path, Ancestors]>
  : never;

type IsAncestor<Held, Ancestors> = Ancestors extends [infer Ancestor] ? IsEqual<Held, Ancestor> : false;

/** The spots one level below. Where a type recurs, one pattern stands for all the rest. */
type Below<One, Delimiter extends string, Unknown> = One extends [
  infer Value,
  infer Name extends string,
  infer Path extends string,
  infer Ancestors,
]
  ? [Holders<Value>] extends [never]
    ? never
    : true extends IsAncestor<Holders<Value>, Ancestors>
      ? [[Groups<Value>] extends [never] ? never : string, `${Name}${Delimiter}${string}`, Path, never]
      :
          | Fields<Value, `${Name}${Delimiter}`, `${Path}.`, Ancestors | EagerTuple<[Holders<Value>]>, Unknown>
          | Items<Value, Path, Ancestors | EagerTuple<[Holders<Value>]>>
  : never;

/** Goes down a level at a time. As a tail call it is not bound by the compiler's 100 levels of recursion. */
type DescendSpots<Level, Delimiter extends string, Unknown, Found = never> = [Level] extends [never]
  ? Found
  : DescendSpots<Below<Level, Delimiter, Unknown>, Delimiter, Unknown, Found | Level>;

/** Every {@link Spot} of a config. */
type Spots<Config, Head extends string, Delimiter extends string, Unknown> = DescendSpots<
  Fields<Shaped<Config, { [key: string]: string }>, Head, "", EagerTuple<[Holders<Config>]>, Unknown>,
  Delimiter,
  Unknown
>;

/** A variable, and whether it is always written. */
type Leaf = [name: string, text: unknown, isSure: boolean];

/** An index signature promises no variable, so it needs no `?`. */
type Leaves<One, Text> = One extends Spot
  ? [Print<One[0], One[2]>] extends [never]
    ? never
    : EagerTuple<
        [
          One[1],
          [Text] extends [never] ? Print<One[0], One[2]> : Text,
          [Extract<One[0], Nullish> | Groups<One[0]>] extends [never] ? true : IsWide<One[1]>,
        ]
      >
  : never;

type SureVariables<All> = All extends [infer Name, unknown, true] ? SingleLiteral<Name> : never;

type IsSure<Name extends string, Names> = Name extends Names ? true : IsWide<Name>;

type Collect<All extends Leaf, Names = SureVariables<All>> = Simplify<
  { [One in All as IsSure<One[0], Names> extends true ? One[0] : never]: One[1] } & {
    [One in All as IsSure<One[0], Names> extends false ? One[0] : never]?: One[1];
  }
>;

/** The variables of `Config`. `Unknown` stands in for a leaf of unknown type, and `Text`, if given, for every text. */
export type Flatten<
  Config,
  Options,
  Unknown,
  Text = never,
  Delimiter = OptionValue<Options, "delimiter", "_">,
  Prefix = OptionValue<Options, "prefix", "">,
> = [Config] extends [never]
  ? never
  : Delimiter extends string
    ? Prefix extends unknown
      ? Spots<Config, FullPrefix<Prefix, Delimiter>, Delimiter, Unknown> extends infer All
        ? Collect<Extract<Leaves<All, Text>, Leaf>>
        : never
      : never
    : never;

export type Anything = string | undefined | { [key: string]: string };

type Faults<One> = One extends Spot ? Extract<Print<One[0], One[2]>, { error: string }>["error"] : never;

/** Demands a property for each value that no variable can hold, so that the compiler's complaint names the path. */
export type Writable<Config> =
  Spots<Config, "", "_", string> extends infer All ? { [Fault in Faults<All>]: never } : never;

/** The type of the config that `envy` takes. */
export type EnvyInput<Config> = Config & Writable<Config>;
