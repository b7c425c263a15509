import { expectType } from "tsd";
import { camelize, type OmitPaths, omitPaths, type PickPaths, pickPaths, replacePaths } from "typetwin";
import { exact } from "../exact.js";

declare function some<Value>(): Value;
type Pair = { a: 1; b: 2 };

expectType<{ x: { b: 2 }[] }>(omitPaths(some<{ x: Pair[] }>(), "x[*].a"));
expectType<{ x: { a: 1 }[][] }>(pickPaths(some<{ x: Pair[][]; y: 1 }>(), "x[][].a"));
expectType<{ b: 2 }[]>(omitPaths(some<Pair[]>(), "[*].a"));
expectType<{ y: 1 }>(omitPaths(some<{ x: Pair[]; y: 1 }>(), "x[]"));
replacePaths(some<{ x: Pair[] }>(), "*[].a", (found) => expectType<1>(found));
exact<PickPaths<Record<string, 1>, "x[]">, { x?: 1; "x[]"?: 1 }>();
expectType<{ lineItems: { rawData: { a_b: 1 } }[] }>(
  camelize(some<{ line_items: { raw_data: { a_b: 1 } }[] }>(), { stopPaths: ["line_items[*].raw_data"] }),
);

// A key may hold brackets.
expectType<{ x: { a: 1 }[] }>(omitPaths(some<{ x: { "ids[]": 1; a: 1 }[] }>(), "x[].ids[]"));
exact<OmitPaths<{ "[]": 1; "": 2; a: 3 }, "[]">, { "": 2; a: 3 }>();

// @ts-expect-error a misspelt key
omitPaths(some<{ x: Pair[] }>(), "x[].c");
// @ts-expect-error there are no indexes
omitPaths(some<{ x: Pair[] }>(), "x[0].a");
// @ts-expect-error brackets do not hide `**`
pickPaths(some<{ x: Pair[] }>(), "**[].a");
