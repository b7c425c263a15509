// The name that a key gets, by the options that mean the same at every depth. naming-type.ts has the same steps.

import type { Style } from "../../case/internal/join.js";
import { cached, type Namer } from "./cache.js";
import type { KeyOptions } from "./options.js";
import { ruleNamer } from "./rule-name.js";

/** Step 1: `rename` beats `exclude`, which beats the word rule. */
export function oneWayNamer(style: Style, options: KeyOptions): Namer {
  const byRule = ruleNamer(style, options);
  const { exclude, rename } = options;
  if (!exclude && !rename) return byRule;
  const listed: Record<string | symbol, string> = Object.create(null);
  for (const key of exclude ?? []) listed[key] = key;
  Object.assign(listed, rename);
  return (key, source) => listed[key] ?? byRule(key, source);
}

/** Step 2: in a codec, a key that is not renamed keeps its spelling unless the way back gives it again. */
export function roundTripNamer(there: Namer, back: Namer, rename: object): Namer {
  return cached((key, source) => {
    const name = there(key, source);
    return Object.hasOwn(rename, key) || back(name) === key ? name : key;
  });
}
