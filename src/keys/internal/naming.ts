// The name that a key gets, by the options that mean the same at every depth. naming-type.ts has the same steps.

import type { Style } from "../../case/internal/shared.js";
import { patternMatcher } from "../../data/key-pattern.js";
import { cached, type Namer } from "./cache.js";
import type { KeyOptions } from "./options.js";
import { ruleNamer } from "./rule-name.js";

/** Step 1: `rename` beats `exclude`, which beats the word rule. */
export function oneWayNamer(style: Style, options: KeyOptions): Namer {
  const byRule = ruleNamer(style, options);
  if (!options.exclude && !options.rename) return byRule;
  const { exclude = [], rename = {} } = options;
  const kept: [key: string, name: string][] = [];
  const patterns: ((key: string) => boolean)[] = [];
  for (const rule of exclude) {
    if (typeof rule === "string") kept.push([rule, rule]);
    else patterns.push(patternMatcher('Option "exclude"', rule));
  }
  const unlessMatched: Namer = (key, source) =>
    typeof key === "string" && patterns.some((matches) => matches(key)) ? key : byRule(key, source);
  return tableNamer([...kept, ...Object.entries(rename)], patterns.length > 0 ? unlessMatched : byRule);
}

/** Gives each listed key its name, the later one if it has two, and leaves every other key to `otherwise`. */
export function tableNamer(entries: readonly (readonly [key: string, name: string])[], otherwise: Namer): Namer {
  // The listed keys are filed by length, which spares most other keys a look-up. A symbol has none, and finds nothing.
  const listed: Map<string | symbol, string>[] = [];
  for (const [key, name] of entries) listed[key.length] = (listed[key.length] ?? new Map()).set(key, name);
  return (key, source) => listed[(key as string).length]?.get(key) ?? otherwise(key, source);
}

/** Step 2: in a codec, a key that is not renamed keeps its spelling unless the way back gives it again. */
export function roundTripNamer(there: Namer, back: Namer, rename: object): Namer {
  return cached((key, source) => {
    const name = there(key, source);
    return Object.hasOwn(rename, key) || back(name) === key ? name : key;
  });
}
