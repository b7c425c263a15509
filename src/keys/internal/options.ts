import type { WordOptions } from "../../case/internal/options.js";
import { aBoolean, aStringList, type Check } from "../../data/check.js";
import { isPlainObject } from "../../data/plain.js";

/**
 * The options of `camelize` and its siblings. A path is dotted and spelled as in the input. Arrays take no segment,
 * `*` matches any one key, and `""` is the root.
 *
 * @example
 * ```ts
 * const options = { stopPaths: ["raw_json"] } as const satisfies KeyOptions;
 * camelize({ raw_json: { keep_me: 1 } }, options); // => { rawJson: { keep_me: 1 } }
 * ```
 */
export interface KeyOptions extends WordOptions {
  /** How many levels of objects to convert. Arrays are not a level, and `1` is shallow. Default: all. */
  readonly depth?: number | undefined;
  /** Keys to leave as they are, at any depth. Their values are still converted. */
  readonly exclude?: readonly string[] | undefined;
  /** Exact spellings that beat the rule and `exclude`, at any depth. */
  readonly rename?: { readonly [key: string]: string } | undefined;
  /** Paths whose value is left wholly alone. The path's own key is converted. */
  readonly stopPaths?: readonly string[] | undefined;
  /** Paths of objects whose keys are data. The keys stay, and the values are converted. */
  readonly dictionaries?: readonly string[] | undefined;
  /** What to do when two keys get one name: let the later one win (`"last"`, the default), or throw. */
  readonly onCollision?: "last" | "throw" | undefined;
}

export const keyChecks: Readonly<Record<keyof KeyOptions, Check>> = {
  splitDigits: aBoolean,
  keepAcronyms: aBoolean,
  depth: [(value) => typeof value === "number" && value >= 0 && !(value % 1), "a whole number"],
  exclude: aStringList,
  rename: [(value) => isPlainObject(value) && aStringList[0](Object.values(value)), "an object of strings"],
  stopPaths: aStringList,
  dictionaries: aStringList,
  onCollision: [(value) => value === "last" || value === "throw", '"last" or "throw"'],
};
