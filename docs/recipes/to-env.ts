type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Digit = Characters<"0123456789">;
type Lower = Characters<"abcdefghijklmnopqrstuvwxyz">;
type Gap<Previous, Head> = [Previous, Head] extends [Lower | Digit, Uppercase<Lower>] ? "_" : "";
type ConstantCase<Text, Previous = "", Done extends string = ""> = Text extends `${infer Head}${infer Rest}`
  ? ConstantCase<Rest, Head, `${Done}${Gap<Previous, Head>}${Uppercase<Head>}`>
  : `${Done}${Text & string}`;

type Scalar = string | number | bigint | boolean;
type Leaf = Scalar | readonly unknown[] | { toJSON(): string };
type Print<Value> = Value extends Scalar ? (Value extends string ? Value : `${Value}`) : string;
type Field<Value, Key> = Value extends unknown ? (Key extends keyof Value ? Value[Key] : undefined) : never;
type IsPattern<Name extends string> = Record<never, never> extends Record<Name, true> ? true : false;
type Exactly<Value> = (value: Required<Value>) => Required<Value>;

// Each variable as [name, text, whether it is always set]. `Whole` is the union that `Value` is a member of.
type Variables<Value, Name extends string, Seen = never, Whole = Value> = Value extends Leaf
  ? [Name, Print<Extract<Whole, Leaf>>, [Whole] extends [Leaf] ? true : IsPattern<Name>]
  : Exactly<Value> extends Seen
    ? [`${Name}_${string}`, string, true]
    : Fields<keyof Value, Whole, Name extends "" ? "" : `${Name}_`, Seen | Exactly<Value>>;
type Fields<Key, Whole, Prefix extends string, Seen> = Key extends string | number
  ? Variables<Field<Whole, Key>, `${Prefix}${number extends Key ? string : ConstantCase<`${Key}`>}`, Seen>
  : never;

type Named<All, Always> = { [One in Extract<All, [string, string, Always]> as One[0]]: One[1] };
type Simplify<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

export type ToEnv<Config> =
  Variables<Config, ""> extends infer All ? Simplify<Named<All, true> & Partial<Named<All, false>>> : never;

const WORD_START = /(?<=[a-z\d])(?=[A-Z])/g;
const LIST_ITEM = /^[^\s,]([^,]*[^\s,])?$/;

// A Date or URL stands for its text.
function unwrap(value: unknown): unknown {
  const { toJSON } = Object(value);
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

function printList(items: unknown[]): string {
  const fitsCommas = items.every((item) => item !== undefined && typeof item !== "object" && LIST_ITEM.test(`${item}`));
  const text = fitsCommas ? items.join(",") : "";
  return text === "" || text.startsWith("[") ? JSON.stringify(items) : text;
}

function variables(group: object, prefix: string): [string, string][] {
  return Object.entries(group).flatMap(([key, held]): [string, string][] => {
    const name = prefix + key.replace(WORD_START, "_").toUpperCase();
    const value = unwrap(held);
    if (value === undefined || value === null) return [];
    if (Array.isArray(value)) return [[name, printList(Array.from(value, unwrap))]];
    return typeof value === "object" ? variables(value, `${name}_`) : [[name, String(value)]];
  });
}

export function envy<Config extends object>(config: Config): ToEnv<Config> {
  return Object.fromEntries(variables(config, "")) as ToEnv<Config>;
}
