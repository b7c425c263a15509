import { expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { overSchemas, typeCost } from "./type-cost.js";

// The budget is a little above today's count, and below that of type-fest's `Jsonify` in the benchmark.
test.runIf(thorough)("Jsonify of GitHub's schemas takes at most 1,100,000 instantiations", () => {
  const { instantiations, errors } = typeCost(overSchemas("typetwin", "Jsonify"));
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(1_100_000);
});
