// The name that a key gets, by the options that mean the same at every depth. naming-type.ts has the same steps.

import type { Style } from "../../case/internal/join.js";
import { cached, type NameKey } from "./cache.js";
import type { KeyOptions } from "./options.js";
import { ruleNamer } from "./rule-name.js";

/** Step 1: `rename` beats `exclude`, which beats the word rule. */
export function oneWayNamer(style: Style, options: KeyOptions): NameKey {
  const byRule = ruleNamer(style, options);
  const { exclude, rename } = options;
  if (!exclude && !rename) return byRule;
  const excluded = new Set(exclude);
  return (key) => {
    if (rename && Object.hasOwn(rename, key)) return rename[key] as string;
    return excluded.has(key) ? key : byRule(key);
  };
}

/** Step 2: in a codec, a key that is not renamed keeps its spelling unless the way back gives it again. */
export function roundTripNamer(there: NameKey, back: NameKey, rename: object): NameKey {
  return cached((key) => {
    const name = there(key);
    return Object.hasOwn(rename, key) || back(name) === key ? name : key;
  });
}

/** Step 3: a function under `toJSON` keeps its name, or the object would no longer serialise. */
export function isToJSONMethod(source: object, key: string): boolean {
  return key === "toJSON" && typeof (source as { toJSON: unknown }).toJSON === "function";
}
