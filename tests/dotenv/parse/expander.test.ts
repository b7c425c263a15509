import dotenv from "dotenv";
import { expand as dotenvExpand } from "dotenv-expand";
import { describe, expect, test } from "vitest";
import { parse } from "../../../src/dotenv/index.js";
import { errorOf, MIB, parseWithWarnings, setVariables } from "../support.js";

const expand = (source: string, processEnv = {}) => parse(source, { expand: true, processEnv });
const ENVIRONMENT = { SET: "v", EMPTY: "", "a.b": "dot", lower: "low" };

test.each([
  ["${SET:-d} ${EMPTY:-d} ${NOPE:-d}", "v d d"],
  ["${SET-d} ${EMPTY-d} ${NOPE-d}", "v  d"],
  ["[${SET:+y}] [${EMPTY:+y}] [${NOPE:+y}]", "[y] [] []"],
  ["[${SET+y}] [${EMPTY+y}] [${NOPE+y}]", "[y] [y] []"],
  ["${SET:?m}${SET?m}${EMPTY?m}", "vv"],
  ["${NOPE:-${EMPTY:-<${SET:+$SET}>}}", "<v>"],
  ["${SET:-${NOPE:?unused}$NOPE}", "v"],
  ["${NOPE:-a-b:-c+d?}", "a-b:-c+d?"],
  ["${NOPE:-\\$SET}", "$SET"],
  ['${NOPE:-{"a":{}}} ${SET:-{"a":{}}}', '{"a":{}} v'],
  ["{$SET} }{", "{v} }{"],
  ["${a.b} $SET.b $SET-b", "dot v.b v-b"],
  ["$lower $unset $constructor", "low $unset $constructor"],
  ['"$SET\\n$SET"', "v\nv"],
  ["\\${SET} \\\\$SET", "${SET} \\$SET"],
  ["$ $5 $$ ${} ${SET ${SET:=d} ${ SET }", "$ $5 $$ ${} ${SET ${SET:=d} ${ SET }"],
  ["${NOPE:-$SET", "${NOPE:-v"],
  ["'${SET} \\$& \\$$'", "${SET} $& $$"],
])("%s gives %j and no warning", (value, expected) => {
  const result = parseWithWarnings(`A=${value}`, { expand: true, processEnv: ENVIRONMENT });
  expect(result).toMatchObject({ values: { A: expected }, warnings: [] });
});

test("agrees with dotenv-expand on everyday references", () => {
  const source = "H=box\nP=${PORT:-80}\nU=http://${H}:$P/$DIR\nE=\\$H\nT=${H:+on}\nN=${X:-${Y-deep}}";
  const theirs = dotenvExpand({ parsed: dotenv.parse(source), processEnv: { DIR: "app" } });
  expect(expand(source, { DIR: "app" })).toEqual(theirs.parsed);
});

test("a result is never expanded again", () => {
  expect(expand("A='$C'\nB=$A\nC=1\nD=\\$\nE=${D}C\nF=$G", { G: "\\$C $&" })).toMatchObject({
    B: "$C",
    E: "$C",
    F: "\\$C $&",
  });
});

test("a reference gets the last line that sets the name", () => {
  expect(expand("A=1\nB=$A\nA=2").B).toBe("2");
});

test("an empty variable in the environment wins, and an undefined one does not", () => {
  expect(expand("A=1\nB=2\nC=$A$B", { A: "", B: undefined }).C).toBe("2");
});

test("a name that refers to itself gets the earlier line, else the environment", () => {
  expect(expand("P=$P:a\nP=$P:b\nQ=x\nQ=$Q:y", { P: "env", Q: "env" })).toEqual({ P: "env:a:b", Q: "x:y" });
});

test("reads process.env by default, and leaves it alone", () => {
  setVariables({ TYPETWIN_IN: "1" });
  expect(parse("TYPETWIN_OUT=$TYPETWIN_IN", { expand: true })).toEqual({ TYPETWIN_OUT: "1" });
  expect(process.env.TYPETWIN_OUT).toBeUndefined();
});

test("warns once of each unset name in an entry", () => {
  const { values, warnings } = parseWithWarnings("A=${X}/${X}/${y}\nB=$A", { expand: true, processEnv: {} });
  expect(values).toEqual({ A: "//", B: "//" });
  expect(warnings.map(({ message }) => message.split(",")[0])).toEqual([
    "line 1: A: X is not set",
    "line 1: A: y is not set",
  ]);
});

test.each(["$SECRET", "p@$SECRET", "x$SECRET!$SECRET2", "db://me:$SECRET@box", "${NOPE:-$SECRET}"])(
  "the warning for %s does not name what may be a password",
  (value) => {
    const { warnings } = parseWithWarnings(`A=${value}`, { expand: true, processEnv: {} });
    expect(warnings.map(({ message }) => message.split(",")[0])).toEqual(["line 1: A: a name after a $ is not set"]);
  },
);

