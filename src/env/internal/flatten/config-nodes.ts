// Step 1 of flatten-type.ts: lists every node of a config's type, with the name that its variable would have.
//
// `{ db: { port: number } }` has two nodes: `DB`, which holds a group, and `DB_PORT`, which holds a leaf. A *group* is
// a plain object, whose properties get variables of their own. Any other value is a *leaf*.

import type { ConstantCase } from "../../../case/constant-case.js";
import type { IsWide } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { MayBeAbsent, NamedKeys } from "../../../data/types/objects.js";
import type { IsPlainObject, Primitive } from "../../../data/types/plain.js";

/** One property of a config, at any depth. See "Records in unions" in docs/internals.md. */
export interface ConfigNode<Value, Name, Path, Ancestors> {
  /** All that the property may hold, with `undefined` if it or a parent may be absent. */
  value: Value;
  /** Its variable, such as `"DB_PORT"`. Inside an array, where values are checked but get no variable, `never`. */
  name: Name;
  /** Its path for error messages, such as `"db.port"`. */
  path: Path;
  /** The types around it, each in a tuple of one so that the union keeps them apart. They reveal a recursive type. */
  ancestors: Ancestors;
}

/** The values that get no variable. */
// biome-ignore lint/suspicious/noConfusingVoidType: a `void` property holds `undefined`
export type Nullish = null | undefined | void;

/** The leaves that a variable can hold. */
export type Printable = string | number | bigint | boolean | readonly unknown[] | { toJSON(): string | null };

/**
 * The groups among the members of `Value`.
 *
 * `{ port: 80 } | Date | string[] | null` → `{ port: 80 }`
 */
export type GroupsIn<Value> = Value extends Primitive | Nullish | Printable
  ? never
  : IsPlainObject<Value> extends true
    ? Value
    : never; // A function, or an instance such as a `Map`.

/** The members of `Value` that have nodes below them. */
type GroupsAndArraysIn<Value> = GroupsIn<Value> | Extract<Value, readonly unknown[]>;

/**
 * Puts `Fallback` in the place of a type that says nothing about its contents.
 *
 * `unknown`, `any` and `object` → `Fallback`, and `number` → `number`
 */
type ReplaceUnknown<Value, Fallback> = unknown extends Value
  ? Fallback
  : Value extends unknown
    ? IsEqual<Value, object> extends true
      ? Fallback
      : Value
    : never;

/**
 * What `Parent` may hold under `Key`, over all the members of a union.
 *
 * `{ port: 80 } | { path: "/" } | null, "port"` → `80 | undefined`
 */
type ValueUnder<Parent, Key, Fallback> = Parent extends unknown
  ? [GroupsIn<Parent>] extends [never]
    ? undefined // A leaf has no properties.
    : Key extends keyof Parent
      ? ReplaceUnknown<Parent[Key], Fallback> | (MayBeAbsent<Parent, Key> extends true ? undefined : never)
      : undefined // Only another member has this key.
  : never;

/**
 * A node for each of `Key`. `NamePrefix` and `PathPrefix` already end in their delimiters.
 *
 * `{ maxAge: 60 }, "maxAge", "DB_", "db."` → the node `DB_MAX_AGE`, at `db.maxAge`, that holds `60`
 */
type NodesForKeys<Parent, Key, NamePrefix extends string, PathPrefix extends string, Ancestors, Fallback> = Key extends
  | string
  | number
  ? ValueUnder<Parent, Key, Fallback> extends infer Value
    ? ConfigNode<
        Value,
        `${NamePrefix}${ConstantCase<`${Key}`>}`,
        `${PathPrefix}${IsWide<Key> extends true ? "*" : Key}`,
        Ancestors
      >
    : never
  : never; // A symbol gets no variable.

/** A node for each property of each group in `Parent`. */
type PropertyNodes<
  Parent,
  NamePrefix extends string,
  PathPrefix extends string,
  Ancestors,
  Fallback,
  Group = GroupsIn<Parent>,
> = Group extends unknown
  ?
      | NodesForKeys<Parent, keyof Group, NamePrefix, PathPrefix, Ancestors, Fallback>
      | (string extends keyof Group
          ? // An index signature has swallowed the named keys in `keyof`.
            NodesForKeys<Parent, NamedKeys<Group>, NamePrefix, PathPrefix, Ancestors, Fallback>
          : never)
  : never;

/**
 * One nameless node for the items of each array in `Parent`. Items of unknown type are taken to be printable.
 *
 * `number[] | null` → a node that holds `number`
 */
type ItemNodes<Parent, Path, Ancestors> = Parent extends readonly unknown[]
  ? ReplaceUnknown<Parent[number], string> extends infer Item
    ? ConfigNode<Item, never, Path, Ancestors>
    : never
  : never;

/** `Tree | null` → `[Tree]` */
type AsAncestor<Value> = EagerTuple<[GroupsAndArraysIn<Value>]>;

/**
 * Includes `true` if `Value` is one of `Ancestors`.
 *
 * `Tree, [Config] | [Tree]` → `boolean`, and `Tree, [Config]` → `false`
 */
type IsAncestor<Value, Ancestors> = Ancestors extends [infer Ancestor] ? IsEqual<Value, Ancestor> : false;

/**
 * The nodes one level below each of `Nodes`.
 *
 * The node `DB` that holds `{ host: string; port: number }` → the nodes `DB_HOST` and `DB_PORT`
 */
type ChildNodes<Nodes, Delimiter extends string, Fallback> =
  Nodes extends ConfigNode<infer Value, infer Name extends string, infer Path extends string, infer Ancestors>
    ? [GroupsAndArraysIn<Value>] extends [never]
      ? never // Nothing is below.
      : true extends IsAncestor<GroupsAndArraysIn<Value>, Ancestors>
        ? // The type recurs here, so one pattern such as `NEXT_${string}` stands for all the rest.
          [GroupsIn<Value>] extends [never]
          ? never
          : ConfigNode<string, `${Name}${Delimiter}${string}`, Path, never>
        :
            | PropertyNodes<Value, `${Name}${Delimiter}`, `${Path}.`, Ancestors | AsAncestor<Value>, Fallback>
            | ItemNodes<Value, Path, Ancestors | AsAncestor<Value>>
    : never;

/**
 * The nodes of `Level` and all below them. It goes down a whole level at a time, because as a tail call it is not bound
 * by the compiler's 100 levels of recursion.
 */
type WithDescendants<Level, Delimiter extends string, Fallback, Found = never> = [Level] extends [never]
  ? Found
  : WithDescendants<ChildNodes<Level, Delimiter, Fallback>, Delimiter, Fallback, Found | Level>;

/**
 * Every node of `Config`, as a union. A property of unknown type is taken to hold a `Fallback`.
 *
 * `{ db: { port: 80 } }, "APP_", "_"` → the nodes `APP_DB` and `APP_DB_PORT`
 */
export type ConfigNodes<Config, Prefix extends string, Delimiter extends string, Fallback> = WithDescendants<
  PropertyNodes<ReplaceUnknown<Config, { [key: string]: string }>, Prefix, "", AsAncestor<Config>, Fallback>,
  Delimiter,
  Fallback
>;
