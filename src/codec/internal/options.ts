import { type Check, checkOptions } from "../../data/check.js";
import type { KeyRule } from "../../data/key-pattern.js";
import { isPlainObject } from "../../data/plain.js";
import { type KeyCodecOptions, twoWayChecks } from "../../keys/internal/shared.js";
import type { ValueCodec } from "./value-codec.js";

/**
 * The options of {@link codec}: `values`, `nulls`, and all of {@link KeyCodecOptions}.
 *
 * Keys, patterns and paths are spelled as on the wire, for both directions. Options kept in a variable need `as const`,
 * or the result's type widens.
 *
 * @example
 * ```ts
 * const options = { nulls: "omit" } as const satisfies CodecOptions;
 * codec(options).decode({ user_id: 7, gift_note: null }); // => { userId: 7 }
 * ```
 */
export interface CodecOptions extends KeyCodecOptions {
  /**
   * The values to convert. An entry applies to the value under a matching key, and to the items of an array there. The
   * first that fits both key and value wins.
   */
  readonly values?:
    | readonly {
        /** A key, a {@link KeyPattern} or an array of them. */
        readonly keys: KeyRule | readonly KeyRule[];
        /** How to convert the value, such as {@link isoDate}. */
        readonly as: ValueCodec<string> | ValueCodec<number>;
      }[]
    | undefined;
  /** Whether `decode` drops each property that is `null`. Default `"keep"`. `encode` always keeps them. */
  readonly nulls?: "keep" | "omit" | undefined;
  /** What to do when two keys get one name: throw (`"throw"`, the default), or let the later one win. */
  readonly onCollision?: "last" | "throw" | undefined;
}

function isValueCodec(value: Partial<ValueCodec> | undefined): boolean {
  const methods = [value?.is, value?.decode, value?.encode];
  return (value?.wire === "string" || value?.wire === "number") && methods.every((one) => typeof one === "function");
}

const entries: Check = [
  // `keyMatcher` checks the `keys`, and names the fault.
  (value) =>
    Array.isArray(value) && [...value].every((entry) => isPlainObject(entry) && isValueCodec(entry.as as never)),
  'an array of { keys, as }, where `as` has a `wire` of "string" or "number" and the functions is, decode and encode',
];

const keepOrOmit: Check = [(value) => value === "keep" || value === "omit", '"keep" or "omit"'];

export function checkCodecOptions(options: unknown): void {
  checkOptions(options, { ...twoWayChecks(), values: entries, nulls: keepOrOmit });
}
