// What a type does and does not know about a key. A question that it cannot settle has the answer `boolean`, and a
// conditional type that distributes over that answer gives both outcomes. See "Widening" in docs/internals.md.

/**
 * Whether `Key` stands for many keys. Such a key makes an index signature, which the empty object satisfies.
 *
 * `string`, `number` and `` `id_${string}` `` → `true`, and `"id"` → `false`
 */
export type IsWide<Key extends PropertyKey> = Record<never, never> extends { [Name in Key]: 0 } ? true : false;

/** Includes `true` if some member of `Keys` is wide. */
export type HasWideKey<Keys> = Keys extends PropertyKey ? IsWide<Keys> : never;

/**
 * `Key` if it is exactly one key.
 *
 * `"id"` → `"id"`, while `"a" | "b"` and `string` → `never`
 */
export type SingleLiteral<Key, Whole = Key> = Key extends PropertyKey
  ? [Whole] extends [Key]
    ? IsWide<Key> extends true
      ? never
      : Key
    : never // A union.
  : never;

/**
 * The keys that are not index signatures. `keyof` loses them, as `string | "id"` is just `string`. The conditional
 * makes the compiler cache the answer.
 *
 * `{ id: 1; [key: string]: 1 }` → `"id"`
 */
export type NamedKeys<Holder> = Holder extends unknown
  ? keyof { [Key in keyof Holder as SingleLiteral<Key>]: 0 }
  : never;

/** The named keys that `keyof` loses to a string index signature, and `never` if there is none. */
export type KeysBesideSignature<Holder> = string extends keyof Holder ? NamedKeys<Holder> : never;

/** The keys of any member of a union: `{ a: 1 } | { b: 2 }` → `"a" | "b"` */
export type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;

/**
 * A key as an object holds it at run time, where numbers and enum members are plain strings.
 *
 * `404` → `"404"`, and `string & Brand` → `string`
 */
export type RuntimeKey<Key> = Key extends string | number
  ? Key extends object
    ? `${Key extends number ? number : string}` // A brand may hide any value.
    : `${Key}`
  : Key; // A symbol.

/**
 * Wraps each key to say that a list may or may not hold it.
 *
 * `"a" | "b"` → `[perhaps: "a"] | [perhaps: "b"]`
 */
export type Uncertain<Key> = Key extends unknown ? readonly [perhaps: Key] : never;

/**
 * `Key` if it is a single literal, and otherwise its members in {@link Uncertain}.
 *
 * `"a"` → `"a"`, and `"a" | "b"` → `Uncertain<"a" | "b">`
 */
export type MarkUncertain<Key> = [SingleLiteral<Key>] extends [never] ? Uncertain<Key> : Key;

/**
 * What a list holds: its keys as they are where that is certain, and in {@link Uncertain} where it is not.
 *
 * `["a", "b"]` → `"a" | "b"`, and `"a"[]`, which may be empty, → `Uncertain<"a">`
 */
export type ListMembers<List, Whole = List> = List extends readonly unknown[]
  ? [Whole, List["length"]] extends [List, SingleLiteral<List["length"]>]
    ? { [Index in keyof List]: MarkUncertain<List[Index]> }[number] // One tuple, of a known length.
    : Uncertain<List[number]>
  : never;

/**
 * `true` if two run-time keys can be the same key, and `never` otherwise.
 *
 * `"id", string` → `true`, and `"id", "name"` → `never`
 */
export type CanBeEqual<Left, Right> = Left extends unknown
  ? Right extends Left
    ? true
    : Left extends Right
      ? true
      : // Two templates can share a string though neither holds the other.
        [Left | Right, SingleLiteral<Left> | SingleLiteral<Right>] extends [string, never]
        ? true
        : never
  : never;

/** `1 | Uncertain<"a">` → `"1" | "a"` */
type PossibleKeys<Keys> = Keys extends readonly [infer Possible] ? RuntimeKey<Possible> : RuntimeKey<Keys>;

/** Includes `true` if `Key` is one of the literals among `Keys`. */
type IsCertainMember<Key, Keys> = Keys extends unknown ? ([Key] extends [SingleLiteral<Keys>] ? true : never) : never;

/**
 * Whether `Key` is among `Keys`, which may hold {@link Uncertain} ones.
 *
 * `"a", "a" | "b"` → `true`, while `"a", Uncertain<"a">` and `string, "a"` → `boolean`
 */
export type IsMember<Key, Keys> = RuntimeKey<Key> & PossibleKeys<Keys> extends never
  ? false // The usual answer, and the cheapest to find.
  : true extends IsCertainMember<RuntimeKey<Key>, RuntimeKey<Keys>>
    ? true
    : true extends CanBeEqual<RuntimeKey<Key>, PossibleKeys<Keys>>
      ? boolean
      : false;
