// The walk of a codec over a value. transcode-type.ts has the same steps for a type.

import { isElement } from "../../data/element.js";
import { type AnyObject, isOwn } from "../../data/own.js";
import { type Path, showPath } from "../../data/path.js";
import { toRemainders } from "../../data/path-matcher.js";
import { type Omits, type Rename, type Visit, walk } from "../../data/walk.js";
import { type PathState, PathStates } from "../../deep/internal/shared.js";
import type { Direction, FactsOf } from "./key-facts.js";
import type { CodecOptions } from "./options.js";
import type { ValueCodec } from "./value-codec.js";

/** What the options mean at one value of the data. */
interface Place {
  /** The key above it, as on the wire. */
  readonly key: string | symbol;
  /** How many more levels of objects to convert. */
  readonly depth: number;
  readonly stops: PathState;
  readonly dictionaries: PathState;
  readonly codecs: readonly ValueCodec[];
}

/** Gives the function for one direction. A later change to the checked `options` does not reach it. */
export function transcoder(direction: Direction, factsOf: FactsOf, options: CodecOptions): (root: unknown) => unknown {
  const { depth = Infinity, onCollision = "throw" } = options;
  const isDecoding = direction === "decode";
  const omitsNulls = isDecoding && options.nulls === "omit";
  const stops = new PathStates(toRemainders(options.stopPaths));
  const dictionaries = new PathStates(toRemainders(options.dictionaries));
  const rootPlace: Place = { key: "", depth, stops: stops.root, dictionaries: dictionaries.root, codecs: [] };

  /** The keys of a dictionary keep their names, and match no entry. */
  function descend(outer: Place, ownKey: string | symbol): Place {
    const facts = factsOf(ownKey);
    const isData = outer.dictionaries.isMatched;
    const key = isData || isDecoding ? ownKey : facts.name;
    return {
      key,
      depth: outer.depth - 1,
      stops: stops.under(outer.stops, key),
      dictionaries: dictionaries.under(outer.dictionaries, key),
      codecs: isData ? [] : facts.codecs,
    };
  }

  function showWirePath(path: Readonly<Path>): string {
    let place = rootPlace;
    return showPath(
      path.map((step) => {
        if (typeof step === "number") return step;
        place = descend(place, step);
        return place.key;
      }),
    );
  }

  return (root) => {
    let place = rootPlace;

    const visit: Visit = (value, enter, path) => {
      const outer = place;
      let here = outer;
      const key = path[path.length - 1];
      // The root and an array's items have no key.
      if (typeof key === "string" || typeof key === "symbol") {
        // Most values are primitives that no entry matches, and need no place.
        if ((typeof value !== "object" || value === null) && factsOf(key).codecs.length === 0) return value;
        here = descend(outer, key);
      }

      // Step 1: a value at a stop path is kept.
      if (here.stops.isMatched) return value;

      // Step 2: the first entry that fits the value converts it.
      try {
        for (const codec of here.codecs) {
          if (isDecoding ? typeof value === codec.wire : codec.is(value)) return codec[direction](value as never);
        }
      } catch (cause) {
        // The cause's own message may show the value, so it is not repeated.
        throw new TypeError(`Cannot ${direction} the value at ${showWirePath(path)}`, { cause });
      }

      // Step 3: arrays and plain objects are copied. Below `depth`, only an array whose items an entry may fit is.
      if (here.depth === 0 && !(Array.isArray(value) && here.codecs.length > 0)) return value;
      if (typeof value !== "object" || value === null || isElement(value)) return value;
      place = here;
      const copy = enter(value);
      place = outer;
      return copy;
    };

    // Step 4: a `null` is dropped, unless a stop path ends at it.
    const isDropped: Omits = (key, value) => value === null && !stops.under(place.stops, key).isMatched;

    // Step 5: each key gets its name.
    const rename: Rename = (key, source, _copy, path) => {
      if (place.dictionaries.isMatched) return key;
      const { name, rival } = factsOf(key, source);
      if (rival === undefined || onCollision === "last" || !isOwn(source, rival)) return name;
      if (omitsNulls && isDropped(rival, (source as AnyObject)[rival], path)) return name;
      throw new Error(
        `Keys "${rival}" and "${String(key)}" collide at ${showWirePath(path)}. If they are data, list it in "dictionaries"`,
      );
    };

    return walk(root, visit, rename, omitsNulls ? { omits: isDropped } : undefined);
  };
}
