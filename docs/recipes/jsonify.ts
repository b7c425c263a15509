// What has no JSON. An object leaves it out, and an array has `null` in its place.
type Skipped = undefined | symbol | CallableFunction;
type Item<Value> = Value extends Skipped ? null : Jsonify<Value>;

// JSON has only own enumerable properties, and a built-in's are not.
type Hidden<Value> = Value extends RegExp | Iterable<unknown> ? keyof Value : ErrorKeys<Value> | symbol;
type ErrorKeys<Value> = keyof Error extends keyof Value ? keyof Error : never;

type IsSkipped<Value> = unknown extends Value ? false : Value extends Skipped ? true : false;
type Skips<Value, Key extends keyof Value> = Key extends Hidden<Value> ? true : IsSkipped<Value[Key]>;
type Keys<Value> = { [Key in keyof Value as Skips<Value, Key> extends false ? Key : never]: 0 } & {
  [Key in keyof Value as boolean extends Skips<Value, Key> ? Key : never]?: 0;
};
type Written<Value, Left = Keys<Value>> = unknown extends Value
  ? Value
  : { [Key in keyof Left]: Jsonify<Exclude<Value[Key & keyof Value], Skipped>> };

export type Jsonify<Value> = Value extends string | number | boolean | null
  ? Value
  : Value extends Skipped
    ? undefined
    : Value extends { toJSON(key: string): infer Result }
      ? Jsonify<Result>
      : Value extends readonly unknown[]
        ? Value[number][] extends Value // An array, not a tuple.
          ? Value extends unknown[]
            ? Item<Value[number]>[]
            : readonly Item<Value[number]>[]
          : { [Index in keyof Value]: Item<Value[Index]> }
        : Written<Value>;

export function jsonify<Value>(value: Value): Jsonify<Value> {
  const text: string | undefined = JSON.stringify(value);
  return text === undefined ? (undefined as Jsonify<Value>) : JSON.parse(text);
}
