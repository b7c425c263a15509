import { camelCase } from "typetwin";
import { expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { CODEC } from "./calls.js";
import { githubKeys, overKeys, overSchemas, typeCost } from "./type-cost.js";

/** Generic code makes the compiler search a type's helpers, once for each program. */
const WRAPPERS = `import * as t from "typetwin";
const camelize = async <V>(value: V): Promise<t.Camelize<V>> => t.camelize(value);
const decode = async <V>(value: V): Promise<t.DecodeKeys<V>> => t.keyCodec().decode(value);
const lossyKeys = <V>(value: V): t.LossyKeys<V>[] => t.lossyKeys(value);
const rows = [{ user_id: 1 }].map(t.snakify);`;

/** The argument is written once, as in a program, so that the schemas share the work on their common parts. */
const withOptions = (name: string, argument: string) =>
  `${overSchemas("typetwin", name, ", Argument")}\ntype Argument = ${argument};`;

const DECODED = `${overSchemas("typetwin", "Decoded").replaceAll("Decoded<", "Decoded<typeof api, ")}
import * as t from "typetwin";
const api = ${CODEC};`;

function expectWithinBudget(_name: string, budget: number, code: string) {
  const { instantiations, errors } = typeCost(code);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(budget);
}

// The counts are the same on every run. Each budget is a little above today's, so that a rise has to be argued for.
test.each([
  ["CamelCase of GitHub's keys", 66_000, overKeys("typetwin", "CamelCase", githubKeys)],
  [
    "SnakeCase of those keys in camel case",
    170_000,
    overKeys(
      "typetwin",
      "SnakeCase",
      githubKeys.map((key) => camelCase(key)),
    ),
  ],
  ["a set of generic wrappers", 60_000, WRAPPERS],
])("%s takes at most %i instantiations", expectWithinBudget);

// Each of these takes some seconds, so they are left to CI.
test.runIf(thorough).each([
  ["Camelize of GitHub's schemas", 505_000, overSchemas("typetwin", "Camelize")],
  ["DecodeKeys of them", 600_000, overSchemas("typetwin", "DecodeKeys")],
  [
    "DecodeKeys of GitHub's schemas, with a `**` path",
    1_830_000,
    withOptions("DecodeKeys", '{ stopPaths: ["**.metadata"] }'),
  ],
  ["Camelize of them, with a key pattern", 1_400_000, withOptions("Camelize", '{ exclude: [{ startsWith: "_" }] }')],
  ["Decoded of them, with dates and nulls", 4_350_000, DECODED],
  ["RenameKeys of them", 1_150_000, withOptions("RenameKeys", '{ node_id: "nodeId" }')],
])("%s takes at most %i instantiations", expectWithinBudget);

test("the measure reaches nested properties, and sees a type that is too deep", () => {
  expect(typeCost("export type T = { a: { b: 1 }[] | [{ c: 1 }]; d: Record<string, { e: 1 }> };").properties).toBe(5);
  const endless = "type Grow<T> = T extends 0 ? 0 : Grow<T[]> | 1;";
  const lazy = "type Lazy<T> = { [K in keyof T]: Grow<T[K]> }; export type T = Lazy<{ a: 1 }>;";
  expect(typeCost(endless + lazy).errors.join()).toContain("excessively deep");
});
