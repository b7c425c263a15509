import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { Dotenv, type LoadOptions, load } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, setVariables } from "../support.js";

function loaded(files: Record<string, string>, processEnv = {}, options: LoadOptions = {}) {
  const { warnings } = load({ cwd: createFolder(files), processEnv, ...options });
  expect(warnings).toEqual([]);
  return processEnv;
}

test("expands, unless told not to", () => {
  expect(loaded({ ".env": "A=1\nB=$A" })).toEqual({ A: "1", B: "1" });
  expect(loaded({ ".env": "A=1\nB=$A" }, {}, { expand: false })).toEqual({ A: "1", B: "$A" });
});

test("a reference gets the environment's value, unless override", () => {
  const files = { ".env": "HOST=file\nURL=//$HOST" };
  expect(loaded(files, { HOST: "env" })).toEqual({ HOST: "env", URL: "//env" });
  expect(loaded(files, { HOST: "env" }, { override: true })).toEqual({ HOST: "file", URL: "//file" });
});

test.each([false, true])("in a cascade the higher priority wins, with override %s", (override) => {
  const files = {
    ".env.local": "HOST=local\nP=$P:c",
    ".env": "HOST=base\nURL=//$HOST\nP=$P:b",
    ".env.defaults": "P=a",
  };
  expect(loaded(files, {}, { cascade: true, override })).toEqual({ HOST: "local", URL: "//local", P: "a:b:c" });
});

test("the defaults file overrides nothing, even with override", () => {
  const files = { ".env": "A=file\nREF=$B\nP=$P:x", ".env.defaults": "A=default\nB=default\nC=$A\nP=default" };
  expect(loaded(files, { B: "env", P: "env" }, { override: true })).toEqual({
    A: "file",
    B: "env",
    C: "file",
    REF: "env",
    P: "env:x",
  });
});

test("warnings come file by file, the strongest first, and in line order", () => {
  const cwd = createFolder({ ".env": "A=$X\noops", ".env.defaults": "oops" });
  const { warnings } = load({ cwd, processEnv: {}, quiet: true });
  expect(warnings.map(({ file = "", line }) => `${basename(file)}:${line}`)).toEqual([
    ".env:1",
    ".env:2",
    ".env.defaults:1",
  ]);
});

test("a fault throws and leaves the environment as it was", () => {
  const cwd = createFolder({ ".env": "A=1\nB=${NOPE:?}" });
  const processEnv = { A: "env" };
  const error = errorOf(() => load({ cwd, processEnv, override: true }));
  expect(error).toMatchObject({ code: "REQUIRED_VARIABLE", file: join(cwd, ".env"), line: 2, variable: "B" });
  expect(processEnv).toEqual({ A: "env" });
});

test("a missing path is a fault, and a search that finds nothing is not", () => {
  const cwd = createFolder();
  expect(errorOf(() => load({ cwd, path: "gone" }))).toMatchObject({
    code: "ENOENT",
    message: `${join(cwd, "gone")}: cannot be read (ENOENT: no such file or directory)`,
  });
  expect({ ...load({ cwd }) }).toEqual({ env: {}, files: [], warnings: [] });
});

describe("Dotenv", () => {
  test("load gives the values that won", () => {
    const dotenv = new Dotenv({ cwd: createFolder({ ".env": "A=1\nB=2" }), processEnv: { A: "env", OTHER: "x" } });
    expect(dotenv.load()).toBe(dotenv);
    expect(dotenv.env).toEqual({ A: "env", B: "2" });
  });

  test("loadFile and load(false) give the files' own values, and leave the environment alone", () => {
    const options = { cwd: createFolder({ ".env": "A=1\nB=2" }), processEnv: { A: "env" } };
    expect(new Dotenv(options).loadFile().env).toEqual({ A: "1", B: "2" });
    expect(new Dotenv(options).load(false).env).toEqual({ A: "1", B: "2" });
    expect(options.processEnv).toEqual({ A: "env" });
  });

  test("reading again starts afresh", () => {
    const cwd = createFolder({ ".env": "A=1\noops" });
    const dotenv = new Dotenv({ cwd, quiet: true }).loadFile();
    expect(dotenv.warnings).toHaveLength(1);
    writeFileSync(join(cwd, ".env"), "B=2");
    expect({ ...dotenv.loadFile() }).toEqual({ env: { B: "2" }, files: [join(cwd, ".env")], warnings: [] });
  });

  test("parse uses the encoding and expands nothing", () => {
    expect(new Dotenv({ encoding: "latin1" }).parse(Buffer.from("A=\xe9\nB=$A", "latin1"))).toEqual({
      A: "é",
      B: "$A",
    });
  });
});

describe("Dotenv's save", () => {
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");

  test("changes the strongest file as it is now, and env, but not the environment", () => {
    const cwd = createFolder({ ".env.local": "A=1\nB=2\n", ".env": "A=0\n" });
    const processEnv = {};
    const dotenv = load({ cwd, processEnv, cascade: true });
    writeFileSync(join(cwd, ".env.local"), "A=1\nB=2\n# added since\n");
    expect(dotenv.save({ A: 3, B: null })).toBe(dotenv);
    expect([read(cwd, ".env.local"), read(cwd, ".env")]).toEqual(["A=3\n# added since\n", "A=0\n"]);
    expect([dotenv.env, processEnv]).toEqual([{ A: "3" }, { A: "1", B: "2" }]);
  });

  test("creates .env and does not write the defaults file", () => {
    const cwd = createFolder({ ".env.defaults": "A=0\n" });
    const { files } = load({ cwd, processEnv: {} }).save({ A: 1 });
    expect([read(cwd, ".env"), read(cwd, ".env.defaults")]).toEqual(["A=1\n", "A=0\n"]);
    expect(files).toEqual([join(cwd, ".env"), join(cwd, ".env.defaults")]);
  });

  test("refuses when .env is itself the defaults file", () => {
    const dotenv = new Dotenv({ cwd: createFolder({ ".env": "A=0\n" }), defaults: ".env" });
    expect(() => dotenv.save({ A: 1 })).toThrow("the defaults file is never saved to");
  });

  test("searches if nothing was loaded", () => {
    const root = createFolder({ ".env": "A=0\n", "app/": "" });
    new Dotenv({ cwd: join(root, "app") }).save({ A: 1 });
    expect(read(root, ".env")).toBe("A=1\n");
  });

  test("with override, the last path is the strongest", () => {
    const cwd = createFolder({ one: "", two: "" });
    new Dotenv({ cwd, path: ["one", "two"], override: true }).save({ A: 1 });
    expect([read(cwd, "one"), read(cwd, "two")]).toEqual(["", "A=1\n"]);
  });

  test("keeps to the file it loaded, though that file set NODE_ENV", () => {
    setVariables({ NODE_ENV: undefined });
    const cwd = createFolder({ ".env": "NODE_ENV=production\n", ".env.production": "" });
    load({ cwd, processEnv: {} }).save({ A: 1 });
    expect([read(cwd, ".env"), read(cwd, ".env.production")]).toEqual(["NODE_ENV=production\nA=1\n", ""]);
  });
});
