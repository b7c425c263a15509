type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type CamelCase<Name extends string> = Name extends `${infer Word}_${infer Rest}`
  ? [Word, Rest] extends [`${string}${Digit}`, `${Digit}${string}`] // `V_1_2` must differ from `V_12`.
    ? `${Word}_${CamelCase<Rest>}`
    : `${Word}${Capitalize<CamelCase<Rest>>}`
  : Name;
type KeyFor<Name extends string> = string extends Name ? string : CamelCase<Lowercase<Name>>;

// A number is read only if it prints the same again, so "007" stays a string.
type IfPrints<Value extends number, Text> = `${Value}` extends Text ? Value : Text;
type Parse<Text> = Text extends `${infer Value extends number}` ? IfPrints<Value, Text> : ParseFlag<Text & string>;
type ParseFlag<Text extends string> = Lowercase<Text> extends `${infer Flag extends boolean}` ? Flag : Text;

type Head<Name> = Name extends `${infer First}__${string}` ? First : Name & string;
type Group<Env, First extends string> = {
  [Name in keyof Env as Name extends `${First}__${infer Rest}` ? Rest : never]: Env[Name];
};
type Nest<Env, Heads extends string> = {
  [First in Heads as KeyFor<First>]: First extends keyof Env ? Parse<Env[First] & string> : FromEnv<Group<Env, First>>;
};
type AlwaysSet<Env> = Head<keyof { [Name in keyof Env as undefined extends Env[Name] ? never : Name]: true }>;
type Simplify<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

export type FromEnv<Env> = Env extends unknown
  ? Simplify<Nest<Env, AlwaysSet<Env>> & Partial<Nest<Env, Exclude<Head<keyof Env>, AlwaysSet<Env>>>>>
  : never;
