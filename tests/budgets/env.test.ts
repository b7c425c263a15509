import { expect, test } from "vitest";
import { typeCost } from "./type-cost.js";

const members = (count: number, member: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => member(index)).join("; ");

/** 30 groups of 10 leaves, and their variables. */
const config = (leaf: string) =>
  `{ ${members(30, (group) => `service${group}: { ${members(10, (option) => `option${option}Name${leaf}`)} }`)} }`;
const variables = (delimiter: string) =>
  `{ ${members(30, (group) => members(10, (option) => `SERVICE${group}${delimiter}OPTION${option}_NAME: "${group * 10 + option}"`))} }`;

// Each budget is a little above today's count, so that a rise has to be argued for.
test.each([
  ["ToEnv", 80_000, config(": number")],
  ["FromEnv", 310_000, variables("_")],
  ["Override", 38_000, `${config(": number")}, ${config("?: 1")}`],
  ["MergeEnv", 183_000, `${config(": number")}, ${variables("__")}`],
])("%s of 300 values takes at most %i instantiations", (name, budget, typeArguments) => {
  const code = `import type { ${name} } from "typetwin"; export type Result = ${name}<${typeArguments}>;`;
  const { instantiations, errors, properties } = typeCost(code);
  expect(errors).toEqual([]);
  expect(properties).toBeGreaterThanOrEqual(300);
  expect(instantiations).toBeLessThanOrEqual(budget);
});

test("a generic wrapper of envy takes at most 13000 instantiations", () => {
  const { instantiations, errors } = typeCost(`import { envy, type ToEnv } from "typetwin";
const toEnv = <Config extends object>(config: Config): ToEnv<Config> => envy(config);`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(13_000);
});
