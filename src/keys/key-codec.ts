import { checkOptions } from "../data/check.js";
import type { Canonical } from "../data/types/canonical.js";
import type { NoOptions, OptionsCheck } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import { copyWithNames } from "./internal/convert-keys.js";
import type { ConvertByPlan, ConvertKeys, KeyTwin, WaitForOptions } from "./internal/convert-keys-type.js";
import type { KeyName, UsualDecoding } from "./internal/naming-type.js";
import { type KeyCodecOptions, twoWayChecks, twoWayNamers } from "./internal/two-way.js";

/**
 * An API's type with its keys as the application spells them. Twin of a {@link keyCodec}'s `decode`.
 *
 * A key is converted only if converting it back gives it again, so `pt-BR` and `custom_404` stay.
 *
 * @typeParam Value - The type on the wire.
 * @typeParam Options - The codec's options: see {@link KeyCodecOptions}.
 * @see {@link EncodeKeys} for the way back, and {@link Camelize} to convert every key.
 *
 * @example
 * ```ts
 * type Page = DecodeKeys<{ html_url: string; custom_404: boolean }>;
 * // => { htmlUrl: string; custom_404: boolean }
 * ```
 */
export type DecodeKeys<Value, Options extends KeyCodecOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive>
    ? Value
    : ConvertKeys<
        Value,
        Options,
        DecodeTwin,
        { [Key in keyof Value as KeyName<Key, UsualDecoding>]: DecodeKeys<Value[Key]> }
      >;

interface DecodeTwin extends KeyTwin<"decode"> {
  output: DecodeKeys<this["input"], this["options"]>;
}

/**
 * An application's type with its keys as the API spells them. Twin of a {@link keyCodec}'s `encode`.
 *
 * A key is converted only if converting it back gives it again, so `userID` stays. Nothing in the result is `readonly`.
 *
 * @typeParam Value - The type in the application.
 * @typeParam Options - The codec's options: see {@link KeyCodecOptions}.
 * @see {@link DecodeKeys} for the way back, and {@link Snakify} to convert every key.
 *
 * @example
 * ```ts
 * type Body = EncodeKeys<{ readonly lineItems: readonly { unitPrice: 5 }[] }>;
 * // => { line_items: { unit_price: 5 }[] }
 * ```
 */
export type EncodeKeys<Value, Options extends KeyCodecOptions = NoOptions> =
  Value extends WaitForOptions<Options, Primitive> ? Value : ConvertByPlan<Value, Canonical<Options>, EncodeTwin>;

interface EncodeTwin extends KeyTwin<"encode"> {
  output: EncodeKeys<this["input"], this["options"]>;
}

/**
 * What {@link keyCodec} returns: a conversion for each direction. Both take one argument, ignore any others and need no
 * `this`, so they can be passed as callbacks.
 *
 * @typeParam Options - The codec's options: see {@link KeyCodecOptions}.
 *
 * @example
 * ```ts
 * const api: KeyCodec<{ wire: "pascal" }> = keyCodec({ wire: "pascal" });
 * [{ BucketName: "logs" }].map(api.decode); // => [{ bucketName: "logs" }]
 * ```
 */
export interface KeyCodec<Options extends KeyCodecOptions = NoOptions> {
  /** Copies data from the API, with its keys in the application's style. Twin of {@link DecodeKeys}. */
  readonly decode: <Value>(value: Value) => DecodeKeys<Value, Options>;
  /**
   * Copies data for the API, with its keys in the wire's style and its literal types kept. Twin of {@link EncodeKeys}.
   */
  readonly encode: <const Value>(value: Value) => EncodeKeys<Value, Options>;
}

/**
 * Sets up key conversion for one API, in both directions: `decode` for what it sends, and `encode` for what it is sent.
 * Twin of {@link KeyCodec}.
 *
 * A key is converted only if converting it back gives it again. So `pt-BR`, `NOK` and `ssn_last_4` stay as they are,
 * and `encode(decode(value))` gives `value`. To convert such a key anyway, list it in `rename`.
 *
 * @param options - The two styles, and keys and paths to leave alone or rename: see {@link KeyCodecOptions}.
 * @throws A `TypeError` if an option is invalid, or if `rename` gives two keys one name.
 * @see {@link camelize} and {@link snakify}, which convert every key in one direction.
 *
 * @example
 * ```ts
 * const api = keyCodec({ stopPaths: ["**.metadata"], rename: { html_url: "htmlURL" } });
 *
 * api.decode({ html_url: "/1", user_id: 7 }); // => { htmlURL: "/1", userId: 7 }
 * api.encode({ lineItems: [{ metadata: { orderId: 1 } }] });
 * // => { line_items: [{ metadata: { orderId: 1 } }] }
 * ```
 */
export function keyCodec<const Options extends KeyCodecOptions = NoOptions>(
  ...options: [options?: Options | undefined] & [options?: OptionsCheck<Options, KeyCodecOptions> | undefined]
): KeyCodec<Options>;
export function keyCodec(options: KeyCodecOptions = {}): Record<keyof KeyCodec, (value: unknown) => unknown> {
  checkOptions(options, twoWayChecks());
  const { decodeKey, encodeKey } = twoWayNamers(options);
  // The paths are copied, so that a later change to the options cannot reach the codec.
  const own = { ...options, stopPaths: options.stopPaths?.slice(), dictionaries: options.dictionaries?.slice() };
  return {
    decode: (value) => copyWithNames(value, decodeKey, own),
    encode: (value) => copyWithNames(value, encodeKey, own, true),
  };
}
