import type { Single } from "./certainty.js";

/** The literal names among `Names`, unless there is just one name, which is then certain. */
export type InDoubt<Names, Whole = Names> = Names extends unknown
  ? [Whole] extends [Names]
    ? never
    : Single<Names>
  : never;

/** `Value` with the keys of `Doubtful` made optional. */
export type Loosen<Value, Doubtful> = keyof Doubtful extends never ? Value : WithOptional<Value, keyof Doubtful>;

type WithOptional<Value, Optional> = { [Key in keyof Value as Exclude<Key, Optional>]: Value[Key] } & {
  [Key in keyof Value as Extract<Key, Optional>]?: Value[Key];
} extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;
