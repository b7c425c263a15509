import { aFunction, check } from "../data/check.js";
import type { Path } from "../data/path.js";
import type { Canonical } from "../data/types/canonical.js";
import type { TypeParametersIn, WaitFor } from "../data/types/defer.js";
import type { IsKnownJson, JsonContents } from "../data/types/json.js";
import type { MapList, TypeFunction } from "../data/types/map-list.js";
import type { NoOptions } from "../data/types/options.js";
import type { IsPlainObject, Primitive } from "../data/types/plain.js";
import type { IsStrict } from "../data/types/strict.js";
import type { IsUnknownOrAny } from "../data/types/unknown.js";
import { type Visit, walk } from "../data/walk.js";
import type { MayFailGuard, Overlaps } from "./internal/by-value/overlaps.js";
import {
  checkValueOptions,
  type IsAtStopPath,
  type IsTested,
  type OptionsUnder,
  testedKeys,
  trackStops,
  type ValueOptions,
  type ValueOptionsCheck,
} from "./internal/by-value/value-options.js";
import type { JsonContainers, JsonLeaves } from "./internal/json.js";

/**
 * The options of {@link Replace}: those of {@link ValueOptions}, and `overlap`.
 *
 * @example
 * ```ts
 * const options = { overlap: true } as const satisfies ReplaceOptions;
 * type Row = Replace<{ note: string }, "n/a", null, typeof options>; // => { note: string | null }
 * ```
 */
export interface ReplaceOptions extends ValueOptions {
  /** Give both outcomes for a member only some of whose values are a `From`, as `replace` does. Default `false`. */
  readonly overlap?: boolean;
}

/**
 * `Value` with whatever is assignable to `From` turned into `To`, at any depth. The outermost match wins. Twin of
 * {@link replace}.
 *
 * A member that is only partly a `From`, as `string` is partly `"n/a"`, stays as it is unless `overlap` is set.
 *
 * @typeParam Options `keys`, `stopPaths` and `overlap`: see {@link ReplaceOptions}.
 * @see {@link DeepReplace} and {@link ReplacePaths} to find properties by key or by path.
 *
 * @example
 * ```ts
 * type Wire = Replace<{ at?: Date; log: [Date, 1] }, Date, string>; // => { at?: string; log: [string, 1] }
 * ```
 */
export type Replace<Value, From, To, Options extends ReplaceOptions = { overlap: false }> =
  Value extends WaitFor<From | TypeParametersIn<Options> | IsMatch<Value, From, Options>>
    ? Value
    : ReplaceHere<Value, From, To, Options>;

/** Where `Stopped` or `Tested` is `boolean`, it gives both outcomes. */
type ReplaceHere<
  Value,
  From,
  To,
  Options extends ReplaceOptions,
  Stopped = IsAtStopPath<Options>,
  Tested = IsTested<Options>,
> = Stopped extends true
  ? Value
  : Tested extends true
    ? ReplaceIfMatch<Value, From, To, Options>
    : ReplaceInside<Value, From, To, Options>;

/** One member of a union, which the guard is asked about. */
type ReplaceIfMatch<Value, From, To, Options extends ReplaceOptions> =
  IsUnknownOrAny<Value> extends true
    ? IsUnknownOrAny<From> extends true
      ? To
      : Value // `any` and `unknown` hold the result already.
    : Value extends From
      ? To | (Options extends { overlap: true } ? IfLookAlike<Value, From, To, Options> : never)
      :
          | ReplaceInside<Value, From, To, Options>
          | (Options extends { overlap: true } ? IfOverlap<Value, From, To> : never);

/** Only there to make {@link Replace} wait while the match depends on a nested type parameter, as in `{ kind: Kind }`. */
type IsMatch<Value, From, Options> = [Value] extends [From]
  ? true
  : Options extends { overlap: true }
    ? Overlaps<Value, From>
    : false;

/** `string, "n/a", null` → `null`, and `number, "n/a", null` → `never` */
type IfOverlap<Value, From, To> = true extends Overlaps<Value, From> ? OverlapResult<From, To> : never;

/**
 * Without `strict`, a guard for `null` or `undefined` overlaps with every type, and a replacer that returns the other
 * is typed as returning `any`. Every type holds those two already, while the `any` would swallow the whole result.
 */
type OverlapResult<From, To> = [IsStrict, From] extends [false, null] ? (0 extends 1 & To ? never : To) : To;

/**
 * The outcome for plain data that has the shape of an instance, and yet fails `instanceof`.
 *
 * `{ name: string; message: string }, Error` → that object, and `RangeError, Error` → `never`
 */
type IfLookAlike<Value, From, To, Options extends ReplaceOptions> =
  MayFailGuard<Value, From> extends true ? ReplaceInside<Value, From, To, Options> : never;

