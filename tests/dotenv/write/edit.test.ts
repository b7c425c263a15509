import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../../src/dotenv/index.js";
import { toTexts } from "../../../src/dotenv/write/changes.js";
import { edit } from "../../../src/dotenv/write/edit.js";
import { errorOf, textFrom } from "../support.js";

const apply = (bytes: Buffer, changes: object, encoding?: string) => edit(bytes, toTexts(changes), encoding, ".env");
const latin1 = (text: string) => Buffer.from(text, "latin1");

// Files written by any release must stay readable: add rows here, and never change one.
test.each([
  ["# top\n\n  export A = old  # note\nB=2\n", { A: "new" }, "# top\n\n  export A = new  # note\nB=2\n"],
  ['A="one\ntwo" # note\nB=2', { A: "x y" }, "A='x y' # note\nB=2"],
  ["A: old\n", { A: 1 }, "A: 1\n"],
  ["A:\n", { A: 1 }, "A: 1\n"],
  ["A= # note\n", { A: true }, "A=true # note\n"],
  ["A=old # note\n", { A: "" }, "A= # note\n"],
  ['A="old"# note\n', { A: "new" }, "A=new # note\n"],
  ["A=1\nB=2\nA=3\n", { A: 4 }, "A=4\nB=2\nA=4\n"],
  ['A="same"\n', { A: "same" }, 'A="same"\n'],
  ['A="$B"\n', { A: "$B" }, "A='$B'\n"],
  ["A=1\n", { A: undefined, B: null }, "A=1\n"],
  ["# about A\n export A='1\n2' # note\nB=2\nA=3", { A: null }, "# about A\nB=2\n"],
  ["", { A: 1, B: "x y" }, "A=1\nB='x y'\n"],
  ["A=1", { B: 2 }, "A=1\nB=2\n"],
  ["A=1", { A: null, B: 2 }, "B=2\n"],
  ["A=", { A: 1, B: 2 }, "A=1\nB=2\n"],
  ["# A=1\nAA=1\nT='\nA=1\n'\n", { A: 2 }, "# A=1\nAA=1\nT='\nA=1\n'\nA=2\n"],
  ["A=1\r\nB=2\r\nC=3\n", { A: "x\ny", B: null, D: 4 }, "A='x\r\ny'\r\nC=3\nD=4\r\n"],
  ["A=1\rB=2", { C: 3 }, "A=1\rB=2\rC=3\r"],
  ["\ufeffA=1\nB=é😀\nC=3", { A: null, C: 4 }, "\ufeffB=é😀\nC=4"],
  ["\ufeff", { A: 1 }, "\ufeffA=1\n"],
  ["A=1\nB='#1'\n", { A: "C:\\" }, "A='C:\\' # '\\' ends the value\nB='#1'\n"],
  ["A='C:\\' # '\\' ends the value\nB='#1'\n", { A: "D:\\" }, "A='D:\\' # '\\' ends the value\nB='#1'\n"],
])("%j with %o becomes %j", (before, changes, after) => {
  expect(apply(Buffer.from(before), changes).toString()).toBe(after);
});

test.each([
  [undefined, "# caf\xe9\nA=1 # \xe2\x82\nB=2", "x", "# caf\xe9\nA=x # \xe2\x82\nB=2"],
  ["windows-1252", "# \x93\nA=\xe9 # \x81", "€é", "# \x93\nA='\x80\xe9' # \x81"],
  ["koi8-r", "A=1", "да", "A='\xc4\xc1'"],
  ["shift_jis", "B=\x95\x5c\r\nA=\x8e\xa6 # \x95\x5c", "x", "B=\x95\x5c\r\nA=x # \x95\x5c"],
])("keeps a file's bytes in the encoding %s", (encoding, before, value, after) => {
  expect(apply(latin1(before), { A: value }, encoding)).toEqual(latin1(after));
});

