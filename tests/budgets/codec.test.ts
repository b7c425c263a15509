import { expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { bundleSize } from "./bundle-size.js";
import { callChecker } from "./call-cost.js";
import { codecUses } from "./codec-uses.js";

test("codec with isoDate takes at most 5,500 bytes", () => {
  expect(bundleSize('export { codec, isoDate } from "typetwin";')).toBeLessThanOrEqual(5500);
});

const check = callChecker({ skipLibCheck: true });

test.runIf(thorough).each(Object.entries(codecUses))("%s keeps to its budget", (_name, { code, budget }) => {
  const { errors, instantiations } = check(code);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(budget);
});
