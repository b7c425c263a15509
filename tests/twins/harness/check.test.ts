import { expect, test } from "vitest";
import { versions } from "../../support/compilers.js";
import { apply, disagreements, equals, fits } from "./check.js";

const right = [
  equals("{ a: 1 } extends infer Item ? [Item, Item] : never", [{ a: 1 }, { a: 1 }]),
  equals(apply("CamelCase", "user_id"), "userId"),
  fits("t.CamelCase<string>", "userId"),
];

const wrong = [
  equals(apply("CamelCase", "user_id"), "userID"),
  ...["any", "never", "string", "unknown"].map((type) => equals(type, "userId")),
  ...["{ a?: 1 }", "{ readonly a: 1 }", "{ a: any }", "{ a: 1; b: 2 }"].map((type) => equals(type, { a: 1 })),
  ...[
    "[1, 2?]",
    "readonly [1, 2]",
    "[2, 1]",
    "[1, any]",
    "(1 | 2)[]",
    "[1, 2, ...3[]]",
    "{ 0: 1; 1: 2; length: 2 }",
  ].map((type) => equals(type, [1, 2])),
  ...["any", "never", "unknown", "number"].map((type) => fits(type, "userId")),
];

test.each(versions)("a wrong twin fails the check and is named, on TypeScript %s", async (version) => {
  const found = await disagreements(version, [...right, ...wrong]);
  expect(found.map((report) => report.split("\n")[0])).toEqual(wrong.map((claim) => claim.type));
});
