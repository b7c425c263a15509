import * as root from "typetwin";
import * as config from "typetwin/config";
import { describe, expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { callChecker } from "./call-cost.js";
import { calls, moduleFor, subjects } from "./calls.js";

// Each is somewhat above the costliest call in the table. A stall takes several times as much.
const MAX_INSTANTIATIONS = 800_000;
const MAX_COMPARISONS = 150_000;

test("the table has every exported function", () => {
  const isCalled = (name: string) => /^[a-z]/.test(name); // The rest are classes of errors.
  expect(Object.keys(calls).sort()).toEqual(
    Object.keys({ ...root, ...config })
      .filter(isCalled)
      .sort(),
  );
});

describe.runIf(thorough).each(Object.entries(subjects))("on %s", (_name, subject) => {
  const check = callChecker();

  test.each(Object.values(calls).flatMap((callsOn) => callsOn(subject)))("%s does not stall", (call) => {
    const { errors, instantiations, comparisons } = check(moduleFor(subject, call));
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThanOrEqual(MAX_INSTANTIATIONS);
    expect(comparisons).toBeLessThanOrEqual(MAX_COMPARISONS);
  });
});
