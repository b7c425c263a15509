// What a type does and does not know about a key. A question that it cannot settle has the answer `boolean`, and a
// conditional type that distributes over that answer gives both outcomes.

/** Whether `Key` stands for many keys, as `string`, `number` and `` `id_${string}` `` do. */
export type IsWide<Key extends PropertyKey> = Record<never, never> extends { [Name in Key]: 0 } ? true : false;

/** `Key` if it is exactly one key, and `never` if it is a union or wide. */
export type Single<Key, Whole = Key> = Key extends PropertyKey
  ? [Whole] extends [Key]
    ? IsWide<Key> extends true
      ? never
      : Key
    : never
  : never;

/** A key as the run time holds it. Numbers and enum members are plain text there, and a brand may hide any text. */
export type Spelled<Key> = Key extends string | number
  ? Key extends object
    ? `${Key extends number ? number : string}`
    : `${Key}`
  : Key;

/** Marks keys that a list may or may not hold. */
export type Perhaps<Key> = Key extends unknown ? readonly [perhaps: Key] : never;

/** What one value of type `Key` is: `Key` for certain, or perhaps each of its members. */
export type OneOf<Key> = [Single<Key>] extends [never] ? Perhaps<Key> : Key;

/** What a list holds: its keys as they are where that is certain, and in {@link Perhaps} where it is not. */
export type Listed<List, Whole = List> = List extends readonly unknown[]
  ? [Whole, List["length"]] extends [List, Single<List["length"]>]
    ? { [Index in keyof List]: OneOf<List[Index]> }[number]
    : Perhaps<List[number]>
  : never;

/** `true` if two spelled keys can be the same key, and `never` otherwise. */
export type CanMeet<Left, Right> = Left extends unknown
  ? Right extends Left
    ? true
    : Left extends Right
      ? true
      : // Two patterns can share a string though neither holds the other.
        [Left | Right, Single<Left> | Single<Right>] extends [string, never]
        ? true
        : never
  : never;

type IsSurely<Key, Keys> = Keys extends unknown ? ([Key] extends [Single<Keys>] ? true : never) : never;

/** Whether `Key` is among `Keys`, which may hold {@link Perhaps}. */
export type IsAmong<Key, Keys> = [Keys] extends [never]
  ? false
  : true extends IsSurely<Spelled<Key>, Spelled<Keys>>
    ? true
    : true extends CanMeet<Spelled<Key>, Spelled<Keys extends readonly [infer Possible] ? Possible : Keys>>
      ? boolean
      : false;
