// How the types follow the paths of an option, such as `stopPaths`. The run time follows them as it does any other.

import type { Advance } from "./path-matcher.js";
import type { SingleLiteral, Uncertain } from "./types/certainty.js";

/**
 * {@link Advance}, but it assumes that the name after a `**` is no key of an index signature. Otherwise `**.metadata`
 * might end at any value of any record, and nothing could be read from one.
 * `Spelling` is the key as the paths spell it.
 *
 * `"**.id." | "id.", string` → `"**.id." | "id."`, while `"id.", string` → `Uncertain<"">`
 */
export type AdvanceOptionPaths<Remainders, Key, Spelling = Key> = Advance<
  [SingleLiteral<Key>] extends [never] ? Exclude<Remainders, NameAfterAnyKeys<Remainders>> : Remainders,
  Spelling
>;

/** `"**.id."` → `"id."`, while `"**.*.id."` and `"id."` → `never` */
type NameAfterAnyKeys<Remainder> = Remainder extends readonly [infer Possible]
  ? Uncertain<NameAfterAnyKeys<Possible>>
  : Remainder extends `**.${infer Rest}`
    ? Exclude<Rest, `*.${string}` | `**.${string}`>
    : never;
