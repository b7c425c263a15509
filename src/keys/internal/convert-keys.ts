// The walk of a key conversion over a value. convert-keys-type.ts has the same steps for a type.

import type { Style } from "../../case/internal/shared.js";
import { type OptionsOrIndex, takeOptions } from "../../data/callback.js";
import { showPath } from "../../data/path.js";
import { endsHere } from "../../data/path-groups.js";
import { type Rename, type Visit, walk } from "../../data/walk.js";
import type { Namer } from "./cache.js";
import { oneWayNamer } from "./naming.js";
import { type KeyOptions, keyChecks, type WalkOptions } from "./options.js";
import { descend, rootScope } from "./scope.js";

/** Returns a copy of `root` with its keys in a style. */
export function convertKeys(root: unknown, style: Style, rest: OptionsOrIndex<KeyOptions>): unknown {
  const options = takeOptions(rest, keyChecks, "wrap the call or use keyCodec") ?? {};
  return copyWithNames(root, oneWayNamer(style, options), options);
}

/**
 * Returns a copy of `root` whose keys `nameKey` has named, as far as the checked `options` allow. Their paths spell the
 * old keys, except in a codec's `encode`, where it is the new ones that are on the wire.
 */
export function copyWithNames(root: unknown, nameKey: Namer, options: WalkOptions, pathsSpellNewKeys = false): unknown {
  const { depth, stopPaths, dictionaries, onCollision } = options;
  // Without these options, the place in the data makes no difference and is not tracked.
  if ((depth ?? stopPaths ?? dictionaries ?? onCollision) === undefined) return walk(root, undefined, nameKey);
  let scope = rootScope(options);

  // Step 3: each key gets its name.
  const nameOf: Namer = dictionaries
    ? (key, source) => (endsHere(scope.dictionaries) ? key : nameKey(key, source))
    : nameKey;

  const visit: Visit = (value, enter, path) => {
    const outer = scope;
    const key = path.at(-1);
    // Step 4: each value is converted in the scope under its key. The root and an array's items have no key.
    if (typeof key === "string" || typeof key === "symbol") {
      scope = descend(outer, pathsSpellNewKeys ? nameOf(key) : key);
    }
    // Steps 1 and 2: a value that is out of scope is kept, and plain data is copied.
    const copy = scope.depth === 0 || endsHere(scope.stopPaths) ? value : enter(value);
    scope = outer;
    return copy;
  };

  const nameOrThrow: Rename = (key, source, copy, path) => {
    const name = nameOf(key, source);
    if (!Object.hasOwn(copy, name)) return name;
    const earlier = Object.keys(source).find((other) => nameOf(other, source) === name);
    throw new Error(`Keys "${earlier}" and "${String(key)}" collide at ${showPath(path)}`);
  };

  return walk(root, visit, onCollision === "throw" ? nameOrThrow : nameOf, { visits: "objects" });
}
