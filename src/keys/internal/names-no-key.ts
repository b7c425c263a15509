import type { NamedKeys } from "../../data/types/certainty.js";
import type { Primitive } from "../../data/types/plain.js";
import type { IsUnknownOrAny } from "../../data/types/unknown.js";

/**
 * Whether a type declares no key, so that no option can change what a key conversion makes of it. It looks three levels
 * down, and does not recurse, because it stands in signatures that a declaration file may have to write out.
 *
 * `any`, `object`, `Record<string, unknown>[]` and a JSON type → `true`, and `{ id: 1 }[]` → `false`
 */
export type NamesNoKey<Value> = [WithKeys<Unwrap<Unwrap<Unwrap<Value>>>>] extends [never] ? true : false;

/** What an array or a bare dictionary holds, or else the type itself. */
type Unwrap<Value> = Value extends readonly (infer Item)[]
  ? Item
  : [string, NamedKeys<Value>] extends [keyof Value, never]
    ? Value[keyof Value]
    : Value;

/** The members that have keys: `Json | object | { id: 1 }` → `{ id: 1 }` */
type WithKeys<Value, Whole = Value> =
  IsUnknownOrAny<Value> extends true
    ? never
    : Value extends Primitive
      ? never
      : [keyof Value] extends [never]
        ? never
        : [Whole, Unwrap<Value>] extends [Unwrap<Value> | Primitive, Whole | Primitive]
          ? Extract<Unwrap<Value>, Primitive> extends never
            ? Value
            : never // It holds this same union again, as the containers of a JSON type do.
          : Value;
