// Types that refer to each other, as an API's do, have more paths than the compiler could ever list, even if each path
// ends where a type recurs. The sign of that is a level with many nodes that all go deep. These types find such nodes.

import type { IsLargeUnion, IsUnion } from "../../../data/types/compare.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { IsUnknownOrAny } from "../../../data/types/unknown.js";

/** A type is *deep* beyond `levels`, not counting `kept` leaves. Over 25 are *many*, with the members of `padding`. */
type Bounds = { levels: number; kept: unknown; padding: number };

/** The plain objects and arrays among the members of `Value`, but for the `Kept` ones. */
type ContainersIn<Value, Kept> = Value extends Kept
  ? never
  : Extract<Value, readonly unknown[]> | PlainObjectsIn<Value>;

/** `any` and `unknown` → `never`, and `80` → `80` */
type UnlessUnknown<Value> = IsUnknownOrAny<Value> extends true ? never : Value;

/** The values in a container, but for unknown ones: `{ a: 1; b: 2[]; c: any }` → `1 | 2[]`, and `2[]` → `2` */
type KnownContents<Container> = Container extends readonly unknown[]
  ? UnlessUnknown<Container[number]>
  : IsUnknownOrAny<Container[keyof Container]> extends true
    ? { [Key in keyof Container]: UnlessUnknown<Container[Key]> }[keyof Container]
    : Container[keyof Container];

/** Includes `true` if one of `Containers` is deep: `Tree` → `true`, and `{ db: { port: 80 } }` → `never` */
type IsDeep<Containers, Limit extends Bounds, Levels extends 0[] = []> = Containers extends unknown
  ? Levels["length"] extends Limit["levels"]
    ? true
    : IsDeep<ContainersIn<KnownContents<Containers>, Limit["kept"]>, Limit, [...Levels, 0]>
  : never;

/** The paths of those of `Nodes` that hold a deep type. */
export type DeepPaths<Nodes, Limit extends Bounds> = Nodes extends { value: unknown; path: unknown }
  ? true extends IsDeep<ContainersIn<Nodes["value"], Limit["kept"]>, Limit>
    ? Nodes["path"]
    : never
  : never;

/** The paths of the deep nodes that each hold a union of many objects. `0` is the literal that the count needs. */
export type DeepUnionPaths<Nodes, Limit extends Bounds> = Nodes extends { value: infer Value }
  ? IsUnion<PlainObjectsIn<Value>> extends true
    ? IsLargeUnion<PlainObjectsIn<Value> | 0 | Limit["padding"]> extends true
      ? DeepPaths<Nodes, Limit>
      : never
    : never
  : never;

/** The paths of the deep nodes, if there are many. */
type ManyDeepPaths<Level, Limit extends Bounds> =
  IsLargeUnion<Level["path" & keyof Level] | Limit["padding"]> extends true
    ? IsLargeUnion<DeepPaths<Level, Limit> | Limit["padding"]> extends true
      ? DeepPaths<Level, Limit>
      : never
    : never; // A small level, as most are, needs no look inside.

/**
 * The paths not to follow among `Level`, the nodes at one depth.
 *
 * 30 nodes that each hold a `Tree` → their 30 paths, while 3 of those, or 300 that each hold `{ port: 80 }` → `never`
 */
export type RunawayPaths<Level, Limit extends Bounds> = ManyDeepPaths<Level, Limit> | DeepUnionPaths<Level, Limit>;
