import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject } from "../dotenv/support.js";
import { typetwin } from "./support.js";

const MODULES = {
  zod: `import { z } from "zod";
    export default { prefix: "APP", schema: z.object({
      token: z.string().describe("Get one from the dashboard"),
      level: z.enum(["debug", "info"]).default("info"),
      db: z.object({ port: z.number().optional() }) }) };`,
  valibot: `import * as v from "valibot";
    export default { prefix: "APP", schema: v.object({
      token: v.pipe(v.string(), v.description("Get one from the dashboard")),
      level: v.optional(v.picklist(["debug", "info"]), "info"),
      db: v.object({ port: v.optional(v.number()) }) }) };`,
};

const EXAMPLE = `# Get one from the dashboard
# Type: string
APP_TOKEN=

# Type: string. One of: debug, info
# APP_LEVEL=info

# Type: number
# APP_DB_PORT=
`;

const SILENT = { status: 0, stdout: "", stderr: "" };
const example = (cwd: string, flags: string[] = [], env = {}) =>
  typetwin(cwd, ["example", "--schema", "config.mjs", ...flags], { env });

test.each(Object.entries(MODULES))("the example for %s passes the check once it is filled in", (_, module) => {
  const cwd = createProject({ "config.mjs": module, ".env": EXAMPLE });
  expect(example(cwd, [], { APP_LEVEL: "debug" })).toEqual({ ...SILENT, stdout: EXAMPLE });
  expect(example(cwd, ["--out", ".env.example"])).toEqual(SILENT);

  const check = () => typetwin(cwd, ["check", "--strict", "--schema", "config.mjs"]);
  expect(check()).toEqual({
    status: 1,
    stdout: ".env:3: APP_TOKEN: is empty. Get one from the dashboard\n",
    stderr: "",
  });
  writeFileSync(join(cwd, ".env"), EXAMPLE.replace("TOKEN=", "TOKEN=x").replace("# APP_LEVEL", "APP_LEVEL"));
  expect(check()).toEqual(SILENT);
});

test("a defaults function sees no variables", () => {
  const cwd = createProject({ "config.mjs": 'export default { defaults: (env) => ({ key: env.KEY ?? "none" }) }' });
  expect(example(cwd, [], { KEY: "s3cret" }).stdout).toBe("# Type: string\n# KEY=none\n");
});

test("--check tells a missing, current and stale file apart, and writes nothing", () => {
  const cwd = createProject({ "config.mjs": MODULES.zod });
  const file = join(cwd, ".env.example");
  expect(example(cwd, ["--check"])).toMatchObject({ status: 1, stderr: expect.stringContaining("is missing") });
  writeFileSync(file, EXAMPLE.replaceAll("\n", "\r\n"));
  expect(example(cwd, ["--check", "--out", ".env.example"])).toEqual(SILENT);
  writeFileSync(file, "OLD=");
  expect(example(cwd, ["--check"])).toMatchObject({ status: 1, stderr: expect.stringContaining("is out of date") });
  expect(readFileSync(file, "utf8")).toBe("OLD=");
});

test.skipIf(process.platform === "win32")(
  "--out renames a new file over the old, and makes one that all can read",
  () => {
    const cwd = createProject({ "config.mjs": MODULES.zod, old: "OLD=" });
    const { ino } = statSync(join(cwd, "old"));
    for (const name of ["old", "new"]) example(cwd, ["--out", name]);
    expect(readFileSync(join(cwd, "old"), "utf8")).toBe(EXAMPLE);
    expect(statSync(join(cwd, "old")).ino).not.toBe(ino);
    expect(statSync(join(cwd, "new")).mode & 0o777).toBe(0o644);
  },
);

test.each([
  [".env.sample", "OLD=hint"],
  [".env.ci", "OLD="],
])("--out replaces %s, which holds no private value", (name, content) => {
  const cwd = createProject({ "config.mjs": MODULES.zod, [name]: content });
  expect(example(cwd, ["--out", name])).toEqual(SILENT);
  expect(readFileSync(join(cwd, name), "utf8")).toBe(EXAMPLE);
});

test("what the module logs stays out of the example", () => {
  const cwd = createProject({ "config.mjs": `console.log("hello"); ${MODULES.zod}` });
  expect(example(cwd)).toEqual({ status: 0, stdout: EXAMPLE, stderr: "hello\n" });
});

test("--format markdown gives a table", () => {
  expect(example(createProject({ "config.mjs": MODULES.zod }), ["--format", "markdown"]).stdout.split("\n")).toEqual([
    "| Variable      | Type                    | Required | Default | Description                |",
    "| ------------- | ----------------------- | -------- | ------- | -------------------------- |",
    "| `APP_TOKEN`   | string                  | yes      |         | Get one from the dashboard |",
    "| `APP_LEVEL`   | string: `debug`, `info` | no       | `info`  |                            |",
    "| `APP_DB_PORT` | number                  | no       |         |                            |",
    "",
  ]);
});