test.each([
  ["A=${NOPE?}", "line 1: A: needs NOPE, which is not set"],
  ["A=${EMPTY:?ask the vault}", "line 1: A: needs EMPTY, which is empty: ask the vault"],
  ["A=${NOPE:?not $SET}", "line 1: A: needs NOPE, which is not set: not $SET"],
  ["Z=$A\nA=$B\nB=${C:+x}\nC=$A", "line 2: A: references form a cycle: A -> B -> C -> A"],
])("%j is refused", (source, message) => {
  expect(errorOf(() => expand(source, ENVIRONMENT)).message).toBe(message);
});

test.each([
  ["TMP=${OUT:-build}\nOUT=$TMP", { TMP: "build", OUT: "build" }],
  ["OUT=$TMP\nTMP=${OUT-build}", { TMP: "build", OUT: "build" }],
  ["Z=$A\nA=$B/a\nB=${C:-x}/b\nC=$A/c", { Z: "x/b/a", A: "x/b/a", B: "x/b", C: "x/b/a/c" }],
  ["Z=$B\nA=${B:-1}\nB=${A:-2}", { Z: "1", A: "1", B: "1" }],
  ["A=${B:-1}${C:-2}\nB=$A\nC=3", { A: "13", B: "13", C: "3" }],
])("in the cycle %j, a reference with a default takes it", (source, values) => {
  expect(expand(source, {})).toEqual(values);
});

test("a default that is itself in the cycle does not end it", () => {
  expect(errorOf(() => expand("A=${B:-$B}\nB=$A", {})).message).toBe("line 1: A: references form a cycle: A -> B -> A");
});

test("names that all fall back on each other are expanded without trying every order", () => {
  const names = Array.from({ length: 18 }, (_, at) => `V${at}`);
  const lines = names.map((name) => `${name}=${names.map((other) => `\${${other}:-}`).join("")}`);
  expect(Object.values(expand(lines.join("\n"), {}))).toEqual(names.map(() => ""));
});

test("the environment breaks a cycle", () => {
  expect(expand("A=$B\nB=$A", { A: "1" })).toEqual({ A: "1", B: "1" });
});

describe("limits", () => {
  const chain = (depth: number) => ["V0=x", ...Array.from({ length: depth }, (_, at) => `V${at + 1}=$V${at}`)];

  test.each([
    ["a chain", (depth: number) => chain(depth).join("\n")],
    ["a chain to later lines", (depth: number) => chain(depth).reverse().join("\n")],
    ["a name that refers to itself", (depth: number) => `A=x${"\nA=$A".repeat(depth)}`],
    ["nested defaults", (depth: number) => `A=${"${N:-".repeat(depth)}x${"}".repeat(depth)}`],
  ])("%s may go 1,000 deep and no further", (_, build) => {
    expect(new Set(Object.values(expand(build(1000))))).toEqual(new Set(["x"]));
    for (const depth of [1001, 20_000]) expect(() => expand(build(depth))).toThrow("more than 1,000 deep");
  });

  // At this size quadratic work would show as a hang.
  test.each([
    ["references", "${N-}$E".repeat(MIB / 8), ""],
    ["references that never close", "${N-".repeat(MIB / 8), "${N-".repeat(MIB / 8)],
    ["deep nesting before long text", `${"${N-".repeat(1000)}${"}".repeat(1000)}${"x".repeat(MIB)}`, "x".repeat(MIB)],
  ])("a large value with %s is expanded", (_, value, expected) => {
    expect(expand(`A=${value}`, { E: "" }).A === expected).toBe(true);
  });

  const doubling = (seed: string) => [
    `V0=${seed}`,
    ...Array.from({ length: 200 }, (_, at) => `V${at + 1}=$V${at}$V${at}`),
  ];

  test("values that double on every line are refused", () => {
    expect(() => expand(doubling("x").join("\n"))).toThrow("more than 16 MiB");
    expect(() => expand(doubling("x").reverse().join("\n"))).toThrow("more than 16 MiB");
  });

  test("each value is worked out once, however many ways lead to it", () => {
    expect(expand(doubling("").reverse().join("\n")).V200).toBe("");
  });

  test("the size limit is on all results together", () => {
    const environment = { BIG: "x".repeat(8 * MIB) };
    expect(expand("A=$BIG\nB=$BIG", environment).B).toHaveLength(8 * MIB);
    expect(errorOf(() => expand("A=$BIG\nB=$BIG\nC=x", environment))).toMatchObject({
      code: "TOO_LARGE",
      variable: "C",
    });
    expect(() => expand(`A=${"$BIG".repeat(1000)}`, environment)).toThrow("more than 16 MiB");
  });
});
