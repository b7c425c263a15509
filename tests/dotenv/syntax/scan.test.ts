import { isDeepStrictEqual } from "node:util";
import dotenv from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sample } from "../../../bench/support/dotenv-sample.js";
import { parse } from "../../../src/dotenv/index.js";
import { AWKWARD_PIECES, parseWithWarnings, textFrom } from "../support.js";

/** The one deliberate difference: dotenv looks on later lines for a missing sign, or for a missing value. */
const REACHES_INTO_A_LATER_LINE = /[\w.-][^\S\n]*\n\s*=|(?:=|:(?=\s))[^\S\n]*\n\s*["'`]|[\w.-]:\n(?!\n|$)/;

const RARE_PIECES = ["\u2028", "\u2029", "\ufeff", "\v", "\u3000", "\x85"];
const indent = fc.constantFrom("", "", "", " ", "\t", "export ", " export\t", "export", "# ");
const name = fc.constantFrom("A", "B", "C", "d.e-f", "9", "export", "é", "");
const sign = fc.constantFrom("=", "=", "=", "=", " = ", "= ", ": ", ":", " : ", "==", " ");
const quote = fc.constantFrom("", '"', "'", "`");
const tail = fc.constantFrom("", "", "", " ", " # note", "#", ' # "quoted"', " x");
const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r", "\n\n");

function files(pieces: string[]) {
  const value = fc
    .tuple(quote, textFrom(pieces, 6), fc.boolean())
    .map(([q, text, closed]) => q + text + (closed ? q : ""));
  const line = fc.tuple(indent, name, sign, value, tail, lineEnd).map((parts) => parts.join(""));
  return fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 6 }), fc.boolean())
    .map(([lines, isCut]) => lines.join("").slice(0, isCut ? -1 : undefined));
}

test.each([
  ["entries thick with quotes, backslashes and hashes", files([...AWKWARD_PIECES, "\n"])],
  ["entries with Unicode spaces and separators", files([..."\"'`#\\ x", "A=", ...RARE_PIECES])],
  ["noise", textFrom([...AWKWARD_PIECES, ...RARE_PIECES, "\n", "\r", "\nA=", '\nB="', "\nC='", "export "], 30)],
])("gives dotenv's values for %s", (_, file) => {
  const comparable = fc
    .sample(file, { seed: 18, numRuns: 8000 })
    .filter((source) => !REACHES_INTO_A_LATER_LINE.test(source.replace(/\r\n?/g, "\n")));
  expect(comparable.length).toBeGreaterThan(6000);
  expect(comparable.filter((source) => !isDeepStrictEqual(parse(source), dotenv.parse(source))).slice(0, 3)).toEqual(
    [],
  );
});

test("gives dotenv's values, and no warning, for an everyday file", () => {
  expect(parseWithWarnings(sample)).toMatchObject({ values: dotenv.parse(sample), warnings: [] });
});

test.each([
  ['A=\n"x"', { A: "" }, { A: "x" }],
  ["A:\nB=2", { A: "", B: "2" }, { A: "B=2" }],
  ["A\n=1", {}, { A: "1" }],
])("unlike dotenv, keeps the entry in %j to its own line", (source, ours, theirs) => {
  expect(parse(source)).toEqual(ours);
  expect(dotenv.parse(source)).toEqual(theirs);
});

test("counts lines through multi-line values and every kind of line end", () => {
  const { codes } = parseWithWarnings("A=\"1\r\n2\r3\"\n\n  \r\n# note\u2028# more\noops\nB='\n' # note\noops");
  expect(codes).toEqual([
    ["invalid-line", 7],
    ["invalid-line", 10],
  ]);
});
