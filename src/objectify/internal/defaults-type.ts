// The type of a config that `defaults` shaped. Twin of `defaultShapes`.

import type { WaitFor } from "../../data/types/defer.js";
import type { IsPlainObject } from "../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";

/**
 * The type of a config that `Defaults` shaped. `Unconverted` is `string` under `coerce: false`.
 *
 * `{ port: 80; tags: []; token: null }` → `{ port: number; tags: string[]; token: string | null }`
 */
export type WidenDefaults<Defaults, Unconverted = never> = ObjectifyNeedsReturnType<Defaults, Unconverted>[WaitFor<
  Defaults,
  "result"
>];

/** Keeps the recursion out of a declaration file (see defer.ts). The compiler's error shows this name instead. */
interface ObjectifyNeedsReturnType<Value, Unconverted> {
  result: WidenValue<Value, Unconverted>;
}

type WidenValue<Value, Unconverted> =
  IsUnknownOrAny<Value> extends true
    ? Value
    : Value extends string
      ? string
      : Value extends number
        ? number | Unconverted
        : Value extends boolean
          ? boolean | Unconverted
          : Value extends bigint
            ? bigint | Unconverted
            : Value extends Date
              ? Date | Unconverted
              : Value extends readonly unknown[]
                ? // An empty array is a list of strings.
                  ([Value[number]] extends [never] ? string[] : WidenDefaults<Value[number]>[]) | Unconverted
                : Value extends object
                  ? IsPlainObject<Value> extends true
                    ? { -readonly [Key in keyof Value]: WidenDefaults<Value[Key], Unconverted> }
                    : Value | string // An instance, which a variable replaces with its string.
                  : Value | string; // `null` or `undefined`.