/** `Value`, which is no match itself, with its items or properties replaced. */
type ReplaceInside<Value, From, To, Options extends ReplaceOptions> = Value extends Primitive
  ? Value
  : ReplaceKeepsJson<Value, From, To, Options> extends true
    ? Value
    : Value extends readonly unknown[]
      ? MapList<Value, ReplaceStep<From, To, Options>>
      : IsPlainObject<Value> extends true
        ? ReplaceProperties<Value, From, To, Canonical<Options>>
        : Value; // An instance.

/** The conditional keeps this alias's name out of hovers. */
type ReplaceProperties<Value, From, To, Options> = Value extends unknown
  ? { [Key in keyof Value]: Replace<Value[Key], From, To, Extract<OptionsUnder<Options, Key>, ReplaceOptions>> }
  : never;

/**
 * Whether `Value` is the array or the dictionary of a JSON type that comes out the same.
 *
 * `Json[], Date, string` → `true`, and `Json[], null, undefined` → `false`
 */
type ReplaceKeepsJson<Value, From, To, Options extends ReplaceOptions> =
  IsKnownJson<Value> extends true
    ? ReplaceKeepsContents<JsonContainers<JsonContents<Value>>, From, To, Everywhere<Options>>
    : false;

/** The options without `keys` and `stopPaths`. A type that survives a change everywhere survives a narrower one too. */
type Everywhere<Options> = Options extends { overlap: true } ? { overlap: true } : { overlap: false };

/** Includes `false` if one of the containers gains or loses a member. */
type ReplaceKeepsContents<Container, From, To, Options extends ReplaceOptions> = Container extends From
  ? false // It is replaced itself.
  : JsonContents<Container> extends infer Contents
    ? [
        JsonLeaves<Contents>,
        Replace<JsonLeaves<Contents>, From, To, Options> | IfOverlap<JsonContainers<Contents>, From, To>,
      ] extends [Replace<JsonLeaves<Contents>, From, To, Options>, Contents]
      ? true // No leaf is lost, and nothing is new.
      : false
    : never;

interface ReplaceStep<From, To, Options extends ReplaceOptions> extends TypeFunction {
  output: Replace<this["input"], From, To, Options>;
}

/**
 * Returns a copy of `value` in which whatever passes `guard`, at any depth, is replaced by what `replacer` makes of it.
 * Twin of {@link Replace}.
 *
 * @param value Plain data, which is not changed. An instance, such as a `Date`, can match, but is not searched.
 * @param guard A type guard. The result's type is right only if it passes every value of its type and no other.
 * @param replacer Gets each match and its {@link Path}. What it returns is not searched again.
 * @param options `keys` and `stopPaths`, which say where to look: see {@link ValueOptions}.
 * @see {@link deepReplace} and {@link replacePaths} to find properties by key or by path, and {@link deepOmitBy} to
 * remove them.
 *
 * @example
 * ```ts
 * const isString = (value: unknown): value is string => typeof value === "string";
 * const order = { id: "A1", paid_at: "1970-01-01" };
 * replace(order, isString, (text) => new Date(text), { keys: { endsWith: "_at" } });
 * // type: { id: string; paid_at: Date }
 * // => { id: "A1", paid_at: new Date(0) }
 * ```
 */
export function replace<Value, From, To, const Options extends ValueOptions = NoOptions>(
  value: Value,
  guard: (value: unknown) => value is From,
  // Without `strict`, a replacer that takes anything, such as `String`, would make `From` `any`.
  replacer: (match: NoInfer<From>, path: Path) => To,
  options?: Options & ValueOptionsCheck<Options>,
): Replace<Value, From, To, Options & { overlap: true }> {
  check("guard", guard, aFunction);
  check("replacer", replacer, aFunction);
  checkValueOptions(options);
  const isTested = testedPlaces(options?.keys);
  const { isStopped } = trackStops(options?.stopPaths);
  const visit: Visit = (item, enter, path) => {
    const isCandidate = isTested(path);
    // Most values are primitives, and nothing lies below one.
    if ((!isCandidate && typeof item !== "object") || isStopped(path)) return item;
    return isCandidate && guard(item) ? replacer(item, path.slice()) : enter(item);
  };
  return walk(value, visit) as Replace<Value, From, To, Options & { overlap: true }>;
}

/** Whether `keys` lets the value at a path be tested. An array's items count as being under the array's key. */
function testedPlaces(keys: ValueOptions["keys"]): (path: Readonly<Path>) => boolean {
  if (keys === undefined) return () => true;
  const isTestedKey = testedKeys(keys);
  return (path) => {
    for (let level = path.length - 1; level >= 0; level--) {
      const step = path[level] as PropertyKey;
      if (typeof step !== "number") return isTestedKey(step);
    }
    return false;
  };
}
