import { mapEntries } from "../../../data/entries.js";
import { type IsPlainObject, isPlainObject } from "../../../data/plain.js";
import { kindOfValue, type Shape } from "./shape.js";

/** The type of a config that `Defaults` shaped. `Raw` is `string` where texts are not converted. */
export type Widen<Defaults, Raw = never> = unknown extends Defaults
  ? Defaults
  : Defaults extends string
    ? string
    : Defaults extends number
      ? number | Raw
      : Defaults extends boolean
        ? boolean | Raw
        : Defaults extends bigint
          ? bigint | Raw
          : Defaults extends Date
            ? Date | Raw
            : Defaults extends readonly unknown[]
              ? ([Defaults[number]] extends [never] ? string[] : Widen<Defaults[number]>[]) | Raw
              : Defaults extends object
                ? IsPlainObject<Defaults> extends true
                  ? { -readonly [Key in keyof Defaults]: Widen<Defaults[Key], Raw> }
                  : Defaults | string
                : Defaults | string;

/** The shapes of what may replace a default. Twin of {@link Widen}. */
export function defaultShapes(value: unknown): Shape[] {
  const kind = kindOfValue(value);
  if (Array.isArray(value)) return [{ kind, rest: () => (value.length ? value : [""]).flatMap(defaultShapes) }];
  if (isPlainObject(value))
    return [{ kind, fields: mapEntries(value, (key, part) => [key, () => defaultShapes(part)]) }];
  // `instanceof` would miss a date from another realm.
  if (Object.prototype.toString.call(value) === "[object Date]") return [{ kind: "date" }];
  if (value == null) return [{ kind: "string" }, { kind }];
  return [{ kind: /number|boolean|bigint/.test(kind) ? kind : "string" }];
}
