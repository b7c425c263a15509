// Step 1 of flatten-type.ts: lists every node of a config's type, with the name that its variable would have.
//
// `{ db: { port: number } }` has two nodes: `DB`, which holds a group, and `DB_PORT`, which holds a leaf.

import type { ConstantCase } from "../../../case/constant-case.js";
import type { IsWide, NamedKeys } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { MayBeAbsent } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";
import type { GroupsAndArraysIn, GroupsIn } from "./groups.js";
import type { RunawayPaths } from "./runaway-paths.js";

/** One property of a config, at any depth. See "Records in unions" in docs/internals.md. */
export interface ConfigNode<Value = unknown, Name = string, Path = string, Ancestors = unknown> {
  /** All that the property may hold, with `undefined` if it or a parent may be absent. */
  value: Value;
  /** Its variable, such as `"DB_PORT"`. Inside an array, where values are checked but get no variable, `never`. */
  name: Name;
  /** Its path for error messages, such as `"db.port"`. */
  path: Path;
  /** The types around it, each in a tuple of one so that the union keeps them apart. They reveal a recursive type. */
  ancestors: Ancestors;
}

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
 * One pattern that stands for all that is below a node.
 *
 * `Tree, "NEXT_"` → the node `NEXT_${string}`, which holds a `string`
 */
type PatternNode<Value, NamePrefix extends string, Path> = [GroupsIn<Value>] extends [never]
  ? never // An array has no variables below it.
  : ConfigNode<string, `${NamePrefix}${string}`, Path, never>;

/**
 * The nodes one level below each of `Nodes`. Where a type recurs, and at `CutPaths`, that is a {@link PatternNode}.
 *
 * The node `DB` that holds `{ host: string; port: number }` → the nodes `DB_HOST` and `DB_PORT`
 */
type ChildNodes<Nodes, Delimiter extends string, Fallback, CutPaths> =
  Nodes extends ConfigNode<infer Value, infer Name extends string, infer Path extends string, infer Ancestors>
    ? true extends IsAncestor<GroupsAndArraysIn<Value>, Ancestors> | (Path extends CutPaths ? true : never)
      ? PatternNode<Value, `${Name}${Delimiter}`, Path>
      :
          | PropertyNodes<Value, `${Name}${Delimiter}`, `${Path}.`, Ancestors | AsAncestor<Value>, Fallback>
          | ItemNodes<Value, Path, Ancestors | AsAncestor<Value>>
    : never;

/** Leaves out the nodes that hold only primitives, as most do. They have nothing below them. */
type ParentNodes<Nodes> = Nodes extends { value: Primitive } ? never : Nodes;

/** A type that grows as it recurs never meets itself again, so the search has to end somewhere. */
type MaxDepth = 100;

/**
 * The nodes of `Level` and all below them. It goes down a whole level at a time, because as a tail call it is not bound
 * by the compiler's limit on nested instantiations.
 */
type WithDescendants<
  Level,
  Delimiter extends string,
  Fallback,
  Found = never,
  Depth extends 0[] = [],
  Parents = ParentNodes<Level>,
> = [Parents] extends [never]
  ? Found | Level
  : WithDescendants<
      ChildNodes<Parents, Delimiter, Fallback, Depth["length"] extends MaxDepth ? string : RunawayPaths<Parents>>,
      Delimiter,
      Fallback,
      Found | Level,
      [...Depth, 0]
    >;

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
