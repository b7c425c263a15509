// The paths that the editor offers while one is being typed. It finds them in the type of the parameter.

import type { KeysBesideSignature, RuntimeKey, SingleLiteral } from "../../../data/types/certainty.js";
import type { HasGlobstar } from "./argument.js";
import type { FoundAt, ObjectsAt } from "./follow.js";

/** `"a.b.c"` → `"a.b."`, and `"a"` → `""` */
type UpToLastDot<Path, Done extends string = ""> = Path extends `${infer Segment}.${infer Rest}`
  ? UpToLastDot<Rest, `${Done}${Segment}.`>
  : Done;

/** The keys that a path can name: `{ a: 1; 404: 2; [key: string]: 3 }` → `"a" | "404"` */
type Segments<Holder> = Holder extends unknown
  ? LiteralSegments<keyof Holder> | LiteralSegments<KeysBesideSignature<Holder>>
  : never;

type LiteralSegments<Key> = Key extends string | number ? Extract<RuntimeKey<SingleLiteral<Key>>, string> : never;

/**
 * `Path` with each key that could stand in the place of its last segment.
 *
 * `{ user: { id: 1; name: 2 } }, "user.na"` → `"user.id" | "user.name"`
 */
export type Completions<Value, Path, Prefix extends string = UpToLastDot<Path>> = Prefix extends `${infer Parent}.`
  ? HasGlobstar<Parent> extends true
    ? never // Any key at any depth could follow.
    : `${Prefix}${Segments<ObjectsAt<FoundAt<Value, Parent>>>}`
  : Segments<ObjectsAt<Value>>; // The first segment.
