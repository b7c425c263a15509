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

/** A key as the run time holds it: numbers and enum members are plain text there. */
export type Spelled<Key> = Key extends string | number ? `${Key}` : Key;

/** Marks keys that a list may or may not hold. */
export type Perhaps<Key> = Key extends unknown ? readonly [perhaps: Key] : never;

/** What a list holds: its keys as they are where that is certain, and in {@link Perhaps} where it is not. */
export type Listed<List> = [Single<ListSize<List>>] extends [never]
  ? Perhaps<Extract<List, readonly unknown[]>[number]>
  : IsUnion<List> extends true
    ? Perhaps<Extract<List, readonly unknown[]>[number]>
    : Extract<{ [Index in keyof List]: OneOf<List[Index]> }, readonly unknown[]>[number];

type ListSize<List> = List extends readonly unknown[] ? List["length"] : number;

type IsUnion<Value, Whole = Value> = Value extends unknown ? ([Whole] extends [Value] ? false : true) : never;

/** What one value of type `Key` is: `Key` for certain, or perhaps each of its members. */
export type OneOf<Key> = [Single<Key>] extends [never] ? Perhaps<Key> : Key;

/** Whether two spelled keys, either of which may be wide, can be the same key. */
export type CanMeet<Left, Right> = Left extends Right
  ? true
  : Right extends Left
    ? true
    : // Brands and patterns can share a string though neither is assignable to the other.
      [Left, Right] extends [string, string]
      ? MayHide<Left, Right> | MayHide<Right, Left>
      : never;

type MayHide<Wide, Other> = Wide extends object ? true : [Single<Wide> | Single<Other>] extends [never] ? true : never;

/** Whether `Key` is among `Keys`, which may hold {@link Perhaps}: `true`, `false`, or `boolean` if that is unknown. */
export type IsAmong<Key, Keys> = [Keys] extends [never]
  ? false
  : true extends IsSurely<Spelled<Key>, Spelled<Keys>>
    ? true
    : true extends CanMeet<Spelled<Key>, Spelled<Keys extends readonly [infer Possible] ? Possible : Keys>>
      ? boolean
      : false;

type IsSurely<Key, Keys> = Keys extends unknown ? ([Key] extends [Single<Keys>] ? true : never) : never;

/** `Value` with every property optional but those named in `Certain`. Index signatures stay as they are. */
export type Loosen<Value, Certain> = {
  [Key in keyof Value as Single<Key> extends Certain ? Key : never]: Value[Key];
} & { [Key in keyof Value as Single<Key> extends Certain ? never : Key]?: Value[Key] } extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;
