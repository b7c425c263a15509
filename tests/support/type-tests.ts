// Runs test-d/, which is written for tsd, on any compiler.

import ts from "typescript";
import { expect } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";
import { compile, type Diagnostic, type Version } from "../support/compilers.js";

/** To the compiler alone, `expectType<T>(value)` asks only for assignability. `expectType<T>()(value)()` is exact. */
const TSD = `
import type { Equal } from "./test-d/exact.js";
export declare function expectType<Expected>(): <Actual>(
  value: Actual,
) => Equal<Actual, Expected> extends true ? () => void : { is: Actual };
export declare function expectError(value: unknown): void;`;

function callsTo(name: string, source: ts.SourceFile) {
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === name) calls.push(node);
    node.forEachChild(visit);
  };
  visit(source);
  return calls;
}

const parse = (code: string) => ts.createSourceFile("test.ts", code, ts.ScriptTarget.Latest, true);

function madeExact(code: string) {
  return callsTo("expectType", parse(code))
    .flatMap((call) => [call.arguments.pos - 1, call.end])
    .sort((left, right) => right - left)
    .reduce((text, at) => `${text.slice(0, at)}()${text.slice(at)}`, code);
}

/** The lines of each `expectError(…)`, on one of which the compiler must report an error. */
function expectedErrors(file: string, code: string) {
  const source = parse(code);
  const lineAt = (position: number) => source.getLineAndCharacterOfPosition(position).line + 1;
  return callsTo("expectError", source).map((call) => ({ file, from: lineAt(call.getStart()), to: lineAt(call.end) }));
}

/** Neither a misspelt name nor a type that is too deep is the error that a test means. */
const ACCIDENT = /^TS(2304|2552|2589|5114):/;

/** Shows that each kind of assertion can fail. */
export const WRONG = `import { expectError, expectType } from "tsd";
expectType<{ a?: 1 }>({ a: 1 as const });
expectError(Math.abs(1));
expectError(misspelt(1));`;

const sources = [...filesIn("test-d", ".ts").map((file) => [file, read(file)]), ["wrong.ts", WRONG]];
const files = Object.fromEntries(sources.map(([file, code]) => [file, madeExact(code)]));
const expected = sources.flatMap(([file, code]) => expectedErrors(file, code));

const meets = ({ file, line, message }: Diagnostic, error: (typeof expected)[number]) =>
  file === error.file && line >= error.from && line <= error.to && !ACCIDENT.test(message);

/** Fails for each assertion that does not hold. Without `paths`, the library is the built package. */
export async function expectTypeTestsToHold(version: Version, paths = {}) {
  const options = { types: ["node"], lib: ["es2022", "dom", "dom.iterable"], paths: { ...paths, tsd: ["./tsd.ts"] } };
  const { diagnostics } = await compile(version, { ...files, "tsd.ts": TSD }, options);

  const unexpected = diagnostics.filter((diagnostic) => !expected.some((error) => meets(diagnostic, error)));
  expect(unexpected).toEqual([2, 4].map((line) => expect.objectContaining({ file: "wrong.ts", line })));

  const missing = expected.filter((error) => !diagnostics.some((diagnostic) => meets(diagnostic, error)));
  expect(missing).toEqual([3, 4].map((line) => ({ file: "wrong.ts", from: line, to: line })));
}