test.each([
  ["latin1", "secret€"],
  ["ascii", "secreté"],
  ["shift_jis", "secret表"],
  ["utf8", "secret\ud800"],
  ["utf16le", "secret\ud800"],
])("refuses text that cannot be written in %s", (encoding, value) => {
  const { message } = errorOf(() => apply(Buffer.alloc(0), { A: value }, encoding));
  expect(message).toMatch(/^\.env: A: the value has a character that cannot be written in [\w-]+$/);
});

test("refuses a file that it cannot decode", () => {
  expect(() => apply(latin1("B=\xe9"), { A: 1 })).toThrow(".env:1: B: found bytes that are not valid UTF-8");
});

test.each([
  ["A='open\nB=1\n", { B: "#x" }],
  ["A='open\nB='x'\nC=y'\n", { B: null }],
])("refuses a change to %j that would alter another entry", (before, changes) => {
  expect(() => apply(Buffer.from(before), changes)).toThrow(".env: A: the change would alter how this entry is read");
});

test("changes no byte outside the entries it was given", () => {
  const line = fc.record({
    above: fc.constantFrom("", "", "# é😀 N0=x\n", "\n", " \t\r\n", "stray text\r"),
    indent: fc.constantFrom("", "  ", "export "),
    sign: fc.constantFrom("=", " = ", ": "),
    old: fc.constantFrom("old", "é 😀", '"a\r\nN0=b"', "'#x'", "`$N1`", "\ufffd"),
    comment: fc.constantFrom("", " ", " # é", '\t# "q"'),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    change: fc.oneof(
      fc.constantFrom(undefined, null),
      textFrom([...'ab #$"é', "😀"], 4).map((text) => `new ${text}`),
    ),
  });
  const encoders = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  const property = fc.property(fc.array(line), fc.constantFrom(...encoders), (lines, encode) => {
    let before = "";
    let after = "";
    for (const [index, { above, indent, sign, old, comment, lineEnd, change }] of lines.entries()) {
      const entry = (value: string) => `${indent}N${index}${sign}${value}${comment}${lineEnd}`;
      before += above + entry(old);
      after += above + (change === null ? "" : entry(change === undefined ? old : `'${change}'`));
    }
    const changes = Object.fromEntries(lines.map(({ change }, index) => [`N${index}`, change]));
    const edited = apply(encode(before), changes);
    expect(edited.toString("hex")).toBe(encode(after).toString("hex"));
    const values = parse(edited);
    for (const [name, change] of Object.entries(changes)) if (change) expect(values[name]).toBe(change);
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test.each([
  'APP_NAME=shop\nFROM="${APP_NAME}"\n',
  "URL=http://$HOST:${PORT:-$FALLBACK}\nHOST=box\n",
  "DIR=${HOME}/x\n",
  "P=a\nP=$P:b\n",
  "PRICE=\\$5\nQ='\\$5'\nR='$KEPT'\n",
])("saving what %j parses to leaves it byte for byte", (text) => {
  expect(apply(Buffer.from(text), { ...parse(text), NEW: 1 }).toString()).toBe(`${text}NEW=1\n`);
});

test.each([
  ["A=pa$WORD\n", { A: "pa$WORD" }, "A='pa$WORD'\n"],
  ["A=pa$WORD\n", { A: "pa$WORD", WORD: 1 }, "A=pa$WORD\nWORD=1\n"],
  ["A=old\n", { A: "${B}" }, "A='${B}'\n"],
  ["A=old # note\n", { A: { template: "http://${HOST}" } }, 'A="http://${HOST}" # note\n'],
  ["A='$HOST'\n", { A: { template: "$HOST" } }, 'A="$HOST"\n'],
  ["A=$HOST\n", { A: { template: "$HOST" } }, "A=$HOST\n"],
  ["", { A: { template: '{"host":"$HOST"}' } }, 'A={"host":"$HOST"}\n'],
  ["P=a\nP=b\n", { P: { template: "$P:c" } }, 'P=a\nP="$P:c"\n'],
])("references: %j with %j becomes %j", (before, changes, after) => {
  expect(apply(Buffer.from(before), changes).toString()).toBe(after);
});
