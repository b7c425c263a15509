import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject } from "../dotenv/support.js";
import { BIN, NODE, typetwin } from "./support.js";

function check(files, flags: string[] = [], env = {}) {
  const { status, stdout, stderr } = typetwin(createProject(files), ["check", ...flags], { env });
  expect(stdout + stderr).not.toContain("s3cret");
  return { status, lines: stdout.split("\n").slice(0, -1), stderr };
}

const CLEAN = { status: 0, lines: [], stderr: "" };
const SCHEMA = ["--schema", "config.mjs"];
const withZod = (exported: string) => `import { z } from "zod"; export default ${exported};`;

describe("against the example", () => {
  const EXAMPLE = "A=\nB=hint\n# OPTIONAL=1\n#export OTHER =\n";

  test("says nothing when all is set, by a file, the environment or -v", () => {
    expect(
      check({ ".env.example": `${EXAMPLE}C=`, ".env": "A=\nOTHER=1" }, ["-v", "C=1", "--strict"], { B: "1" }),
    ).toEqual(CLEAN);
  });

  test("reports everything at once, in order", () => {
    expect(check({ ".env.example": EXAMPLE, ".env": 'A=s3cret#1\ns3cret\nEXTRA="s3cret";' })).toEqual({
      status: 1,
      stderr: "",
      lines: [
        expect.stringMatching(/^\.env:1: warning: A: a # cuts/),
        expect.stringMatching(/^\.env:2: warning: ignored/),
        expect.stringMatching(/^\.env:3: notice: EXTRA: text follows/),
        ".env:3: warning: EXTRA: not in .env.example",
        ".env.example:2: B: not set",
      ],
    });
  });

  test.each([
    ["a warning", { ".env": "A=x#y" }],
    ["a notice", { ".env": "A=1", ".env.local": "" }],
    ["an extra name", { ".env": "A=1", ".env.example": "" }],
  ])("%s counts only with --strict", (_, files) => {
    const [lenient, strict] = [check(files), check(files, ["--strict"])];
    expect([lenient.status, strict.status, lenient.lines.length]).toEqual([0, 1, 1]);
    expect(strict.lines).toEqual(lenient.lines);
  });

  test("says so if there is nothing to check", () => {
    expect(check({})).toEqual({ ...CLEAN, stderr: expect.stringContaining("nothing was checked") });
  });

  test("does not show the last line of an unquoted key as a name", () => {
    const files = { ".env.example": "KEY=", ".env": "KEY=-----BEGIN KEY-----\ns3cretAbcd==\nmyName=1" };
    expect(check(files, ["--json"]).status).toBe(0);
    expect(check(files).lines).toEqual([
      expect.stringMatching(/^.env:2: warning: not in .env.example; it looks like the end of a Base64 value/),
      ".env:3: warning: myName: not in .env.example",
    ]);
  });

  test("goes on after errors in the files", () => {
    const files = { a: "A=${NOPE:?ask}\nB=$A\nC=$D\nD=$C\nE=$UNSET", binary: "\0" };
    const { status, lines } = check(files, ["-e", "a", "-e", "binary", "-e", "gone", "--example", "none"]);
    expect([status, ...lines.map((line) => line.slice(0, 27))]).toEqual([
      1,
      "a:1: A: needs NOPE, which i",
      "a:3: C: references form a c",
      "a:5: warning: E: a name aft",
      "binary:1: found a NUL byte;",
      "gone:1: cannot be read (ENO",
      "none:1: cannot be read (ENO",
    ]);
  });

  test("takes the flags that choose files, and finds the example beside them", () => {
    const files = { ".env.example": "A=\nB=", ".env": "A=1", ".env.ci": "B=1", "app/": "" };
    expect(check(files, ["--cwd", "app", "-c", "ci"])).toEqual(CLEAN);
    expect(check(files, ["--cwd", "app", "--if-exists", "-e", "../.env", "-e", "gone"]).lines).toEqual([
      ".env.example:2: B: not set",
    ]);
  });

  test("--json gives the same for programs", () => {
    const { status, lines } = check({ sample: "\nA=" }, ["--json", "--example", "sample"]);
    expect([status, JSON.parse(lines.join(""))]).toEqual([
      1,
      [{ file: "sample", line: 2, severity: "error", code: "missing", variable: "A", message: "A: not set" }],
    ]);
    expect(check({}, ["--json"]).lines).toEqual(["[]"]);
  });

  test.runIf(process.platform === "linux").each([
    [{}, "\x1b[1m.env.example:1:\x1b[0m \x1b[31mA: not set\x1b[0m\r\n"],
    [{ NO_COLOR: "1" }, ".env.example:1: A: not set\r\n"],
  ])("on a terminal with %j it prints %j", (env, output) => {
    const { stdout } = spawnSync("script", ["--quiet", "--command", '"$NODE" "$BIN" check', "/dev/null"], {
      cwd: createProject({ ".env.example": "A=" }),
      env: { PATH: process.env.PATH, SHELL: "/bin/sh", NODE, BIN, ...env },
      encoding: "utf8",
    });
    expect(stdout).toBe(output);
  });
});

describe("against a schema", () => {
  test.each([
    ["zod", withZod("{ schema: z.object({ port: z.number(), retries: z.number() }) }")],
    [
      "a bare valibot schema",
      'import * as v from "valibot"; export default v.object({ port: v.number(), retries: v.number() });',
    ],
    [
      "defaults",
      "export default { defaults: { port: 0, retries: 0 }, skipValidation: true }; setInterval(() => {}, 1000);",
    ],
  ])("with %s, it reports what loadConfig would throw, and what nothing reads", (_, module) => {
    const files = { "config.mjs": module, ".env": "HELPER=s3cret\nPROT=1", ".env.local": "\nPORT=$HELPER" };
    expect(check(files, SCHEMA, { RETRIES: "s3cret" })).toEqual({
      status: 1,
      stderr: "",
      lines: [
        ".env:2: warning: PROT: not read by the config or by another entry",
        ".env.local:2: PORT: expected a number",
        "config.mjs:1: RETRIES (environment): expected a number",
      ],
    });
  });

  test("a name that both the schema and the example miss is reported once", () => {
    const files = {
      "config.mjs": withZod('z.object({ token: z.string().describe("Get\\none") })'),
      ".env.example": "\nTOKEN=",
    };
    expect(check(files, SCHEMA).lines).toEqual([".env.example:2: TOKEN: not set. Get one"]);
  });

  test("aliases, secret files, records and what a defaults function reads are all accounted for", () => {
    const module = withZod(`{
      schema: z.object({ url: z.string(), token: z.string(), tags: z.record(z.string(), z.string()) }),
      aliases: { url: "DATABASE_URL" }, secretFiles: true, defaults: (env) => ({ tags: { stage: env.STAGE ?? "" } }) }`);
    const files = {
      "config.mjs": module,
      ".env.example": "URL=\nTOKEN=\n# TAGS=\n# STAGE=",
      ".env": "DATABASE_URL=x\nTOKEN_FILE=token\nTAGS_A=1\nSTAGE=ci",
      token: "s3cret",
    };
    expect(check(files, [...SCHEMA, "--strict"])).toEqual(CLEAN);
  });

  test("--schema and --ignore are repeatable", () => {
    const files = {
      "a.mjs": "export default { defaults: { a: 0 } }",
      "b.mjs": "export default { defaults: { b: 0 }, populate: true }",
      ".env": "A=x\nB=1\nSENTRY_DSN=1\nCI=1\nCITY=1",
    };
    expect(check(files, "--schema a.mjs --schema b.mjs --ignore SENTRY_* --ignore CI".split(" ")).lines).toEqual([
      ".env:1: A: expected a number",
      ".env:5: warning: CITY: not read by the config or by another entry",
    ]);
  });

  test("the module's files apply, and a flag wins over them", () => {
    const module = (files) => `export default { defaults: { port: 0 }, files: ${JSON.stringify(files)} }`;
    const files = { "app/.env.ci": "PORT=x", ".env": "PORT=y#z" };
    const ci = { ...files, "config.mjs": module({ cwd: "app", mode: "ci" }) };
    expect(check(ci, SCHEMA).lines).toEqual([`${join("app", ".env.ci")}:1: PORT: expected a number`]);
    expect(check(ci, [...SCHEMA, "--mode", "other", "--depth", "1"])).toEqual(CLEAN);
    expect(check({ ...files, "config.mjs": module(false) }, SCHEMA)).toEqual(CLEAN);
    expect(check({ ".env": "PORT=1#2", "config.mjs": module({ strict: true }) }, SCHEMA).status).toBe(1);
  });
});

describe("the module", () => {
  test("a required name that a group's JSON sets is not missing", () => {
    const module = withZod("z.object({ db: z.object({ url: z.string() }) })");
    const files = { "config.mjs": module, ".env.example": "DB_URL=" };
    expect(check(files, SCHEMA, { DB: '{"url":"s3cret"}' })).toEqual(CLEAN);
  });

  test("a defaults function always gets the variables", () => {
    const files = { "config.mjs": "export default { defaults: (env) => ({ a: env.B.trim() }) }", ".env": "B=1" };
    expect(check(files, SCHEMA)).toEqual(CLEAN);
  });

  test.each([
    ["config.cjs", "module.exports = { defaults: { port: 0 } }", {}],
    ["config.cjs", "exports.__esModule = true; exports.default = { defaults: { port: 0 } }", {}],
    ["config.ts", "export default { defaults: { port: 0 as number } }", { NODE_OPTIONS: "--import=tsx" }],
  ])("%s loads: %s", (name, module, env) => {
    expect(check({ [name]: module, ".env": "PORT=x" }, ["--schema", name], env).lines).toEqual([
      ".env:1: PORT: expected a number",
    ]);
  });

  test("TypeScript loads where Node strips types, and elsewhere the message says what to do", () => {
    const result = check({ "config.mts": "export default { defaults: { port: 0 as number } }" }, [
      "--schema",
      "config.mts",
    ]);
    const advice = { status: 2, stderr: expect.stringContaining("NODE_OPTIONS=--import=tsx") };
    expect(result).toMatchObject(process.features.typescript ? { status: 0 } : advice);
  });

  test.each([
    ['throw new Error("bad " + process.env.KEY + "\\nmore")', "cannot be imported: bad ***"],
    ["throw null", "cannot be imported: null"],
    [
      'throw { code: "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX" }',
      "it has TypeScript syntax that Node cannot strip, such as an enum; install tsx and set NODE_OPTIONS=--import=tsx",
    ],
    ["export default {", "cannot be imported: Unexpected end of input"],
    ["export const schema = 1", "its default export must be loadConfig's options or a schema"],
    ["export default () => {}", "its default export must be loadConfig's options or a schema"],
    [
      "export default { port: 1 }",
      `its default export must be loadConfig's options or a schema (Unknown option "port")`,
    ],
    ['export default { defaults() { throw new Error("no") } }', "no"],
    [
      'import { loadConfig } from "typetwin/config"; export default loadConfig({ defaults: { key: 0 } })',
      "it reads the config as it is imported; export only the options from it, and call loadConfig elsewhere",
    ],
  ])("%j gets one line", (module, message) => {
    expect(check({ "config.mjs": module }, SCHEMA, { KEY: "s3cret" })).toEqual({
      status: 2,
      lines: [],
      stderr: `typetwin: config.mjs: ${message}\n`,
    });
  });
});

test.each([
  [["--nope"]],
  [["s3cret"]],
  [["--depth", "0"]],
  [["--example", ""]],
  [["--ignore", "*_KEY"]],
  [["--schema", "gone.mjs"]],
])("%j is a wrong call", (flags) => {
  expect(check({}, flags)).toEqual({ status: 2, lines: [], stderr: expect.stringMatching(/^typetwin: .+\n$/) });
});

test("--strict fails if the module's path passes over the mode's file", () => {
  const module = 'export default { defaults: { port: 1 }, files: { path: ".env" } }';
  const cwd = createProject({ "m.mjs": module, ".env": "PORT=2", ".env.production": "PORT=high" });
  expect(typetwin(cwd, ["check", "--schema", "m.mjs", "--strict", "--mode", "production"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^\.env\.production:1: notice: skipped, though it sets PORT;.*\n$/),
  });
});
