import type { IsEqual } from "../../../data/types/compare.js";
import type { IsJson } from "../../../data/types/json.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { Primitive } from "../../../data/types/plain.js";

/**
 * Whether `Value` is a whole recursive JSON type. Any merge of its values is one of its values again, so the result can
 * be that type, under its own name.
 *
 * `Json` and `Json | undefined` → `true`, while `Json[]` and `string | { id: Json }` → `false`
 */
export type IsJsonUnion<Value> = string | number | boolean extends Value
  ? IsDictionaryOf<PlainObjectsIn<Value>, Value> extends true
    ? true
    : false
  : false; // This settles nearly every type.

/** Whether `Dictionary` is part of a JSON type, and holds the same scalars and containers as `Value`. */
type IsDictionaryOf<Dictionary, Value, Element = Dictionary[keyof Dictionary]> = [
  IsJson<Dictionary>,
  string | number | boolean,
] extends [true, Element]
  ? IsEqual<Exclude<Element, Primitive>, Exclude<Value, Primitive>>
  : false;
