import type { NoOptions } from "../case/options.js";
import type { IsWide, Single } from "../data/certainty.js";
import type { IsPlainObject, Primitive } from "../data/plain.js";

/** One object with the properties of an intersection. The `infer` keeps this alias's name out of hovers. */
export type Flat<Parts> = Parts extends infer Whole ? { [Key in keyof Whole]: Whole[Key] } : never;

/**
 * The same tuple, worked out now. One that is written in an alias is put off, and is instantiated again with all that
 * it was made from wherever it is passed on. With hundreds in a union, that takes quadratic time.
 */
export type Settled<Tuple extends unknown[]> = [...Tuple];

/** The keys that are no index signature. The conditional makes the compiler remember the answer. */
export type NamedKeys<Holder> = Holder extends unknown ? keyof { [Key in keyof Holder as Single<Key>]: 0 } : never;

export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/** Whether a union has two members or more. */
export type IsSeveral<Union, Whole = Union> = [Union] extends [never]
  ? false
  : Union extends unknown
    ? [Whole] extends [Union]
      ? false
      : true
    : never;

/** The plain objects among the members of `Value`. */
export type PlainIn<Value> = Value extends Primitive | readonly unknown[]
  ? never
  : IsPlainObject<Value> extends true
    ? Value
    : never;

/** The type of a property when it is there. A wide key stands for each property that it matches. */
export type Present<Holder, Key> = Required<Holder>[Key extends keyof Holder ? Key : Extract<keyof Holder, Key>];

/** Whether an object of this type may be without the property. */
export type MayLack<Holder, Key> =
  Key extends NamedKeys<Holder> ? (NoOptions extends Pick<Holder, Key & keyof Holder> ? true : false) : true;

/** `Base`, unless a plain object in `Top` merges with it. */
export type Unmerged<Base, Top> = [PlainIn<Base>] extends [never]
  ? Base
  : [PlainIn<Top>] extends [never]
    ? Base
    : never;

/** Holds `true` if some member of `Keys` is wide. */
export type HasWideKey<Keys> = Keys extends PropertyKey ? IsWide<Keys> : never;
