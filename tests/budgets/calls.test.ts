import * as root from "typetwin";
import * as config from "typetwin/config";
import { describe, expect, test } from "vitest";
import { exportsOf, firstExample } from "../package/entries.js";
import { thorough } from "../support/compilers.js";
import { callChecker } from "./call-cost.js";
import { calls, moduleFor, subjects } from "./calls.js";
import { exampleCall } from "./example-call.js";

// Each is somewhat above the costliest call in the table. A stall takes several times as much.
const MAX_INSTANTIATIONS = 800_000;
const MAX_COMPARISONS = 150_000;

const library = { ...root, ...config };
const names = Object.keys(library);

// A name with a capital is a class of errors.
const functions = ["typetwin", "typetwin/config"]
  .flatMap((entry) => exportsOf(entry))
  .filter(({ name }) => typeof library[name] === "function" && /^[a-z]/.test(name));
const unlisted = functions.filter(({ name }) => !(name in calls));

test("the table has only exported functions", () => {
  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(calls)));
});

test("an example's call is made on the large value", () => {
  const subject = { source: "type Subject = { id: 1; kind: 2 };", key: "id", path: "id", tag: "kind" };
  const call = exampleCall("deepOmit", 'const key = "id";\nconst value = [deepOmit({ id: 1 }, key)];', ["deepOmit"]);
  const module = `${moduleFor(subject, call)}\nconst wrong: 0 = result;`;
  expect(callChecker()(module).errors).toEqual(["Type '{ kind: 2; }' is not assignable to type '0'."]);
});

describe.runIf(thorough).each(Object.entries(subjects))("on %s", (_name, subject) => {
  const check = callChecker();

  test.each(Object.values(calls).flatMap((callsOn) => callsOn(subject)))("%s does not stall", (call) => {
    const { errors, instantiations, comparisons } = check(moduleFor(subject, call));
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThanOrEqual(MAX_INSTANTIATIONS);
    expect(comparisons).toBeLessThanOrEqual(MAX_COMPARISONS);
  });

  // The example's other arguments were written for another value, so they need not fit this one.
  test.for(unlisted)("$name does not stall when called as in its example", (exported) => {
    const call = exampleCall(exported.name, firstExample(exported), names);
    const { errors, instantiations, comparisons } = check(moduleFor(subject, call));
    expect(errors.filter((error) => /excessive|too complex|Cannot find name/i.test(error))).toEqual([]);
    expect(instantiations).toBeLessThanOrEqual(MAX_INSTANTIATIONS);
    expect(comparisons).toBeLessThanOrEqual(MAX_COMPARISONS);
  });
});
