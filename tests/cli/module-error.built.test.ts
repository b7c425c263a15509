import { expect, test } from "vitest";
import { createProject } from "../dotenv/support.js";
import { typetwin } from "./support.js";

const READ_FILE = 'import { load } from "typetwin/dotenv"; const { env } = load({ processEnv: {} });';
const FILES = { ".env": `CREDS={"password": hunter2}\nURL=pg://me:zq7@db/app\nSLASH=/9jKq+Zx\nPIN=731` };

test.each([
  ["check", "export default { defaults: (env) => JSON.parse(env.CREDS) }", "not valid JSON"],
  ["check", "export default { defaults(env) { throw new Error('bad ' + new URL(env.URL).password) } }", "bad ***"],
  [
    "check",
    "export default { defaults(env) { throw env.SLASH + ' ' + btoa(env.URL) + ' ' + env.PIN } }",
    "*** *** ***",
  ],
  ["check", `${READ_FILE} throw new Error("bad " + env.CREDS)`, "cannot be imported: bad ***"],
  ["example", `${READ_FILE} export default { defaults() { throw new Error("bad " + env.URL) } }`, "bad ***"],
  ["example", `${READ_FILE} export default { get defaults() { throw new Error("bad " + env.URL) } }`, "bad ***"],
  [
    "check",
    `${READ_FILE} Promise.reject(new Error("bad " + env.URL)); await new Promise((done) => setTimeout(done, 5000))`,
    "a module of --schema failed later on: bad ***",
  ],
])("%s shows no value of a file for: %s", (command, module, message) => {
  const { status, stdout, stderr } = typetwin(createProject({ ...FILES, "m.mjs": module }), [
    command,
    "--schema",
    "m.mjs",
  ]);
  expect([status, stdout, stderr.replace("m.mjs: ", "")]).toEqual([2, "", `typetwin: ${message}\n`]);
});

test("nor that of a secret file", () => {
  const module = `export default { secretFiles: true, defaults(env) {
    if (env.TOKEN) throw new Error("bad " + env.TOKEN);
    return { token: "" };
  } }`;
  const cwd = createProject({ "m.mjs": module, ".env": "TOKEN_FILE=./t", t: "hunter2" });
  expect(typetwin(cwd, ["check", "--schema", "m.mjs"]).stderr).toBe("typetwin: m.mjs: bad ***\n");
});

test("an import that is not found keeps its name and its path", () => {
  const cwd = createProject({ "m.mjs": 'import "./missing-file.js"', ".env": "NOTE=find the missing module" });
  expect(typetwin(cwd, ["check", "--schema", "m.mjs"], { env: { PWD: cwd } }).stderr).toMatch(
    /^typetwin: m.mjs: cannot be imported: Cannot find module '[^*]+missing-file.js' imported from [^*]+$/,
  );
});

test("an ES module in a CommonJS package is told what to do", () => {
  const cwd = createProject({ "package.json": '{ "type": "commonjs" }', "m.js": 'import "zod"; export default {}' });
  expect(typetwin(cwd, ["check", "--schema", "m.js"]).stderr).toContain('rename that file to .mts or .mjs, put "type"');
});

test.each(["./other.js", "./other"])("an import of a .ts file as %s is told to use tsx", (name) => {
  const cwd = createProject({ "m.mjs": `import "${name}"`, "other.ts": "" });
  expect(typetwin(cwd, ["check", "--schema", "m.mjs"]).stderr).toMatch(/other.*install tsx and set NODE_OPTIONS/);
});
