import type { Check } from "../../../data/check.js";
import type { CompileError } from "../../../data/types/compile-error.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { OptionsCheck } from "../../../data/types/options.js";
import type { ByVerdict } from "../../../data/types/verdict.js";

/**
 * The options of {@link flatten} and {@link unflatten}. Give both the same ones.
 *
 * @example
 * ```ts
 * const options = { delimiter: "/", arrays: "index" } as const satisfies FlattenOptions;
 * flatten({ tags: ["a", "b"] }, options); // => { "tags/0": "a", "tags/1": "b" }
 * ```
 */
export interface FlattenOptions {
  /** What joins the keys of a path: any text that is not empty. Default `"."`. */
  readonly delimiter?: string | undefined;
  /** `"keep"`, the default, takes an array for a leaf. `"index"` gives each item a key, as in `tags.0`. */
  readonly arrays?: "keep" | "index" | undefined;
}

export const flattenChecks: Readonly<Record<keyof FlattenOptions, Check>> = {
  delimiter: [(value) => typeof value === "string" && value !== "", "a string that is not empty"],
  arrays: [(value) => value === "keep" || value === "index", '"keep" or "index"'],
};

/** A call with one type argument infers no options, so it may pass only the defaults. */
type OnlyDefaults = { readonly delimiter?: "." | NotInferred; readonly arrays?: "keep" | NotInferred };
type NotInferred = CompileError<"This option changes the result's type. Leave out the type argument"> | undefined;

/** `Value`, unless it is sure to be an array or an instance. */
type PlainArgument<Value> = Value &
  ByVerdict<
    [PlainObjectsIn<Value>] extends [never] ? "refused" : "passed",
    { refused: CompileError<"Expected a plain object, not an array or an instance"> }
  >;

/** The arguments of both functions: an object and options, or what `map` passes. */
export type FlattenArguments<Value, Options> =
  | ([value: PlainArgument<Value>, options?: Options | undefined] &
      [value: unknown, options?: OptionsCheck<Options, FlattenOptions, OnlyDefaults> | undefined])
  | [value: PlainArgument<Value>, index: number, array: readonly unknown[]];
