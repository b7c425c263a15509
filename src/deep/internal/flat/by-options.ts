import type { IsWide } from "../../../data/types/certainty.js";
import type { Invariant } from "../../../data/types/compare.js";
import type { PlainObjectsIn } from "../../../data/types/objects.js";
import type { OptionValue } from "../../../data/types/options.js";
import type { IsOpenType } from "../../../data/types/unknown.js";
import type { FlattenObjects } from "./flatten-type.js";
import type { UnflattenObjects } from "./unflatten-type.js";

/** The result of either function, for each value that its options may have. */
export type FlatOrNested<
  Result extends "flat" | "nested",
  Value,
  Options,
  Dot = OptionValue<Options, "delimiter", ".">,
  Arrays = OptionValue<Options, "arrays", "keep">,
> = [Value, true] extends [unknown, false]
  ? // Never taken: see "Keeping the compiler out" in docs/internals.md.
    { [guard: symbol]: Invariant<[Result, Value, Options, Dot, Arrays]> }
  : 0 extends 1 & Value
    ? Value // `any`.
    : Dot extends string
      ? true extends (Value extends unknown ? IsOpenType<Value> : never) | IsWide<Dot> | (Dot extends "" ? true : never)
        ? { [key: string]: unknown }
        : Arrays extends unknown
          ? Result extends "flat"
            ? FlattenObjects<PlainObjectsIn<Value>, Dot, Arrays extends "keep" ? readonly unknown[] : never>
            : UnflattenObjects<PlainObjectsIn<Value>, Dot, Arrays>
          : never
      : never;
