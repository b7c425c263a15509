import type { NamedKeys } from "../data/types/certainty.js";
import type { Unexpanded, WaitFor } from "../data/types/defer.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { ReachableObjects } from "../data/types/reachable.js";
import type { IsUnknownOrAny } from "../data/types/unknown.js";

/**
 * A path `"**.key"` for each key, anywhere in a type, that holds a record with a string index signature.
 *
 * The keys of such a record are data, which a conversion would change. Hover over this type to see what to list in
 * `dictionaries` or `stopPaths`, and check the list with `as const satisfies`.
 *
 * @typeParam Wire - An API's type, as it is on the wire.
 * @see {@link codec}, {@link keyCodec} and {@link camelize}, which take the paths.
 *
 * @example
 * ```ts
 * type Gist = { id: string; files: Record<string, { raw_url: string }> };
 * type ToList = DictionaryPaths<Gist>; // => "**.files"
 *
 * const api = codec({ dictionaries: ["**.files"] as const satisfies DictionaryPaths<Gist>[] });
 * api.decode({ files: { read_me: { raw_url: "/1" } } });
 * // type: { files: { read_me: { rawUrl: string } } }
 * // => { files: { read_me: { rawUrl: "/1" } } }
 * ```
 */
export type DictionaryPaths<Wire> =
  unknown extends WaitFor<KeysOfRecords<Wire>, unknown> ? `**.${KeysOfRecords<Wire> & (string | number)}` : never;

/** `{ a: { b: Record<string, 1> }[] }` → `"b"` */
type KeysOfRecords<Wire> = Unexpanded<OwnKeysOfRecords<ReachableObjects<Wire>>>;

type OwnKeysOfRecords<Holder> = Holder extends unknown
  ? IfHoldsRecord<Holder, string extends keyof Holder ? NamedKeys<Holder> : keyof Holder>
  : never;

type IfHoldsRecord<Holder, Key> = Key extends keyof Holder ? (true extends IsRecord<Holder[Key]> ? Key : never) : never;

/** Includes `true` if some member is a record. An array's items count, as an array takes no segment of a path. */
type IsRecord<Value, Levels extends 0[] = []> =
  IsUnknownOrAny<Value> extends true
    ? false
    : Value extends Primitive
      ? false
      : Value extends readonly unknown[]
        ? Levels["length"] extends MaxArrayLevels
          ? false
          : IsRecord<Value[number], [...Levels, 0]>
        : string extends keyof Value
          ? IsPlainObject<Value>
          : false;

/** Ends the search in an array type that holds itself. */
type MaxArrayLevels = 5;
