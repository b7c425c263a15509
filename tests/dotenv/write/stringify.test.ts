import dotenv from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "../../../src/dotenv/index.js";
import { AWKWARD_PIECES, errorOf, textFrom } from "../support.js";

// Files written by any release must stay readable: add rows here, and never change one.
test.each([
  ["", ""],
  ["postgres://me@box:5432/a,b+c%20_d-e.f=g", "postgres://me@box:5432/a,b+c%20_d-e.f=g"],
  ["two words", "'two words'"],
  [" padded ", "' padded '"],
  ["tig#er", "'tig#er'"],
  ["pa$WORD ${X}", "'pa$WORD ${X}'"],
  ["a?b&c;d~*", "'a?b&c;d~*'"],
  ["Zoë", "'Zoë'"],
  ['{"k": "v"}', `'{"k": "v"}'`],
  ["D:\\new\\", "'D:\\new\\'"],
  ["one\ntwo", "'one\ntwo'"],
  ["it's", `"it's"`],
  ["it's $5", `"it's $5"`],
  ["one\r\ntwo", '"one\\r\ntwo"'],
  ["it's $HOME", "`it's $HOME`"],
  ["it's \\n", "`it's \\n`"],
  ["\\$", "`\\$`"],
  [`it's "on"`, '`it\'s "on"`'],
  ["a'b\"c`d", "'a'b\"c`d'"],
])("%j is written as %s", (value, written) => {
  const text = `A=${written}\n`;
  expect(stringify({ A: value })).toBe(text);
  expect(parse(text)).toEqual({ A: value });
  expect(parse(text, { expand: true, strict: true })).toEqual({ A: value });
});

test("writes numbers and booleans as text, and leaves out null and undefined", () => {
  expect(stringify({ N: -1.5, B: false, X: null, Y: undefined, "a.b-c": 0 })).toBe("N=-1.5\nB=false\na.b-c=0\n");
  expect(stringify({})).toBe("");
});

test("keeps a value that ends in a backslash from running on to a later quote", () => {
  const values = { DIR: "C:\\dir\\", TAG: "#1" };
  const text = "DIR='C:\\dir\\' # '\\' ends the value\nTAG='#1'\n";
  expect(stringify(values)).toBe(text);
  expect(parse(text, { strict: true })).toEqual(values);
});

test.each([
  [{ "MY NAME": "secret" }, 'cannot write the name "MY NAME"'],
  [{ "": "secret" }, 'cannot write the name ""'],
  [{ "A=secret": "" }, 'cannot write the name "A=…"'],
  [JSON.parse('{"__proto__": "secret"}'), "JavaScript reserves it"],
  [{ A: "secret\0" }, "A: a value cannot hold a NUL"],
  [{ A: "secret'#\"#`#" }, "A: no kind of quote can hold"],
  [{ A: "secret\r$HOME" }, "A: no kind of quote can hold"],
  [{ A: Number.NaN }, "A: the value must be a string, a finite number or a boolean"],
  [{ A: ["secret"] }, "A: the value must be"],
  [new Map([["A", "secret"]]), "must be a plain object"],
  ["A=secret", "must be an object"],
])("refuses %o", (values, reason) => {
  const { message } = errorOf(() => stringify(values));
  expect(message).toContain(reason);
  expect(message).not.toContain("secret");
});

test("parse and dotenv read back whatever it writes, and it refuses only what no single kind of quote holds", () => {
  const value = fc.oneof(
    textFrom([...AWKWARD_PIECES, "\n", "\r", "\u2028", "\nB="], 6),
    fc.string({ unit: "grapheme" }),
  );
  const isSimple = (text: string) => !text.includes("\r") && (!text.includes("`") || !/'|\\\$/.test(text));
  const property = fc.property(fc.dictionary(fc.constantFrom("A", "B", "c.d", "export", "1"), value), (values) => {
    let text: string;
    try {
      text = stringify(values);
    } catch {
      return !Object.values(values).every(isSimple);
    }
    const readings = [
      parse(text),
      parse(Buffer.from(text), { expand: true, processEnv: { A: "env" } }),
      dotenv.parse(text),
    ];
    for (const reading of readings) expect(reading).toEqual(values);
    return true;
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test("a template expands, and a string does not", () => {
  const text = stringify({ URL: { template: "http://${HOST} #\\$1" }, TEXT: "${HOST}" });
  expect(parse(text, { expand: true, processEnv: { HOST: "box" } })).toEqual({
    URL: "http://box #$1",
    TEXT: "${HOST}",
  });
});

test.each([
  [{ template: "secret${B" }, "A: in the template, a ${ is unclosed"],
  [{ template: "$(secret)" }, "A: in the template, $(…) is never run"],
  [{ template: "secret\\new #$B" }, "A: the template can be written neither"],
  [{ template: 1 }, "A: the value must be"],
  [{ template: "secret", other: 1 }, "A: the value must be"],
])("refuses the template %j", (value, message) => {
  expect(() => stringify({ A: value as never })).toThrow(message);
  expect(() => stringify({ A: value as never })).not.toThrow("secret");
});
