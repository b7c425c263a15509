// tsd runs test-d/ on its own copy of TypeScript 5.9. This runs it on the other compilers.

import ts from "typescript";
import { expect, test } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";
import { compile, type Version } from "../support/compilers.js";
import { thorough } from "./support.js";

/** To the compiler alone, `expectType<T>(value)` asks only for assignability. `expectType<T>()(value)()` is exact. */
const TSD = `
import type { Equal } from "./test-d/exact.js";
export declare function expectType<Expected>(): <Actual>(
  value: Actual,
) => Equal<Actual, Expected> extends true ? () => void : { is: Actual };`;

function madeExact(code: string) {
  const places: number[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "expectType") {
      places.push(node.arguments.pos - 1, node.end);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile("test.ts", code, ts.ScriptTarget.Latest, true));
  return places
    .sort((left, right) => right - left)
    .reduce((text, at) => `${text.slice(0, at)}()${text.slice(at)}`, code);
}

const files = Object.fromEntries(
  filesIn("test-d", ".ts")
    .map((file) => [file, read(file)])
    // Only tsd can take an error for a pass.
    .filter(([, code]) => !code.includes("expectError"))
    .map(([file, code]) => [file, madeExact(code)]),
);

const WRONG = madeExact('import { expectType } from "tsd";\nexpectType<{ a?: 1 }>({ a: 1 as const });');

test.each<Version>(thorough ? ["5.4", "6", "7"] : ["7"])("test-d/ holds on TypeScript %s", async (version) => {
  const options = { types: ["node"], lib: ["es2022", "dom", "dom.iterable"], paths: { tsd: ["./tsd.ts"] } };
  const { diagnostics } = await compile(version, { ...files, "tsd.ts": TSD, "wrong.ts": WRONG }, options);
  expect(diagnostics).toEqual([expect.objectContaining({ file: "wrong.ts", line: 2 })]);
});
