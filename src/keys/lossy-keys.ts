import { type WordOptions, type WordOptionsIfNotInferred, wordChecks } from "../case/internal/shared.js";
import { type OptionsOrIndex, takeOptions } from "../data/callback.js";
import type { RuntimeKey } from "../data/types/certainty.js";
import type { Unexpanded, WaitFor } from "../data/types/defer.js";
import type { NoOptions, OptionsCheck } from "../data/types/options.js";
import type { Method, Primitive } from "../data/types/plain.js";
import type { ReachableObjects } from "../data/types/reachable.js";
import { walk } from "../data/walk.js";
import type { NamesNoKey } from "./internal/names-no-key.js";
import { type RuleName, ruleNamer } from "./internal/rule-name.js";

/** The keys that a conversion would rename, of each object: `{ a_b: 1; 404: 2 } | { toJSON(): 3 }` → `"a_b" | "404"` */
type ConvertedKeys<Holder> = Holder extends unknown ? IfConverted<Holder, keyof Holder> : never;

type IfConverted<Holder, Key extends keyof Holder> = Key extends "toJSON"
  ? [Holder[Key]] extends [Primitive]
    ? Key // Without `strict`, a `null` would pass for a method.
    : [Holder[Key]] extends [Method | undefined]
      ? never // A method keeps its name.
      : Key
  : number extends Key
    ? never
    : RuntimeKey<Key>;

/** `"custom_404" | "user_id"` → `"custom_404"` */
type IfLossy<Key, Options> = Key extends string
  ? [RuleName<RuleName<Key, "camel", Options>, "snake", Options>] extends [Key]
    ? string extends Key
      ? string // An index signature.
      : never
    : Key
  : never;

/**
 * The keys of a type, at any depth, that would not come back from camel case to snake case. Twin of {@link lossyKeys}.
 *
 * An index signature or an `unknown` member can hold any key, and gives `string`.
 *
 * @typeParam Value - The type to search.
 * @typeParam Options - The word options of both conversions: see {@link WordOptions}.
 * @see {@link DecodeKeys}, which leaves such keys as they are.
 *
 * @example
 * ```ts
 * type Lost = LossyKeys<{ custom_404: string; doc: { SPDXID: string; user_id: number } }>;
 * // => "custom_404" | "SPDXID"
 * ```
 */
export type LossyKeys<Value, Options extends WordOptions = NoOptions> =
  unknown extends WaitFor<KeysIn<Value> | Options[keyof Options], unknown> ? IfLossy<KeysIn<Value>, Options> : never;

/** The keys that a conversion meets, at any depth: `{ a: { b: 1 }[] }` → `"a" | "b"` */
type KeysIn<Value> = Unexpanded<ConvertedKeys<ReachableObjects<Value>>>;

/**
 * Lists the keys, at any depth, that `snakify(camelize(value))` would not give back. Twin of {@link LossyKeys}.
 *
 * Each key is listed once, in the order in which it is first met.
 *
 * @param value - The data to search.
 * @param options - The word options of both conversions: see {@link WordOptions}.
 * @see {@link keyCodec}, which leaves such keys as they are.
 *
 * @example
 * ```ts
 * lossyKeys({ custom_404: true, user_id: 1 }); // => ["custom_404"]
 * lossyKeys({ custom_404: true, user_id: 1 }, { splitDigits: true }); // => []
 * ```
 */
export function lossyKeys<Value, const Options extends WordOptions = NoOptions>(
  value: Value,
  ...options: OptionsOrIndex<Options, OptionsCheck<Options, WordOptions, WordOptionsIfNotInferred<NamesNoKey<Value>>>>
): LossyKeys<Value, Options>[] {
  const wordOptions = takeOptions<WordOptions>(options, wordChecks);
  const toCamel = ruleNamer("camel", wordOptions);
  const toSnake = ruleNamer("snake", wordOptions);
  const lossy = new Set<string | symbol>();
  walk(value, undefined, (key, source) => {
    if (toSnake(toCamel(key, source), source) !== key) lossy.add(key);
    return key;
  });
  return [...lossy] as LossyKeys<Value, Options>[];
}
