import { join } from "node:path";
import { parse as dotenvParse } from "dotenv";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { config, type LoadOptions, load, parse, stringify } from "../../src/dotenv/index.js";
import { AWKWARD_PIECES, captureLog, createFolder, errorOf, setVariables, textFrom } from "./support.js";

function parseStrictly(source: string, expand = true) {
  const notices = [];
  const values = parse(source, { expand, strict: true, processEnv: {}, onNotice: (notice) => notices.push(notice) });
  return { values, notices, codes: notices.map(({ code }) => code) };
}

describe("about an entry", () => {
  test.each([
    ['Q="secret";', "text-after-quote"],
    ['Q="secret",', "text-after-quote"],
    ["Q='secret' // note", "text-after-quote"],
    ['Q="secret" "b"', "text-after-quote"],
    ["Q='secret','b'", "text-after-quote"],
    ["Q='secret''s'", "text-after-quote"],
    ['Q="secret"+"b"', "text-after-quote"],
    ['Q="${secret}"/"b"', "text-after-quote"],
    ["Q='secret\\'s'", "backslash"],
    ["Q=`secret\\`s`", "backslash"],
    ['Q=".\\node_modules"', "backslash"],
    ['Q="..\\secret\\notes"', "backslash"],
    ['Q="%APPDATA%\\npm"', "backslash"],
    ['Q="secret\\lib\\new"', "backslash"],
  ])("%j has dotenv's value, and gives %s", (source, code) => {
    const { values, notices } = parseStrictly(source, false);
    expect(values).toEqual(dotenvParse(source));
    expect(notices).toStrictEqual([{ code, line: 1, variable: "Q", message: expect.stringMatching(/^line 1: Q: /) }]);
    expect(notices[0].message).not.toContain("secret");
  });

  test.each([
    ["${PORT:=3000}", "invalid-reference"],
    ["${PORT#a}x", "invalid-reference"],
    ["${B", "invalid-reference"],
    ["${B:-x", "invalid-reference"],
    ["${}", "invalid-reference"],
    ["$(cmd)", "command"],
    ["encrypted:BDq+1=", "encrypted"],
    ["$$2a$$08$$kXX", "doubled-dollar"],
  ])("%j stays as text, and gives %s only with expansion on", (value, code) => {
    const source = value.includes("#") ? `A="${value}"` : `A=${value}`;
    expect(parseStrictly(source)).toMatchObject({ values: { A: value }, codes: [code] });
    expect(parseStrictly(`A="${value}"`).codes).toEqual([code]);
    expect(parseStrictly(`A='${value}'`).codes).toEqual([]);
    expect(parseStrictly(source, false).codes).toEqual([]);
  });

  test.each([
    'A="say "hi" now"',
    'A="{"k":1}"',
    'A="<a href="/">"',
    "A='it's'",
    'A="one\\ntwo\\tthree"',
    'A="-----BEGIN KEY-----\\nabc\\n-----END KEY-----"',
    'A=".\\lib"',
    "A='C:\\'",
    "A=\\${B",
    "A=pa$(word",
    "A=pa$$word",
    "A=\\$$1\\$$2",
    "P=5\nA=$${P} or $${P}",
    "A=${B:-${C:-{}}}",
    "A=not-encrypted:x",
  ])("%j gives none", (source) => {
    expect(parseStrictly(source).codes).toEqual([]);
  });

  test("an entry with a warning about its quotes gets no notice about them", () => {
    const found = [];
    const add = ({ code }) => found.push(code);
    parse('A="D:\\lib\\new"\nB="open', { onWarning: add, onNotice: add });
    expect(found).toEqual(["backslash", "unclosed-quote"]);
  });

  test("nothing that stringify writes gives one", () => {
    const pieces = [...AWKWARD_PIECES, "encrypted:", "$(", ")", "${", ":=", ";", ",", ".\\", "\r", "\n"];
    const property = fc.property(textFrom(pieces, 6), fc.boolean(), (text, isTemplate) => {
      let written: string;
      try {
        written = stringify({ V: isTemplate ? { template: text } : text });
      } catch (error) {
        expect(error.code).toBe("UNWRITABLE");
        return;
      }
      const notices = [];
      parse(written, { expand: true, processEnv: {}, onNotice: (notice) => notices.push(notice) });
      expect([parse(written).V, notices]).toEqual([text, []]);
    });
    fc.assert(property, { seed: 15, numRuns: 3000, examples: [["encrypted:abc", false]] });
  });
});

