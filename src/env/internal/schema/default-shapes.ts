import { type IsPlainObject, isPlainObject } from "../../../data/plain.js";
import { kindOfValue, lazyFields, type Shape } from "./shape.js";

/**
 * The type of a config that `Defaults` shaped. `Unconverted` is `string` under `coerce: false`. Twin of
 * {@link defaultShapes}.
 *
 * `{ port: 80; tags: []; token: null }` → `{ port: number; tags: string[]; token: string | null }`
 */
export type WidenDefaults<Defaults, Unconverted = never> = unknown extends Defaults
  ? Defaults
  : Defaults extends string
    ? string
    : Defaults extends number
      ? number | Unconverted
      : Defaults extends boolean
        ? boolean | Unconverted
        : Defaults extends bigint
          ? bigint | Unconverted
          : Defaults extends Date
            ? Date | Unconverted
            : Defaults extends readonly unknown[]
              ? // An empty array is a list of strings.
                ([Defaults[number]] extends [never] ? string[] : WidenDefaults<Defaults[number]>[]) | Unconverted
              : Defaults extends object
                ? IsPlainObject<Defaults> extends true
                  ? { -readonly [Key in keyof Defaults]: WidenDefaults<Defaults[Key], Unconverted> }
                  : Defaults | string // An instance, which a variable replaces with its string.
                : Defaults | string; // `null` or `undefined`.

/** The shapes of what may replace a default. Twin of {@link WidenDefaults}. */
export function defaultShapes(value: unknown): Shape[] {
  if (Array.isArray(value)) {
    // An empty array is a list of strings.
    const items: unknown[] = value.length > 0 ? value : [""];
    return [{ kind: "array", rest: () => items.flatMap(defaultShapes), isUnvalidated: true }];
  }
  if (isPlainObject(value)) return [{ kind: "object", fields: lazyFields(value, defaultShapes), isUnvalidated: true }];

  const kind = kindOfValue(value);
  if (kind === "null" || kind === "undefined") return [{ kind: "string" }, { kind }];
  // A variable replaces an instance or a function with its string.
  return [{ kind: kind === "object" || kind === "unknown" ? "string" : kind }];
}
