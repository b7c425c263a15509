import dotenv from "dotenv";
import { expect, test } from "vitest";
import { populate } from "../../../src/dotenv/index.js";
import { captureLog, errorOf } from "../support.js";

test.each([undefined, { override: false }, { override: true }])("does as dotenv's does with %o", (options) => {
  const [ours, theirs] = [populate, dotenv.populate].map((fill) => {
    const target = { A: "old", B: "", C: undefined };
    return { copied: fill(target, { A: "1", B: "2", C: "3", D: "4", toString: "5" }, options), target };
  });
  expect(ours).toStrictEqual(theirs);
});

test("debug gives names only", () => {
  const log = captureLog();
  for (const override of [false, true]) populate({ A: "old" }, { A: "new", B: "new" }, { debug: true, override });
  expect(log).toEqual(["typetwin: skipped A, which is already set", "typetwin: replaced A, which was already set"]);
});

test("leaves the target's prototype alone", () => {
  const target = {};
  populate(target, JSON.parse('{"__proto__": {"A": "1"}}'));
  expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
});

test("refuses what is not an object, with dotenv's code", () => {
  expect(errorOf(() => populate({}, "A=1" as never)).code).toBe("OBJECT_REQUIRED");
  expect(errorOf(() => populate(null as never, {})).code).toBe("OBJECT_REQUIRED");
});
