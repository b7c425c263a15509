// What a codec does with one key, wherever it stands. key-facts-type.ts has the same steps.

import { type KeyPattern, keyMatcher } from "../../data/key-pattern.js";
import { cached, type Namer, twoWayNamers } from "../../keys/internal/shared.js";
import type { CodecOptions } from "./options.js";
import type { ValueCodec } from "./value-codec.js";

export type Direction = "decode" | "encode";

interface KeyFacts {
  readonly name: string | symbol;
  /** The other key that would get this name, if there is one. */
  readonly rival: string | undefined;
  /** Those of the entries of `values` that match the key, in order. */
  readonly codecs: readonly ValueCodec[];
}

export type FactsOf = (key: string | symbol, source?: object) => KeyFacts;

/** Step 1: a key that is a file's name, a URL or an address is data, and stays unless `rename` lists it. */
const DATA_KEYS: readonly KeyPattern[] = [{ contains: "." }, { contains: "/" }, { contains: "@" }, { contains: ":" }];

/** Takes checked options. A later change to them does not reach the result. */
export function keyFacts(options: CodecOptions): Record<Direction, FactsOf> {
  const { exclude = [], values = [] } = options;
  const { decodeKey, encodeKey } = twoWayNamers({ ...options, exclude: [...exclude, ...DATA_KEYS] });
  const entries = values.map(({ keys, as }) => ({ matches: keyMatcher('"keys" in option "values"', keys), as }));
  const codecsFor = (key: string | symbol) => entries.filter(({ matches }) => matches(key)).map(({ as }) => as);

  function factsOf(direction: Direction, there: Namer, back: Namer): FactsOf {
    const lookUp = cached((key, source): KeyFacts => {
      const name = there(key, source) as string;
      // Step 2: the entries go by the key on the wire.
      const codecs = codecsFor(direction === "decode" ? key : name);
      // Step 3: a converted key would come back, so no two get one name. But one may get the name of a key that stays.
      const origin = back(name, source) as string;
      return { name, codecs, rival: origin === key ? undefined : origin };
    });
    return (key, source) =>
      typeof key === "string"
        ? (lookUp(key, source) as KeyFacts)
        : { name: key, rival: undefined, codecs: codecsFor(key) };
  }

  return { decode: factsOf("decode", decodeKey, encodeKey), encode: factsOf("encode", encodeKey, decodeKey) };
}
