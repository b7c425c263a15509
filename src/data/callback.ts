// Lets a function of `(value, options?)` serve as the callback of `map`, which calls it with `(item, index, array)`.

import { type Check, checkOptions } from "./check.js";

/**
 * A last argument of options, which must also fit `Check`. They are listed in two ways, since the first is not inferred
 * from a union of options, and the second does not survive a wrapper such as `memoize`. The first survives only while
 * its element is a union. Without `strict`, `undefined` is dropped from a union, and so the `void` is there.
 */
export type CheckedOptions<Options, Check> =
  // biome-ignore lint/suspicious/noConfusingVoidType: see above
  [options?: (Options & Check) | undefined | void] | ([options?: Options | undefined] & [options?: Check | undefined]);

/**
 * What follows the first argument: options that also fit `Check`, or what `map` passes. It is a union and no overload,
 * because the compiler infers the type arguments of a callback only if it has one signature.
 */
export type OptionsOrIndex<Options, Check = unknown> =
  CheckedOptions<Options, Check> | [index: number, array: readonly unknown[]];

/**
 * Checks the options among those arguments, and returns them. `callbackAdvice` ends the error where they look like
 * the extra argument of some other kind of callback.
 */
export function takeOptions<Options>(
  [options, array]: OptionsOrIndex<Options>,
  checks: Readonly<Record<string, Check>>,
  callbackAdvice = "wrap the call",
): Options | undefined {
  if (typeof options === "number" && Array.isArray(array)) return undefined;
  // No option of these functions is a function, while the context that zod's `transform` passes has some.
  const isContext = Object.values(options ?? {}).some((option) => typeof option === "function");
  const advice = isContext || typeof options === "number" ? `. In a callback, ${callbackAdvice}` : "";
  checkOptions(options, checks, advice);
  return options as Options | undefined;
}
