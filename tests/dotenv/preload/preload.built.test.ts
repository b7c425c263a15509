import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { createProject } from "../support.js";

const PRINT = "console.log(process.env.B);";

function node(cwd: string, args: string[], env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

describe.each([
  ["typetwin/dotenv/config", "$A\n"],
  ["typetwin/dotenv/load", "1\n"],
])("%s", (preload, stdout) => {
  const files = { ".env": "A=1\nB=$A", "print.cjs": PRINT, "bare.mjs": `import "${preload}"; ${PRINT}` };

  test.each([
    ["-r", ["-r", preload, "print.cjs"]],
    ["--import", ["--import", preload, "print.cjs"]],
    ["a bare import", ["bare.mjs"]],
  ])("works with %s", (_, args) => {
    expect(node(createProject(files), args)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("survives tree shaking", () => {
    const cwd = createProject(files);
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ["bare.mjs"],
      outfile: "out.mjs",
      bundle: true,
      format: "esm",
      platform: "node",
    });
    expect(node(cwd, ["out.mjs"])).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("takes options from arguments, which beat those from the environment", () => {
    const cwd = createProject({ ...files, "a=b": "B=argument" });
    const env = { B: "env", DOTENV_PATH: ".env", DOTENV_CONFIG_OVERRIDE: "true", DOTENV_DEBUG: "true" };
    const args = ["bare.mjs", "dotenv_config_path=a=b", "dotenv_config_debug=false"];
    expect(node(cwd, args, env)).toEqual({ status: 0, stdout: "argument\n", stderr: "" });
  });
});

test("on a fault the config preload says so and goes on, and the load preload stops the program", () => {
  const cwd = createProject({ ".env": Buffer.from("B=secr\xe9t", "latin1"), "print.cjs": PRINT });
  const stderr = expect.stringContaining(".env:1: B: found bytes that are not valid UTF-8");
  expect(node(cwd, ["-r", "typetwin/dotenv/config", "print.cjs"])).toEqual({
    status: 0,
    stdout: "undefined\n",
    stderr,
  });
  expect(node(cwd, ["-r", "typetwin/dotenv/load", "print.cjs"])).toEqual({ status: 1, stdout: "", stderr });
});

test.each([
  ["main.mjs", 'import dotenv, { parse } from "typetwin/dotenv"; const other = { parse };'],
  ["main.cjs", 'const dotenv = require("typetwin/dotenv"); const other = dotenv.default;'],
])("the library loads nothing by itself, and its default export works in %s", (name, imports) => {
  const cwd = createProject({
    ".env": "B=1",
    [name]: `${imports} ${PRINT} dotenv.config(); ${PRINT} console.log(other.parse("C=2").C);`,
  });
  expect(node(cwd, [name])).toEqual({ status: 0, stdout: "undefined\n1\n2\n", stderr: "" });
});
