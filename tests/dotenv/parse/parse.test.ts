import fc from "fast-check";
import { describe, expect, test } from "vitest";
import dotenv, * as named from "../../../src/dotenv/index.js";
import { parse } from "../../../src/dotenv/index.js";
import cases from "../cases.json" with { type: "json" };
import { AWKWARD_PIECES, captureLog, errorOf, MIB, parseWithWarnings, textFrom } from "../support.js";

describe("worked examples", () => {
  test.each(cases.filter((each) => each.values))("$name", ({ source, options, values, warnings }) => {
    expect(parse(source, options)).toStrictEqual(values);
    const fromBytes = parseWithWarnings(Buffer.from(source), options);
    expect(fromBytes.values).toStrictEqual(values);
    expect(fromBytes.codes).toEqual(warnings);
  });

  test.each(cases.filter((each) => each.errorMentions))("$name", ({ source, options, errorMentions = [] }) => {
    const { message } = errorOf(() => parse(source, options));
    for (const name of errorMentions) expect(message).toContain(name);
  });
});

test("never throws on a string, and gives the same values whether or not anyone listens for warnings", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    textFrom([...AWKWARD_PIECES, "\n", "\r", "\nA=", "\0", "\ud800", "\u2028", "${A:-", "\n__proto__="], 40),
  );
  fc.assert(
    fc.property(text, (source) => void expect(parseWithWarnings(source).values).toStrictEqual(parse(source))),
    { seed: 1, numRuns: 3000 },
  );
});

test("prints nothing", () => {
  const log = captureLog();
  parse("oops\nA=$NOPE", { expand: true, processEnv: {} });
  expect(log).toEqual([]);
});

test("warnings come in line order", () => {
  const { codes } = parseWithWarnings("A=$C$X\noops\nC=$Y", { expand: true, processEnv: {} });
  expect(codes.map(([, line]) => line)).toEqual([1, 2, 3]);
});

test("on one line, a fault of syntax comes before an unset name", () => {
  const { codes } = parseWithWarnings("A=$X#1\nA=$A$Y\noops", { expand: true, processEnv: {} });
  expect(codes.join(" ")).toBe("hash-in-value,1 unset-variable,1 unset-variable,2 invalid-line,3");
});

test("strict gathers the warnings into one error", () => {
  expect(errorOf(() => parse("oops\nA=1\nA=2", { strict: true }))).toMatchObject({
    code: "STRICT",
    message:
      "strict mode allows no warnings:\n" +
      "  line 1: ignored, since it is not NAME=value or a comment\n" +
      "  line 3: A: set again, which replaces line 2",
  });
  expect(parse("A=1", { strict: true })).toEqual({ A: "1" });
});

test("strict cuts a long list short", () => {
  const lines = errorOf(() => parse("?\n".repeat(80), { strict: true })).message.split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([52, "  and 30 more"]);
});

test.each([false, true])("onWarning gets every warning, however many, with expand %s", (expand) => {
  expect(parseWithWarnings("?\n".repeat(3000), { expand }).warnings).toHaveLength(3000);
});

test("names that objects inherit are ordinary, and __proto__ is dropped with a warning", () => {
  const { values, codes } = parseWithWarnings("constructor=1\ntoString=2\n__proto__=3");
  expect(Object.entries(values)).toEqual([
    ["constructor", "1"],
    ["toString", "2"],
  ]);
  expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
  expect(codes).toEqual([["invalid-line", 3]]);
});

test.each([undefined, null, 5, {}])("refuses %o as a source", (source) => {
  expect(() => parse(source as never)).toThrow("parse takes a string or a Uint8Array");
});

// At this size quadratic work would show as a hang.
test.each([
  ["unclosed quotes", "A=\"x\nB='x\nC=`x\n", "", 3],
  ["escaped quotes", 'A=x\\"y\n', 'Z="', 2],
  ["spaces", " ", "A=x", 1],
  ["blank lines", "\n", "A=", 1],
  ["no hash", "A=1\n", "", 1],
  ["no line feed", "A=1#\u2028", "", 1],
  ["quotes between separators", "\u2028'x", "A=", 1],
])("reads a large text with %s", (_, repeated, head, names) => {
  const source = head + repeated.repeat(MIB / repeated.length);
  expect(Object.keys(parse(source))).toHaveLength(names);
});

test("the default export holds every named export", () => {
  const { default: _, ...functions } = named;
  expect(dotenv).toEqual(functions);
  expect(Object.keys(functions).sort().join(" ")).toBe(
    "Dotenv DotenvError config configDotenv dotenvConfig dotenvLoad load parse populate save stringify",
  );
});
