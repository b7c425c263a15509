// Types that refer to each other, as an API's do, have more paths than the compiler could ever list, even if each path
// ends where a type recurs. The sign of that is a level with many nodes that all go deep. These types find such nodes.

import type { IsLargeUnion, IsUnion } from "../../../data/types/compare.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";
import type { GroupsAndArraysIn, GroupsIn } from "./groups.js";

/** `any` and `unknown` → `never`, and `80` → `80` */
type UnlessUnknown<Value> = IsUnknownOrAny<Value> extends true ? never : Value;

/** The values in a container, but for unknown ones: `{ a: 1; b: 2[]; c: any }` → `1 | 2[]`, and `2[]` → `2` */
type KnownContents<Container, Key = keyof Container> = Container extends readonly unknown[]
  ? UnlessUnknown<Container[number]>
  : Key extends keyof Container
    ? UnlessUnknown<Container[Key]>
    : never;

/** A type with more levels of groups and arrays than this counts as deep. */
type DeepLevels = 6;

/**
 * Includes `true` if one of `Containers` goes on for more than {@link DeepLevels} levels.
 *
 * `Tree` → `true`, and `{ db: { port: 80 } }` → `never`
 */
type IsDeep<Containers, Levels extends 0[] = []> = Containers extends unknown
  ? Levels["length"] extends DeepLevels
    ? true
    : IsDeep<GroupsAndArraysIn<KnownContents<Containers>>, [...Levels, 0]>
  : never;

/** The paths of those of `Nodes` that hold a deep type. */
type DeepPaths<Nodes> = Nodes extends { value: unknown; path: unknown }
  ? true extends IsDeep<GroupsAndArraysIn<Nodes["value"]>>
    ? Nodes["path"]
    : never
  : never;

/**
 * The nodes that each hold a union of 25 objects or more, as an API's type of events is. `0` is added since
 * {@link IsLargeUnion} needs a literal.
 */
type NodesOfManyObjects<Nodes> = Nodes extends { value: infer Value }
  ? IsUnion<GroupsIn<Value>> extends true
    ? IsLargeUnion<GroupsIn<Value> | 0> extends true
      ? Nodes
      : never
    : never
  : never;

/** The paths of the deep nodes, if there are more than 25. */
type ManyDeepPaths<Level> =
  IsLargeUnion<Level["path" & keyof Level]> extends true
    ? IsLargeUnion<DeepPaths<Level>> extends true
      ? DeepPaths<Level>
      : never
    : never; // A small level, as most are, needs no look inside.

/**
 * The paths not to follow among `Level`, the nodes at one depth: the deep ones if there are many, and a deep one that
 * is many objects itself.
 *
 * 30 nodes that each hold a `Tree` → their 30 paths, while 3 of those, or 300 that each hold `{ port: 80 }` → `never`
 */
export type RunawayPaths<Level> = ManyDeepPaths<Level> | DeepPaths<NodesOfManyObjects<Level>>;
