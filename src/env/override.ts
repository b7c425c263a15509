import type { NoOptions, Setting } from "../case/options.js";
import { aPlainObject, type Check, check, checkOptions } from "../data/check.js";
import { checkNesting } from "../data/limit.js";
import { isOwn, ownKeys, setOwn } from "../data/own.js";
import { isPlain, isPlainObject, type Primitive } from "../data/plain.js";
import type { Flat, MayLack, PlainIn, Present, Unmerged } from "./type-tools.js";

/**
 * The options of {@link override}.
 *
 * @example
 * ```ts
 * const options = { arrayMergeStrategy: "concat" } satisfies OverrideOptions;
 * override({ tags: ["a"] }, { tags: ["b"] }, options); // => { tags: ["a", "b"] }
 * ```
 */
export interface OverrideOptions {
  /** What becomes of an array that both sides have. The defaults' items come first. Default `"replace"`. */
  readonly arrayMergeStrategy?: "replace" | "concat" | "concat-unique" | undefined;
}

const aStrategy: Check = [
  (value) => value === "replace" || value === "concat" || value === "concat-unique",
  '"replace", "concat" or "concat-unique"',
];

type JoinLists<Base extends readonly unknown[], Top extends readonly unknown[], Strategy> = Strategy extends "replace"
  ? Top
  : [Strategy, number extends Base["length"] | Top["length"] ? 0 : 1] extends ["concat", 1]
    ? [...Base, ...Top]
    : (Base[number] | Top[number])[];

/** `MayStay` says that `Top` may be missing. An object that may be missing merges like one whose properties may be. */
type Combine<Base, Top, MayStay, Strategy> = Base extends unknown
  ?
      | (Top extends unknown
          ? [Base, Top] extends [PlainIn<Base>, PlainIn<Top>]
            ? OverrideObject<Base, MayStay extends true ? Partial<Top> : Top, Strategy>
            : [Base, Top] extends [readonly unknown[], readonly unknown[]]
              ? JoinLists<Extract<Base, readonly unknown[]>, Extract<Top, readonly unknown[]>, Strategy>
              : Top
          : never)
      | (MayStay extends true ? Unmerged<Base, Top> : never)
  : never;

type OverrideProperty<Base, Top, BaseMayLack, TopMayLack, Strategy> = unknown extends Top
  ? Top
  :
      | (BaseMayLack extends true ? Top : never)
      | (unknown extends Base
          ? [Top, TopMayLack] extends [Exclude<Primitive, undefined>, false]
            ? Top
            : Base
          : Combine<Base, Exclude<Top, undefined>, undefined extends Top ? true : TopMayLack, Strategy>);

type Outline<Holder> = { -readonly [Key in keyof Holder]: 0 };

type OverrideObject<Base, Top, Strategy, Keys = Outline<Base> & Outline<Top>> = Flat<{
  [Key in keyof Keys]: OverrideProperty<
    Present<Base, Key>,
    Present<Top, Key>,
    MayLack<Base, Key>,
    MayLack<Top, Key>,
    Strategy
  >;
}>;

/**
 * `Defaults` with `Config` merged over it. Twin of {@link override}.
 *
 * @example
 * ```ts
 * type Merged = Override<{ log: { level: "info"; path: string } }, { log: { level?: "debug" }; port: number }>;
 * // => { log: { level: "info" | "debug"; path: string }; port: number }
 * ```
 */
export type Override<Defaults, Config, Options extends OverrideOptions = NoOptions> = 0 extends 1 & (Defaults | Config)
  ? Defaults | Config
  : Defaults extends unknown
    ? Config extends unknown
      ? OverrideObject<Defaults, Config, Setting<Options, "arrayMergeStrategy", "replace">>
      : never
    : never;

/** Drops repeats. Arrays and plain objects are compared by their contents, in order, and the rest by identity. */
function unique(items: unknown[]): unknown[] {
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): unknown => ids.get(value) ?? ids.set(value, ids.size).size - 1;
  const seen = new Set<unknown>();
  return items.filter((item) => {
    let print: unknown;
    try {
      print = JSON.stringify(item, (_key, value) => (isPlain(value) ? value : idOf(value)));
    } catch {
      // An item on a cycle has no finite contents.
      print = item;
    }
    return seen.size < seen.add(print).size;
  });
}

/**
 * Merges `config` over `defaults`, deeply, into a new object. `undefined` overrides nothing. Twin of {@link Override}.
 *
 * @example
 * ```ts
 * override({ port: 3000, log: { level: "info", path: "a.log" } }, { log: { level: "debug" } });
 * // => { port: 3000, log: { level: "debug", path: "a.log" } }
 * ```
 */
export function override<
  Defaults extends object,
  Config extends object,
  const Options extends OverrideOptions = NoOptions,
>(defaults: Defaults, config: Config, options?: Options): Override<Defaults, Config, Options> {
  check("defaults", defaults, aPlainObject);
  check("config", config, aPlainObject);
  checkOptions(options, { arrayMergeStrategy: aStrategy });
  const strategy = options?.arrayMergeStrategy ?? "replace";
  // For each side, the results of the objects being merged, and of those that lead to a cycle.
  const ofDefaults = new Map<unknown, object>();
  const ofConfig = new Map<unknown, object>();
  let cyclesMet = 0;

  function merge(base: unknown, top: unknown, depth: number): unknown {
    const winner = top === undefined ? base : top;
    if (!isPlain(winner)) return winner;
    const known = (top ? ofConfig : ofDefaults).get(winner);
    if (known) {
      cyclesMet++;
      return known;
    }
    checkNesting(depth);
    const cyclesBefore = cyclesMet;
    const isList = Array.isArray(winner);
    const under =
      !top || (isList ? Array.isArray(base) && strategy !== "replace" : isPlainObject(base)) ? base : undefined;
    const result = isList ? [] : {};
    if (under) ofDefaults.set(under, result);
    if (top) ofConfig.set(top, result);
    const [baseParts, topParts] = [under ?? [], top ?? []] as [
      Record<PropertyKey, unknown>,
      Record<PropertyKey, unknown>,
    ];
    if (isList) {
      const items = [
        ...Array.from(baseParts as never, (item) => merge(item, undefined, depth + 1)),
        ...Array.from(topParts as never, (item) => merge(undefined, item, depth + 1)),
      ];
      Object.assign(result, under && top && strategy === "concat-unique" ? unique(items) : items);
    } else {
      for (const key of new Set([...ownKeys(baseParts), ...ownKeys(topParts)])) {
        const [inBase, inTop] = [baseParts, topParts].map((parts) => (isOwn(parts, key) ? parts[key] : undefined));
        setOwn(result, key, merge(inBase, inTop, depth + 1));
      }
    }
    if (cyclesMet === cyclesBefore) {
      ofDefaults.delete(under);
      ofConfig.delete(top);
    }
    return result;
  }

  return merge(defaults, config, 0) as Override<Defaults, Config, Options>;
}