describe("from a loader", () => {
  beforeEach(() => setVariables({ NODE_ENV: undefined }));

  function noticesOf(files, options: LoadOptions = {}) {
    const cwd = createFolder(files);
    const notices = [];
    const onNotice = (notice) => notices.push(notice);
    const { env } = load({ cwd, processEnv: {}, quiet: true, strict: true, onNotice, ...options });
    return { cwd, env, notices };
  }

  test("it is printed unless quiet, is no warning, and does not fail strict", () => {
    const cwd = createFolder({ ".env": 'Q="x";' });
    const log = captureLog();
    const result = { parsed: { Q: '"x";' }, warnings: [] };
    expect(config({ cwd, strict: true, quiet: true, processEnv: {} })).toEqual(result);
    expect(log).toEqual([]);
    expect(config({ cwd, strict: true, processEnv: {} })).toEqual(result);
    expect(log).toEqual([expect.stringContaining(`typetwin: ${join(cwd, ".env")}:1: Q: text follows`)]);
  });

  test("a flood is cut short in print, and onNotice gets it all", () => {
    const log = captureLog();
    const text = Array.from({ length: 1200 }, (_, at) => `Q${at}="x";`).join("\n");
    expect(noticesOf({ ".env": text }, { quiet: false }).notices).toHaveLength(1200);
    expect([log.length, log.at(-1)]).toEqual([51, "typetwin: and 1150 more"]);
  });

  test("onNotice must be a function", () => {
    expect(errorOf(() => noticesOf({}, { onNotice: true as never })).code).toBe("INVALID_OPTION");
  });

  test.each([".env.local", ".env.development"])("a name that %s hides is reported", (winner) => {
    const { cwd, env, notices } = noticesOf({ ".env": "KEY=secret\nA=1", [winner]: "A=2" });
    const file = join(cwd, ".env");
    const message = `${file}: skipped in favour of ${winner}, which lacks KEY; turn cascade on to load every file, or off to silence this`;
    expect([env, notices]).toEqual([{ A: "2" }, [{ code: "skipped-file", file, message }]]);
  });

  test("several skipped files give one notice", () => {
    const { notices } = noticesOf({ ".env": "A=1\nB=1", ".env.development": "C=1", ".env.local": "" });
    expect(notices.map(({ message }) => message)).toEqual([
      expect.stringContaining(".env.development: skipped (and .env) in favour of .env.local, which lacks C and 2 more"),
    ]);
  });

  test.each([
    ["cascade is off", "KEY=1", { cascade: false }],
    ["cascade is on", "KEY=1", { cascade: true }],
    ["the environment has the name", "KEY=1", { processEnv: { KEY: "" } }],
    ["the winner has every name", "A=1", {}],
    ["the skipped file cannot be decoded", "KEY=\0", {}],
  ])("a skipped file is not reported when %s", (_, text, options) => {
    expect(noticesOf({ ".env": text, ".env.local": "A=2" }, options).notices).toEqual([]);
  });

  test("cascade with a path and no mode is ignored, and says so", () => {
    const { env, notices } = noticesOf({ a: "A=1", "a.local": "A=2" }, { path: "a", cascade: true });
    expect(env).toEqual({ A: "1" });
    expect(notices).toMatchObject([{ code: "cascade-ignored", message: expect.stringContaining("use -c") }]);
  });
});
