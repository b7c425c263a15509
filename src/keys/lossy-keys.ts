import { type ConvertCase, convert } from "../case/internal/convert.js";
import { type WordOptions, wordChecks } from "../case/internal/options.js";
import { checkOptions } from "../data/check.js";
import type { RuntimeKey } from "../data/types/certainty.js";
import type { NoOptions } from "../data/types/options.js";
import type { Reachable } from "../data/types/reachable.js";
import { walk } from "../data/walk.js";

type Lossy<Key, Options> = Key extends string
  ? [ConvertCase<ConvertCase<Key, "camel", Options>, "snake", Options>] extends [Key]
    ? string extends Key
      ? string
      : never
    : Key
  : never;

/**
 * The keys, at any depth, that `snakify(camelize(value))` would not give back. An index signature or an `unknown`
 * member can hold any key, and gives `string`. Twin of {@link lossyKeys}.
 *
 * @example
 * ```ts
 * type Lost = LossyKeys<{ custom_404: string; doc: { SPDXID: string; user_id: number } }>; // => "custom_404" | "SPDXID"
 * ```
 */
export type LossyKeys<Value, Options extends WordOptions = NoOptions> = Value extends unknown
  ? Reachable<Value> extends infer Property
    ? Property extends [infer Key, unknown]
      ? number extends Key
        ? never
        : Lossy<RuntimeKey<Key>, Options>
      : never
    : never
  : never;

/**
 * Returns the keys, at any depth, that `snakify(camelize(value))` would not give back, without repeats. The options go
 * to both conversions. Twin of {@link LossyKeys}.
 *
 * @example
 * ```ts
 * lossyKeys({ custom_404: true, user_id: 1 }); // => ["custom_404"]
 * lossyKeys({ custom_404: true, user_id: 1 }, { splitDigits: true }); // => []
 * ```
 */
export function lossyKeys<Value, const Options extends WordOptions = NoOptions>(
  value: Value,
  options?: Options,
): LossyKeys<Value, Options>[] {
  checkOptions(options, wordChecks);
  const keys = new Set<string>();
  walk(value, undefined, (key) => {
    if (typeof key === "string") keys.add(key);
    return key;
  });
  const lossy = [...keys].filter((key) => convert(convert(key, "camel", options), "snake", options) !== key);
  return lossy as LossyKeys<Value, Options>[];
}
