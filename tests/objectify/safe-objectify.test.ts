import { expect, test } from "vitest";
import { EnvError, safeObjectify } from "../../src/index.js";

test("the config or the error is returned", () => {
  expect(safeObjectify({ env: { A: "2" }, defaults: { a: 1 } })).toStrictEqual({ success: true, data: { a: 2 } });
  const result = safeObjectify({ env: { A: "x" }, defaults: { a: 1 } });
  expect(result).toStrictEqual({ success: false, error: expect.any(EnvError) });
  expect(result.error?.issues).toEqual([
    { variable: "A", path: ["a"], code: "malformed", message: "expected a number" },
  ]);
});

test("a bad option, and what transform throws, are still thrown", () => {
  expect(() => safeObjectify({ prefx: "A" } as never)).toThrow(new TypeError('Unknown option "prefx"'));
  expect(() => safeObjectify({ env: {}, transform: () => JSON.parse("{") })).toThrow(SyntaxError);
});
