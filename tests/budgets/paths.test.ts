import { expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { overPaths, pathSchemas } from "./path-cost.js";
import { typeCost } from "./type-cost.js";

// Each budget is a little above today's count, and below that of type-fest's counterpart in the benchmark.
test.runIf(thorough).each([
  ["OmitPaths", 190_000],
  ["PickPaths", 217_000],
  ["ReplacePaths", 106_000],
])("%s of GitHub's schemas takes at most %i instantiations", (name, budget) => {
  const { instantiations, errors } = typeCost(overPaths("typetwin", name));
  expect(pathSchemas.length).toBeGreaterThan(80);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(budget);
});
