import type { WaitFor } from "../data/types/defer.js";
import type { NoOptions, OptionsCheck, OptionValue } from "../data/types/options.js";
import type { Primitive } from "../data/types/plain.js";
import type { PropertyTypes } from "../deep/internal/shared.js";
import type { WaitForOptions } from "../keys/internal/shared.js";
import { keyFacts } from "./internal/key-facts.js";
import { type CodecOptions, checkCodecOptions } from "./internal/options.js";
import { transcoder } from "./internal/transcode.js";
import type { CodecTwin, Transcode } from "./internal/transcode-type.js";

/**
 * What {@link codec} returns: a conversion for each direction. Both take one argument, ignore any others and need no
 * `this`, so they can be passed as callbacks.
 *
 * @typeParam Options - The codec's options: see {@link CodecOptions}.
 *
 * @example
 * ```ts
 * const api: Codec<{ nulls: "omit" }> = codec({ nulls: "omit" });
 * [{ user_id: 7, gift_note: null }].map(api.decode); // => [{ userId: 7 }]
 * ```
 */
export interface Codec<in out Options extends CodecOptions = NoOptions> {
  /** Copies data from the API into the application's form. Twin of {@link Decoded}. */
  readonly decode: <Wire>(wire: Wire) => Decoded<Codec<Options>, Wire>;
  /** Copies data for the API into the wire's form, with its literal types kept. Twin of {@link Encoded}. */
  readonly encode: <const Value>(value: Value) => Encoded<Codec<Options>, Value>;
  /** @hidden Never set. It is where the types find the options. */
  readonly "~options"?: Options;
}

/** The type of any codec, as in `typeof api`. */
type AnyCodec = { readonly "~options"?: CodecOptions };

type OptionsIn<Api> = Api extends { readonly "~options"?: infer Options } ? Options : never;

/**
 * What is given back as it is: a primitive, unless an entry matches the key above it. Testing a value against this also
 * makes a public type wait while its codec holds a type parameter.
 */
type Untouched<Api> = Api extends unknown
  ? WaitForOptions<OptionsIn<Api>, "candidates" extends keyof OptionsIn<Api> ? never : Primitive>
  : never;

/** `Decoded` also waits for the types of an object's properties, if they decide which are optional. */
type UntouchedInDecoding<Api, Wire> = Wire extends Primitive
  ? Untouched<Api>
  : Untouched<Api> | WaitFor<"omit" extends OptionValue<OptionsIn<Api>, "nulls", "keep"> ? PropertyTypes<Wire> : never>;

/**
 * An API's type as a {@link codec}'s `decode` returns it. Its properties keep their doc comments.
 *
 * @typeParam Api - The codec, as in `typeof api`.
 * @typeParam Wire - The type on the wire.
 * @see {@link Encodable} for the type of a request.
 *
 * @example
 * ```ts
 * const api = codec({ nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: isoDate }] });
 * type Order = Decoded<typeof api, { order_id: string; paid_at: string | null }>;
 * // => { orderId: string; paidAt?: Date }
 * ```
 */
export type Decoded<Api extends AnyCodec, Wire> =
  Wire extends UntouchedInDecoding<Api, Wire> ? Wire : Transcode<Wire, OptionsIn<Api>, DecodedTwin>;

interface DecodedTwin extends CodecTwin<"decoded"> {
  output: Decoded<Codec<this["options"]>, this["input"]>;
}

/**
 * What a {@link codec}'s `encode` needs in order to give an API's type. It keeps `null`, which clears a field.
 *
 * @typeParam Api - The codec, as in `typeof api`.
 * @typeParam Wire - The type of the request on the wire.
 * @see {@link Decoded} for the type of a response.
 *
 * @example
 * ```ts
 * const api = codec({ nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: isoDate }] });
 * type Patch = Encodable<typeof api, { paid_at?: string | null }>;
 * // => { paidAt?: Date | null }
 * ```
 */
export type Encodable<Api extends AnyCodec, Wire> =
  Wire extends Untouched<Api> ? Wire : Transcode<Wire, OptionsIn<Api>, EncodableTwin>;

interface EncodableTwin extends CodecTwin<"encodable"> {
  output: Encodable<Codec<this["options"]>, this["input"]>;
}

/**
 * An application's type as a {@link codec}'s `encode` returns it. Nothing in it is `readonly`.
 *
 * @typeParam Api - The codec, as in `typeof api`.
 * @typeParam Value - The type in the application.
 * @see {@link Encodable} for what to pass to `encode`.
 *
 * @example
 * ```ts
 * const api = codec({ values: [{ keys: "created", as: unixDate }] });
 * type Sent = Encoded<typeof api, { readonly created: Date | "now"; lineItems: 2 }>;
 * // => { created: number | "now"; line_items: 2 }
 * ```
 */
export type Encoded<Api extends AnyCodec, Value> =
  Value extends Untouched<Api> ? Value : Transcode<Value, OptionsIn<Api>, EncodedTwin>;

interface EncodedTwin extends CodecTwin<"encoded"> {
  output: Encoded<Codec<this["options"]>, this["input"]>;
}

/**
 * Sets up the whole boundary with one API: keys, dates and other values, and nulls. `decode` is for what the API sends,
 * and `encode` for what it is sent. Twin of {@link Codec}.
 *
 * A key is converted only if converting it back gives it again, and not if it holds `.`, `/`, `@` or `:`. List any
 * other object whose keys are data in `dictionaries`: {@link DictionaryPaths} finds them.
 *
 * @param options - Spelled as on the wire, for both directions: see {@link CodecOptions}.
 * @throws A `TypeError` if an option is invalid. `decode` and `encode` throw a `TypeError` with the path if a value
 * cannot be converted, and an `Error` if two keys get one name.
 * @see {@link keyCodec}, the small one for keys alone.
 *
 * @example
 * ```ts
 * const api = codec({ nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: isoDate }] });
 *
 * api.decode({ order_id: "A1", paid_at: "1970-01-01", gift_note: null });
 * // type: { orderId: string; paidAt: Date }
 * // => { orderId: "A1", paidAt: new Date(0) }
 *
 * api.encode({ paidAt: new Date(0), giftNote: null });
 * // => { paid_at: "1970-01-01T00:00:00.000Z", gift_note: null }
 * ```
 */
export function codec<const Options extends CodecOptions = NoOptions>(
  // The bare `CodecOptions` gives their types to the parameters of a value codec that is written in the call.
  ...options: [options?: Options | undefined] &
    [options?: (CodecOptions & OptionsCheck<Options, CodecOptions>) | undefined]
): Codec<Options>;
export function codec(options: CodecOptions = {}): Record<"decode" | "encode", (value: unknown) => unknown> {
  checkCodecOptions(options);
  const facts = keyFacts(options);
  return { decode: transcoder("decode", facts.decode, options), encode: transcoder("encode", facts.encode, options) };
}
