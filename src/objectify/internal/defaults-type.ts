// The type of a config that `defaults` shaped. Twin of read/default-shapes.ts.

import type { KeyOnceKnown } from "../../data/types/key-once-known.js";
import type { IsPlainObject } from "../../data/types/plain.js";

/**
 * The type of a config that `Defaults` shaped. `Unconverted` is `string` under `coerce: false`.
 *
 * `{ port: 80; tags: []; token: null }` → `{ port: number; tags: string[]; token: string | null }`
 */
export type WidenDefaults<Defaults, Unconverted = never> = ObjectifyNeedsReturnType<Defaults, Unconverted>[KeyOnceKnown<
  "result",
  Defaults
>];

/**
 * Holds {@link WidenValue} back while `Value` is a type parameter. To write it into a declaration file, the compiler
 * would expand the recursion without end. It cannot expand an interface, so it stops at once, with an error that shows
 * this name.
 */
interface ObjectifyNeedsReturnType<Value, Unconverted> {
  result: WidenValue<Value, Unconverted>;
}

type WidenValue<Value, Unconverted> = unknown extends Value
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

/**
 * A union that is generic as long as a type parameter is in the first five levels of `Defaults`, and otherwise `never`.
 *
 * `{ db: { port: 80 } }` → `never`, while `{ db: { port: T } }` waits for `T`
 */
export type TypeParametersIn<Defaults, Levels extends 0[] = []> = Defaults extends object
  ? Levels["length"] extends 5
    ? never
    : Defaults extends readonly unknown[]
      ? TypeParametersIn<Defaults[number], [...Levels, 0]>
      : IsPlainObject<Defaults> extends true
        ? TypeParametersIn<Defaults[keyof Defaults], [...Levels, 0]>
        : never
  : never;
