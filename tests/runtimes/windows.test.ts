// The built package in Node for Windows, under Wine. Run `tests/runtimes/install` first, and build.

import { existsSync, mkdtempSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { manifest } from "../package/entries.js";
import { writeFiles } from "../support/compilers.js";
import { createProject, DOTENV_RESULTS, ROOT_RESULTS } from "./project.js";
import { toWindowsPath, useWine } from "./wine.js";

const node = useWine();
const project = createProject("my app");
const bin = toWindowsPath(join(project, "node_modules/typetwin", manifest.bin.typetwin));

/** A folder of the project for one test. Its files have Windows's line ends. */
function createFolder(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(project, "a folder "));
  const entries = Object.entries({ ".env": "PORT=81\n", ...files });
  writeFiles(folder, Object.fromEntries(entries.map(([name, text]) => [name, text.replaceAll("\n", "\r\n")])));
  return folder;
}

const typetwin = (cwd: string, args: string[], env = {}) => node(cwd, [bin, ...args], env);
const evaluate = (cwd: string, code: string) => node(cwd, ["-e", code]);
const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");

async function resultOf(run: ReturnType<typeof node>) {
  const { stdout, ...rest } = await run;
  expect(rest).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

describe("the library", () => {
  test("runs in a Node that takes this for Windows", async () => {
    expect(await resultOf(evaluate(project, "console.log(JSON.stringify(process.platform))"))).toBe("win32");
  });

  test.each([
    ["root-esm.js", ROOT_RESULTS],
    ["root-commonjs.cjs", ROOT_RESULTS],
    ["dotenv.js", DOTENV_RESULTS],
    ["preload.js", "db:5432"],
  ])("%s gives what it does elsewhere", async (program, expected) => {
    expect(await resultOf(node(project, [program], { APP_DB_PORT: "6543" }))).toEqual(expected);
  });

  test("loadConfig reads CRLF, and names the line of an error", async () => {
    const cwd = createFolder({ ".env": '# Web\nPORT=81\nNOTE="a\nb"\nRETRIES=many\n' });
    const code = `const { loadConfig } = require("typetwin/config");
      console.log(JSON.stringify(loadConfig({ defaults: { port: 0, note: "" } })));
      loadConfig({ defaults: { retries: 0 } });`;
    const { stdout, stderr } = await evaluate(cwd, code);
    expect(JSON.parse(stdout)).toEqual({ port: 81, note: "a\nb" });
    expect(stderr).toContain("RETRIES (.env:5)");
  });

  test("loadConfig's references, aliases and populate ignore letter case", async () => {
    const cwd = createFolder({ ".env": "OUT=${folder}/out\nFOLDER=file\n" });
    const code = `const { loadConfig } = require("typetwin/config");
      const options = { defaults: { out: "", base: "" }, aliases: { base: "BASE_DIR" }, populate: true };
      console.log(JSON.stringify([loadConfig(options), process.env.Folder, process.env.out]));`;
    const result = await resultOf(node(cwd, ["-e", code], { Folder: "set", Base_Dir: "home" }));
    expect(result).toEqual([{ out: "set/out", base: "home" }, "set", "set/out"]);
  });
});

describe("save", () => {
  const SAVE = 'const { save } = require("typetwin/dotenv");';

  test("keeps CRLF, and loses nothing when three processes save at once", async () => {
    const cwd = createFolder();
    const runs = ["A", "B", "C"].map((name) =>
      evaluate(cwd, `${SAVE} for (let at = 0; at < 10; at++) save(".env", { ["${name}" + at]: at });`),
    );
    expect(await Promise.all(runs)).toEqual(Array(3).fill({ status: 0, stdout: "", stderr: "" }));
    expect(read(cwd, ".env")).toMatch(/^PORT=81\r\n([ABC](\d)=\2\r\n){30}$/);
    expect(readdirSync(cwd)).toEqual([".env"]);
  });

  test("clears away the lock and the copy of a writer that died", async () => {
    const cwd = createFolder();
    await evaluate(cwd, `fs.renameSync = () => process.kill(process.pid); ${SAVE} save(".env", { PORT: 82 });`);
    expect(readdirSync(cwd)).toHaveLength(3);
    await evaluate(cwd, `${SAVE} save(".env", { PORT: 83 });`);
    expect([read(cwd, ".env"), readdirSync(cwd)]).toEqual(["PORT=83\r\n", [".env"]]);
  });

  test.each([
    ["for a moment is replaced", "Atomics.wait = () => fs.closeSync(held);", true],
    ["for good is written in place", "", false],
  ])("a file that is held open %s", async (_, setup, isReplaced) => {
    const cwd = createFolder();
    const { ino } = statSync(join(cwd, ".env"));
    const run = await evaluate(cwd, `const held = fs.openSync(".env"); ${setup} ${SAVE} save(".env", { PORT: 82 });`);
    expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
    expect([read(cwd, ".env"), readdirSync(cwd)]).toEqual(["PORT=82\r\n", [".env"]]);
    expect(statSync(join(cwd, ".env")).ino !== ino).toBe(isReplaced);
  });
});

describe("typetwin env", () => {
  const PRINT = "console.log(JSON.stringify([process.env.PORT, ...process.argv.slice(2)]));";
  const SHIM = '@node "%~dp0print.cjs" %*\n';
  const AWKWARD = ["a b", "", "a&b|c>d", "^(e)", "C:\\dir\\", "é", 'say "hi"'];
  /** No line break gets through a .cmd file, and under Wine no % does. */
  const VERY_AWKWARD = [...AWKWARD, "%PORT%", "100%", "one\ntwo"];

  test("runs a program with the variables and its arguments, and ends with its status", async () => {
    const cwd = createFolder({ "print.cjs": `${PRINT} process.exitCode = 3;` });
    const { status, stdout } = await typetwin(cwd, ["env", "node", "print.cjs", ...VERY_AWKWARD]);
    expect([status, JSON.parse(stdout)]).toEqual([3, ["81", ...VERY_AWKWARD]]);
  });

  test("runs a .cmd file on PATH, which neither a .js file nor npm's shell script hides", async () => {
    const files = { "jest.js": "", "bin/jest": "#!/bin/sh\n", "bin/jest.cmd": SHIM, "bin/print.cjs": PRINT };
    const cwd = createFolder({ ...files, ".env": "PORT=81\nPath=bin;${PATH}\nPATHEXT=.JS;.EXE;.CMD\n" });
    expect(await resultOf(typetwin(cwd, ["env", "--override", "jest", ...AWKWARD]))).toEqual(["81", ...AWKWARD]);
  });

  test("runs a script with the interpreter on its #! line", async () => {
    const cwd = createFolder({ "bin/seed": `#!/usr/bin/env node\n${PRINT}` });
    expect(await resultOf(typetwin(cwd, ["env", "./bin/seed", ...VERY_AWKWARD]))).toEqual(["81", ...VERY_AWKWARD]);
  });

  test.each([
    [["echo", "hi"], 0, "hi\r\n"],
    [["dir", "/b", "a b.*"], 0, "a b.txt\r\n"],
    [["set", "PORT"], 0, "PORT=81\r\n"],
    [["exit", "3"], 3, ""],
    [["echo", "a>out", "%PORT%", '"&echo>out'], 0, '"a>out" "%PORT%" """&echo>out"\r\n'],
  ])("runs cmd.exe's own %j", async (command, status, stdout) => {
    const cwd = createFolder({ "a b.txt": "" });
    expect(await typetwin(cwd, ["env", ...command])).toEqual({ status, stdout, stderr: "" });
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });

  test.each([
    ["nope", "nope"],
    ["./seed", "ruby"],
  ])("%s gives 127, and says that %s is missing", async (command, missing) => {
    const run = await typetwin(createFolder({ seed: "#!/usr/bin/ruby\n" }), ["env", command]);
    expect(run).toEqual({ status: 127, stdout: "", stderr: `typetwin: ${missing}: command not found\n` });
  });

  test("looks in the working folder, unless NoDefaultCurrentDirectoryInExePath is set", async () => {
    const cwd = createFolder({ "local.cmd": "@exit 5\n" });
    const runs = [{}, { NODEFAULTCURRENTDIRECTORYINEXEPATH: "1" }].map((env) => typetwin(cwd, ["env", "local"], env));
    expect((await Promise.all(runs)).map(({ status }) => status)).toEqual([5, 127]);
  });

  test("names ignore letter case", async () => {
    const cwd = createFolder({ ".env": "OUT=${Folder}/out\n" });
    const run = await typetwin(cwd, ["env", "-p", "out"], { FOLDER: "build" });
    expect(run).toEqual({ status: 0, stdout: "build/out\n", stderr: "" });
  });
});

describe("typetwin check and typetwin example", () => {
  const SCHEMA = { "config.js": 'export default { defaults: { port: 80, out: "" } };\n' };
  const CHECK = ["check", "--strict", "--schema", "config.js"];

  test.each([
    ["valid values", "PORT=81\n", 0, ""],
    ["a reference in another letter case", "OUT=${Temp}\n", 0, ""],
    ["an invalid value", "\nPORT=high\n", 1, ".env:2"],
  ])("check judges %s", async (_, text, expected, output) => {
    const { status, stdout, stderr } = await typetwin(createFolder({ ...SCHEMA, ".env": text }), CHECK);
    expect({ status, output: stdout + stderr }).toEqual({ status: expected, output: expect.stringContaining(output) });
  });

  test("check counts an example's name as set in any letter case", async () => {
    const cwd = createFolder({ ".env.example": "PORT=\nFOLDER=\n" });
    const runs = [{ Folder: "set" }, {}].map((env) => typetwin(cwd, ["check", "--strict"], env));
    expect((await Promise.all(runs)).map(({ status }) => status)).toEqual([0, 1]);
  });

  test("a wrong call gives 2", async () => {
    expect((await typetwin(createFolder(), CHECK)).status).toBe(2);
  });

  test("example finds a stale file, writes it, and accepts it with CRLF", async () => {
    const cwd = createFolder({ ...SCHEMA, ".env.example": "# Old\n" });
    const example = async (...flags: string[]) =>
      (await typetwin(cwd, ["example", "--schema", "config.js", "--out", ".env.example", ...flags])).status;
    expect([await example("--check"), await example()]).toEqual([1, 0]);
    expect(read(cwd, ".env.example")).toContain("# PORT=80\n");
    writeFiles(cwd, { ".env.example": read(cwd, ".env.example").replaceAll("\n", "\r\n") });
    expect(await example("--check")).toBe(0);
  });
});