test.each([
  [[], "--schema MODULE"],
  [["--schema", "config.mjs", "--format", "yaml"], "env or markdown"],
  [["--schema", "config.mjs", "--format", "markdown", "--check"], "--check needs --out"],
  [["--schema", "config.mjs", "--out", ".env"], "would overwrite the values in .env"],
  [["--schema", "config.mjs", "--out", ".env.production"], "would overwrite the values in .env.production"],
  [["--schema", "config.mjs", "--out", ""], "--out takes a file"],
  [["--schema", "bare.mjs"], "no schema or defaults"],
])("%j is a wrong call", (flags, message) => {
  const files = { "config.mjs": "export default { defaults: { a: 1 } }", "bare.mjs": 'export default { prefix: "A" }' };
  const cwd = createProject({ ...files, ".env": "A=kept", ".env.production": "A=kept" });
  expect(typetwin(cwd, ["example", ...flags])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, ".env"), "utf8")).toBe("A=kept");
});

describe("text that the module takes from the environment", () => {
  const SECRET = "hunter2-s3cret";
  const env = { OLD: SECRET, URL: `pg://me:${SECRET}@db/app`, PIN: "0731", STAGE: "dev" };
  const run = (module: string, files = {}, variables: object = env) =>
    example(createProject({ ...files, "config.mjs": `import { z } from "zod"; ${module}` }), [], variables);
  const warning = (part: string, source: string) =>
    `typetwin: TOKEN: left out its ${part}, which the module may have taken from ${source}\n`;

  test.each([
    ["process.env.OLD", "OLD"],
    ["`Bearer ${process.env.OLD}!`", "OLD"],
    ["new URL(process.env.URL ?? 'pg://db').password", "URL"],
    ["btoa(process.env.OLD)", "OLD"],
    ["process.env.PIN?.slice(1)", "PIN"],
    ["imported.OLD", "OLD"],
  ])("is left out of the default %s", (code, source) => {
    const module = `import { env as imported } from "node:process"; export default { defaults: { token: ${code} } }`;
    expect(run(module)).toEqual({
      status: 0,
      stdout: "# Type: string\n# TOKEN=\n",
      stderr: warning("default", source),
    });
  });

  test.each([
    ['z.string().default(process.env.OLD ?? "dev")', "default"],
    ["z.string().default(() => process.env.OLD)", "default"],
    ["z.string().describe(`It was ${process.env.OLD}`)", "description"],
    ['z.enum(["none", process.env.OLD ?? "dev"])', "choices"],
  ])("is left out of %s", (field, part) => {
    const { stdout, stderr } = run(`export default z.object({ token: ${field} })`);
    expect([stdout.replace("# TOKEN", "TOKEN"), stderr]).toEqual(["# Type: string\nTOKEN=\n", warning(part, "OLD")]);
  });

  test.each(["process.env.OLD", "loaded.OLD"])("is left out if the module loads it from a file: %s", (code) => {
    const module = `import { load } from "typetwin/dotenv"; const loaded = load().env;
      export default { defaults: { token: ${code}, port: 80 } }`;
    expect(run(module, { ".env": `OLD=${SECRET}\nPORT=80` }, {})).toEqual({
      status: 0,
      stdout: "# Type: string\n# TOKEN=\n\n# Type: number\n# PORT=80\n",
      stderr: warning("default", "OLD"),
    });
  });

  test("is searched for if the module cannot run without it", () => {
    const module = "export default { defaults: { token: new URL(process.env.URL).password, port: 80 } }";
    expect(run(module)).toEqual({
      status: 0,
      stdout: "# Type: string\n# TOKEN=\n\n# Type: number\n# PORT=80\n",
      stderr: warning("default", "URL"),
    });
  });

  test("is left out of --out and of a table", () => {
    const cwd = createProject({ "config.mjs": "export default { defaults: { token: process.env.OLD } }" });
    example(cwd, ["--format", "markdown", "--out", "table.md"], env);
    expect(readFileSync(join(cwd, "table.md"), "utf8")).toContain("| `TOKEN`  | string | no       |         |");
  });

  test.each(["", "process.env.STAGE;", "({ ...process.env });"])("a literal is printed after %j", (code) => {
    const module = `${code} export default { defaults: { stage: "dev", host: "dev.example.com" } }`;
    const stdout = "# Type: string\n# STAGE=dev\n\n# Type: string\n# HOST=dev.example.com\n";
    expect(run(module)).toEqual({ ...SILENT, stdout });
  });
});
