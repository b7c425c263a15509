import { expect, test } from "vitest";
import { parseWithWarnings } from "../support.js";

test.each([
  ["NAME", "invalid-line"],
  ["export NAME", "invalid-line"],
  ["MY NAME=1", "invalid-line"],
  ["=1", "invalid-line"],
  ["NAME:1", "invalid-line"],
  ["// note", "invalid-line"],
  ['A="', "unclosed-quote"],
  ["A='x", "unclosed-quote"],
  ["A=`x", "unclosed-quote"],
  ["A=\"x'", "unclosed-quote"],
  ["A='x\\'y", "unclosed-quote"],
  ['A="x #y" z', "unclosed-quote"],
  ["COLOUR=#fff", "hash-in-value"],
  ["COLOR=#198754 # green", "hash-in-value"],
  ["PASS=tig# er", "hash-in-value"],
  ["URL=http://box/#top", "hash-in-value"],
  ['A="x"y"#z"', "hash-in-value"],
  ['A="c:\\temp\\reports"', "backslash"],
  ['A="\\\\nas\\share"', "backslash"],
  ["A='C:\\dir\\'\nB='#1'", "backslash"],
  ["A='C:\\dir\\' # note\nB='#1'", "backslash"],
  ['A="C:\\dir\\"\n# 27"', "backslash"],
  ['A="open\nB=1\nCOLOUR="#fff"', "unclosed-quote"],
])("%j gives %s", (source, code) => {
  expect(parseWithWarnings(source).codes).toEqual([[code, 1]]);
});

test.each([
  "  # note",
  "A= # note",
  "SECURE=# set to true in production",
  "A=## note",
  "A: # note",
  "A=x\t# note",
  'A="x"# note',
  'A="x#y"',
  'A="my tool" --flag',
  "A=it's",
  'A="one\\ntwo"',
  'A="C:\\temp"',
  "A='D:\\new'",
  "A=D:\\new",
  "A='it\\'s'",
  "\ufeffA=1",
])("%j gives no warning", (source) => {
  expect(parseWithWarnings(source).warnings).toEqual([]);
});

test.each([
  ["P=a\nP=$P:b", true, false],
  ["P=a\nP=${NOPE:-${P}}", true, false],
  ["P=a\nP=$P:b", false, true],
  ["P=a\nP='$P'", true, true],
  ["P=a\nP=\\$P", true, true],
  ["P=a\nP=${PP:-b}", true, true],
])("%j with expand %s is a duplicate: %s", (source, expand, isDuplicate) => {
  expect(parseWithWarnings(source, { expand, processEnv: {} }).codes).toEqual(isDuplicate ? [["duplicate", 2]] : []);
});

test("a warning has a code, a line, a variable and a message", () => {
  expect(parseWithWarnings("\nPASS=tig#er").warnings).toStrictEqual([
    {
      code: "hash-in-value",
      line: 2,
      variable: "PASS",
      message: "line 2: PASS: a # cuts the value short; quote the value, or put a space before the comment",
    },
  ]);
});

test("no warning shows a value or the text of a line", () => {
  const source = 'SECRET!\nA=SECRET#SECRET\nB="D:\\nSECRET"\nB=SECRET\nC=x$SECRET\nD=\'SECRET';
  const { warnings } = parseWithWarnings(source, { expand: true, processEnv: {} });
  expect(new Set(warnings.map(({ code }) => code)).size).toBe(6);
  expect(JSON.stringify(warnings)).not.toContain("SECRET");
});
