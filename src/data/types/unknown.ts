import type { IsEqual } from "./compare.js";

/**
 * Whether a type says nothing of its value. `unknown extends Value` alone will not do: without `strict`, it also holds
 * for every object type whose keys are all optional.
 *
 * `unknown` and `any` → `true`, while `{}` and `{ id?: 1 }` → `false`
 */
export type IsUnknownOrAny<Value> = unknown extends Value
  ? 0 extends 1 & Value
    ? true // `any`.
    : IsUnknown<Value>
  : false;

/**
 * Whether a type is `unknown`. Unlike `unknown extends Value`, it does not wait for a type parameter inside `Value`. It
 * stands apart because inside `unknown extends Value ? …`, the compiler reads `unknown` as `Value`.
 */
type IsUnknown<Value> = IsEqual<Value, unknown>;

/**
 * Whether a type does not reveal what it holds: `any`, `unknown` or `object`. Nearly every other type has a key, which
 * spares it the comparison.
 */
export type IsOpenType<Value> =
  IsUnknownOrAny<Value> extends true ? true : [keyof Value] extends [never] ? IsEqual<Value, object> : false;
