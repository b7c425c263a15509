// Types that refer to each other, as an API's do, have more paths than the compiler could ever list, even if each path
// ends where a type recurs. The sign of that is a level with many nodes that all go deep. These types find such nodes,
// for `Flatten` and `ToEnv`.

import type { IsLargeUnion, IsUnion } from "../../../data/types/compare.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";

/** What a caller counts as deep, and as many. */
export interface RunawayLimits {
  /** The plain data that it takes for a leaf. */
  kept: unknown;
  /** A type with more levels of objects and arrays than this is deep. */
  levels: number;
  /** More than 25 are many, less one for each of these numbers. */
  padding: number;
}

/** Whether `Value` is a union of many objects, as an API's type of events is. `0` is the literal that the test needs. */
export type HasManyObjects<Value, Limits extends RunawayLimits> =
  IsUnion<PlainObjectsIn<Value>> extends true ? IsLargeUnion<PlainObjectsIn<Value> | 0 | Limits["padding"]> : false;

/** The plain objects and arrays among the members of `Value`, but for the `Kept` ones. */
type ContainersIn<Value, Kept> = Value extends Kept
  ? never
  : Value extends readonly unknown[]
    ? Value
    : PlainObjectsIn<Value>;

/** `any` and `unknown` → `never`, and `80` → `80` */
type UnlessUnknown<Value> = IsUnknownOrAny<Value> extends true ? never : Value;

/** The values in a container, but for unknown ones: `{ a: 1; b: 2[]; c: any }` → `1 | 2[]`, and `2[]` → `2` */
type KnownContents<Container> = Container extends readonly unknown[]
  ? UnlessUnknown<Container[number]>
  : IsUnknownOrAny<Container[keyof Container]> extends true
    ? { [Key in keyof Container]: UnlessUnknown<Container[Key]> }[keyof Container]
    : Container[keyof Container];

/** The containers one level down. It has an alias of its own to be worked out once for a type, at whatever level. */
type InnerContainers<Container, Kept> = Container extends unknown
  ? ContainersIn<KnownContents<Container>, Kept>
  : never;

/**
 * Includes `true` if one of `Containers` is deep.
 *
 * `Tree` → `true`, and `{ db: { port: 80 } }` → `never`
 */
type IsDeep<
  Containers,
  Limits extends RunawayLimits,
  Levels extends 0[] = [],
> = Levels["length"] extends Limits["levels"]
  ? Containers extends unknown
    ? true
    : never
  : IsEachDeep<Containers, Limits, [...Levels, 0]>;

type IsEachDeep<Containers, Limits extends RunawayLimits, Levels extends 0[]> = Containers extends unknown
  ? IsDeep<InnerContainers<Containers, Limits["kept"]>, Limits, Levels>
  : never;

/** The paths of those of `Nodes` that hold a deep type. */
export type DeepPaths<Nodes, Limits extends RunawayLimits> = Nodes extends { value: unknown; path: unknown }
  ? true extends IsDeep<ContainersIn<Nodes["value"], Limits["kept"]>, Limits>
    ? Nodes["path"]
    : never
  : never;

type NodesOfManyObjects<Nodes, Limits extends RunawayLimits> = Nodes extends { value: infer Value }
  ? HasManyObjects<Value, Limits> extends true
    ? Nodes
    : never
  : never;

/** The paths of the deep nodes, if there are many. */
type ManyDeepPaths<Level, Limits extends RunawayLimits> =
  IsLargeUnion<Level["path" & keyof Level] | Limits["padding"]> extends true
    ? IsLargeUnion<DeepPaths<Level, Limits> | Limits["padding"]> extends true
      ? DeepPaths<Level, Limits>
      : never
    : never; // A small level, as most are, needs no look inside.

/**
 * The paths not to follow among `Level`, the nodes at one depth: the deep ones if there are many, and a deep one that
 * is many objects itself.
 *
 * 30 nodes that each hold a `Tree` → their 30 paths, while 3 of those, or 300 that each hold `{ port: 80 }` → `never`
 */
export type RunawayPaths<Level, Limits extends RunawayLimits> =
  ManyDeepPaths<Level, Limits> | DeepPaths<NodesOfManyObjects<Level, Limits>, Limits>;
