// The names of keys in both directions, which `keyCodec` and `codec` share.

import type { Style } from "../../case/internal/shared.js";
import type { Check } from "../../data/check.js";
import type { Namer } from "./cache.js";
import { oneWayNamer, roundTripNamer } from "./naming.js";
import { type KeyOptions, keyChecks } from "./options.js";

/**
 * The options of {@link keyCodec}: a style for each side, and all of {@link KeyOptions}.
 *
 * Paths, `exclude` and the keys of `rename` are spelled as on the wire, for both directions.
 *
 * @example
 * ```ts
 * const options = { wire: "kebab", depth: 1 } as const satisfies KeyCodecOptions;
 * keyCodec(options).encode({ rawJson: { keepMe: 1 } });
 * // => { "raw-json": { keepMe: 1 } }
 * ```
 */
export interface KeyCodecOptions extends KeyOptions {
  /** The style of the API's keys. Default `"snake"`. */
  readonly wire?: Style | undefined;
  /** The style of your application's keys. Default `"camel"`. */
  readonly app?: Style | undefined;
}

const STYLES: readonly unknown[] = ["camel", "pascal", "snake", "kebab", "constant"] satisfies Style[];

const aStyle: Check = [(value) => STYLES.includes(value), '"camel", "pascal", "snake", "kebab" or "constant"'];

/** A function, since a bundler would keep a spread at the top level. */
export function twoWayChecks(): Record<keyof KeyCodecOptions, Check> {
  return { ...keyChecks, wire: aStyle, app: aStyle };
}

/** Takes checked options. A later change to them does not reach the namers. */
export function twoWayNamers(options: KeyCodecOptions): { decodeKey: Namer; encodeKey: Namer } {
  const { wire = "snake", app = "camel" } = options;
  const rename = { ...options.rename };
  const renameBack = invert(rename);
  const toApp = oneWayNamer(app, { ...options, rename });
  const toWire = oneWayNamer(wire, { ...options, rename: renameBack });
  return { decodeKey: roundTripNamer(toApp, toWire, rename), encodeKey: roundTripNamer(toWire, toApp, renameBack) };
}

function invert(rename: Record<string, string>): Record<string, string> {
  const inverse = new Map<string, string>();
  for (const [key, name] of Object.entries(rename)) {
    if (inverse.has(name)) {
      throw new TypeError(`Option "rename" gives both "${inverse.get(name)}" and "${key}" the name "${name}"`);
    }
    inverse.set(name, key);
  }
  return Object.fromEntries(inverse);
}
