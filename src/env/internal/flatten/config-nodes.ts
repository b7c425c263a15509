// Step 1 of flatten-type.ts: lists every node of a config's type, with the name that its variable would have.
//
// `{ db: { port: number } }` has two nodes: `DB`, which holds a group, and `DB_PORT`, which holds a leaf.
// groups.ts defines those two words. A *template* is a name that stands for many, such as `DB_${string}`.

import type { ConstantCase } from "../../../case/constant-case.js";
import type { IsWide, NamedKeys } from "../../../data/types/certainty.js";
import type { IsEqual } from "../../../data/types/compare.js";
import type { EagerTuple } from "../../../data/types/eager-tuple.js";
import type { MayBeAbsent } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";
import type { RunawayPaths } from "../../../deep/internal/shared.js";
import type { Absent } from "../absent.js";
import type { GroupsAndArraysIn, GroupsIn, SelfPrinting } from "./groups.js";

/** One property of a config, at any depth. See "Records in unions" in docs/internals.md. */
export interface ConfigNode<Value = unknown, Name = string, Path = string, Ancestors = unknown> {
  /** All that the property may hold, with `Absent` if it or a parent may be absent. */
  value: Value;
  /** Its variable, such as `"DB_PORT"`. Inside an array, where values are checked but get no variable, `never`. */
  name: Name;
  /** Its path for error messages, such as `"db.port"`. */
  path: Path;
  /** The types around it, each in a tuple of one so that the union keeps them apart. They reveal a recursive type. */
  ancestors: Ancestors;
}

/** `unknown`, `any` and `object` → `IfUnknown`, and `number` → `number` */
type ReplaceUnknown<Value, IfUnknown> =
  IsUnknownOrAny<Value> extends true
    ? IfUnknown
    : Value extends unknown
      ? IsEqual<Value, object> extends true
        ? IfUnknown
        : Value
      : never;

/** Over all the members of a union: `{ port: 80 } | { path: "/" } | null, "port"` → `80 | Absent` */
type NodeValue<Parent, Key, IfUnknown> = Parent extends unknown
  ? [GroupsIn<Parent>] extends [never]
    ? Absent // A leaf has no properties.
    : Key extends keyof Parent
      ? ReplaceUnknown<Parent[Key], IfUnknown> | (MayBeAbsent<Parent, Key> extends true ? Absent : never)
      : Absent // Only another member has this key.
  : never;

/**
 * A node for each of `Key`. `NamePrefix` and `PathPrefix` already end in their delimiters.
 *
 * `{ maxAge: 60 }, "maxAge", "DB_", "db."` → the node `DB_MAX_AGE`, at `db.maxAge`, that holds `60`
 */
type NodesForKeys<Parent, Key, NamePrefix extends string, PathPrefix extends string, Ancestors, IfUnknown> = Key extends
  | string
  | number
  ? NodeValue<Parent, Key, IfUnknown> extends infer Value
    ? ConfigNode<
        Value,
        `${NamePrefix}${ConstantCase<`${Key}`>}`,
        `${PathPrefix}${IsWide<Key> extends true ? "*" : Key}`,
        Ancestors
      >
    : never
  : never; // A symbol gets no variable.

/** `{ host: "h" } | { port: 80 } | null, "DB_"` → the nodes `DB_HOST` and `DB_PORT`, each with `Absent` */
type PropertyNodes<
  Parent,
  NamePrefix extends string,
  PathPrefix extends string,
  Ancestors,
  IfUnknown,
  Group = GroupsIn<Parent>,
> = Group extends unknown
  ?
      | NodesForKeys<Parent, keyof Group, NamePrefix, PathPrefix, Ancestors, IfUnknown>
      | (string extends keyof Group
          ? // With an index signature `keyof` is just `string`, so the named keys are listed apart.
            NodesForKeys<Parent, NamedKeys<Group>, NamePrefix, PathPrefix, Ancestors, IfUnknown>
          : never)
  : never;

