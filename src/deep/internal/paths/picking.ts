// Which keys of one object `PickPaths` keeps.

import type { Advance } from "../../../data/path-matcher.js";
import type { HasWideKey, IsWide, NamedKeys } from "../../../data/types/certainty.js";
import type { Simplify } from "../../../data/types/objects.js";
import type { IsPlainObject, Primitive } from "../../../data/types/plain.js";
import type { IsOpenType } from "../../../data/types/unknown.js";
import type { EndsAt, PathsBelow, PossiblePaths, Readings, RemaindersOf } from "./argument.js";

/**
 * Whether a property stays when a path goes on into it.
 *
 * `{ id: 1 } | null` → `true`, `string` → `false`, and `string | { id: 1 }` → `boolean`
 */
type SurvivesStep<Value> =
  IsOpenType<Value> extends true
    ? boolean
    : Value extends null | undefined | readonly unknown[]
      ? true
      : Value extends Primitive
        ? false
        : IsOpenType<Value> extends true
          ? boolean
          : IsPlainObject<Value>;

/** `true` if the property is picked in whole or in part, `false` if it is not, and `boolean` if that depends. */
export type IsPicked<Holder, Key extends keyof Holder, Path> = [Advance<RemaindersOf<Path>, Key>] extends [never]
  ? false // No path comes this way, as for most keys.
  : EndsAt<Path, Key> extends infer Ends
    ? Ends extends true
      ? true
      : [PathsBelow<Path, Key>] extends [never]
        ? false
        : IsPickedInPart<Holder, Key, PathsBelow<Path, Key>>
    : never;

type IsPickedInPart<Holder, Key extends keyof Holder, Below> =
  SurvivesStep<Required<Holder>[Key]> | (HasCertainPath<Below> extends true ? never : false);

/** `"a" | Uncertain<"b">` → `true`, while `Uncertain<"b">` and `string` → `false` */
type HasCertainPath<Path> = string extends Path ? false : [Extract<Path, string>] extends [never] ? false : true;

/** A key may have dots in it, so a path can start with several: `"a.b"` → `"a" | "a.b"` */
type FirstKeys<Path, Done extends string = "", Keys = never> = Path extends `${infer Segment}.${infer Rest}`
  ? FirstKeys<Rest, `${Done}${Segment}.`, Keys | `${Done}${Segment}`>
  : Keys | `${Done}${Path & string}`;

/** The key of `Holder` that `Name` stands for: `Record<number, 1>, "7"` → `7` */
type AsKeyOf<Holder, Name> = Name extends keyof Holder
  ? Name
  : Name extends `${infer Index extends number}`
    ? Index & keyof Holder
    : never;

/**
 * `Holder` with its index signatures swapped for the keys that the paths name, where they name them all.
 *
 * `Record<string, 1>, "a"` → `{ a?: 1 }`, and with `"*"` → `Record<string, 1>`
 */
export type WithNamedKeys<Holder, Path> =
  true extends HasWideKey<keyof Holder>
    ? "*" extends FirstKeys<Readings<Path>>
      ? Holder // A wildcard, or a path that is no literal.
      : true extends HasWideKey<PossiblePaths<Path>>
        ? Holder
        : Simplify<
            { [Key in keyof Holder as IsWide<Key> extends true ? never : Key]: Holder[Key] } & {
              [Key in Exclude<
                AsKeyOf<Holder, FirstKeys<Readings<Path>>>,
                NamedKeys<Holder> | `${NamedKeys<Holder> & number}`
              >]?: Holder[Key & keyof Holder];
            }
          >
    : Holder;