/**
 * One nameless node for the items of each array in `Parent`. It gives no variable, but lets `RefuseUnprintable` check
 * the items. Those of unknown type are taken to be printable.
 *
 * `number[] | null` → a node that holds `number`
 */
type ItemNodes<Parent, Path, Ancestors> = Parent extends readonly unknown[]
  ? ReplaceUnknown<Parent[number], string> extends infer Item
    ? ConfigNode<Item, never, Path, Ancestors>
    : never
  : never;

/** A value as an entry of a node's `ancestors`: `Tree | null` → `[Tree]` */
type AsAncestor<Value> = EagerTuple<[GroupsAndArraysIn<Value>]>;

/** `Tree, [Config] | [Tree]` → `boolean`, and `Tree, [Config]` → `false` */
type IsAncestor<Value, Ancestors> = Ancestors extends [infer Ancestor] ? IsEqual<Value, Ancestor> : false;

/** For all that is below a node: `Tree, "NEXT_"` → the node `NEXT_${string}`, which holds a `string` */
type TemplateNode<Value, NamePrefix extends string, Path> = [GroupsIn<Value>] extends [never]
  ? never // An array has no variables below it.
  : ConfigNode<string, `${NamePrefix}${string}`, Path, never>;

/**
 * The nodes one level below each of `Nodes`. The search stops with a {@link TemplateNode} where a type recurs, and at
 * the paths in `CutPaths`. If that is `string`, it stops everywhere.
 *
 * The node `DB` that holds `{ host: string; port: number }` → the nodes `DB_HOST` and `DB_PORT`
 */
type ChildNodes<Nodes, Delimiter extends string, IfUnknown, CutPaths> =
  Nodes extends ConfigNode<infer Value, infer Name extends string, infer Path extends string, infer Ancestors>
    ? true extends IsAncestor<GroupsAndArraysIn<Value>, Ancestors> | (Path extends CutPaths ? true : never)
      ? TemplateNode<Value, `${Name}${Delimiter}`, Path>
      :
          | PropertyNodes<Value, `${Name}${Delimiter}`, `${Path}.`, Ancestors | AsAncestor<Value>, IfUnknown>
          | ItemNodes<Value, Path, Ancestors | AsAncestor<Value>>
    : never;

/** Leaves out the nodes that hold only primitives, as most do. They have nothing below them. */
type ExpandableNodes<Nodes> = Nodes extends { value: Primitive } ? never : Nodes;

/** A type that grows as it recurs never meets itself again, so the search has to end somewhere. */
type MaxDepth = 100;

type ConfigLimits = { kept: SelfPrinting; levels: 6; padding: never };

/**
 * The nodes of `Level` and all below them. The search is breadth-first, which makes it a tail call, and so free of the
 * compiler's limit on nested instantiations. `Found` holds the levels above, and the length of `Depth` counts them.
 */
type WithDescendants<
  Level,
  Delimiter extends string,
  IfUnknown,
  Found = never,
  Depth extends 0[] = [],
  Parents = ExpandableNodes<Level>,
> = [Parents] extends [never]
  ? Found | Level
  : WithDescendants<
      ChildNodes<
        Parents,
        Delimiter,
        IfUnknown,
        Depth["length"] extends MaxDepth ? string : RunawayPaths<Parents, ConfigLimits>
      >,
      Delimiter,
      IfUnknown,
      Found | Level,
      [...Depth, 0]
    >;

/**
 * Every node of `Config`, as a union. A property of unknown type is taken to hold `IfUnknown`.
 *
 * `{ db: { port: 80 } }, "APP_", "_"` → the nodes `APP_DB` and `APP_DB_PORT`
 */
export type ConfigNodes<Config, Prefix extends string, Delimiter extends string, IfUnknown> = WithDescendants<
  PropertyNodes<ReplaceUnknown<Config, { [key: string]: string }>, Prefix, "", AsAncestor<Config>, IfUnknown>,
  Delimiter,
  IfUnknown
>;
