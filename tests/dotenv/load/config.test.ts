import { join } from "node:path";
import { pathToFileURL } from "node:url";
import dotenv from "dotenv";
import { describe, expect, test } from "vitest";
import { config, dotenvConfig } from "../../../src/dotenv/index.js";
import { captureLog, createFolder, setVariables } from "../support.js";

test("loads .env without expanding it, and keeps what is already set", () => {
  const log = captureLog();
  const processEnv = { A: "env", EMPTY: "" };
  const result = config({ cwd: createFolder({ ".env": "A=1\nB=$A\nEMPTY=x" }), processEnv });
  expect(result).toStrictEqual({ parsed: { A: "1", B: "$A", EMPTY: "x" }, warnings: [] });
  expect(processEnv).toEqual({ A: "env", B: "$A", EMPTY: "" });
  expect(log).toEqual([]);
});

test("fills process.env by default", () => {
  setVariables({ TYPETWIN_A: undefined });
  config({ cwd: createFolder({ ".env": "TYPETWIN_A=1" }) });
  expect(process.env.TYPETWIN_A).toBe("1");
});

test("does not search, and reads no defaults file", () => {
  const root = createFolder({ ".env": "A=1", "app/.env.local": "A=2", "app/.env.defaults": "A=3" });
  const log = captureLog();
  expect(config({ cwd: join(root, "app"), processEnv: {} })).toMatchObject({ parsed: {}, error: { code: "ENOENT" } });
  expect(log).toEqual([]);
});

test.each([false, true])("treats a list of files as dotenv does, with override %s", (override) => {
  const root = createFolder({ one: "A=1\nB=1", two: "B=2\nC=2\nD=2" });
  const path = ["one", "missing", "two"].map((name) => join(root, name));
  const [ours, theirs] = [config, dotenv.config].map((loader) => {
    const processEnv = { D: "env" };
    const { parsed, error } = loader({ path, override, processEnv, quiet: true });
    return { parsed, processEnv, code: error?.code };
  });
  expect(ours).toEqual(theirs);
  expect(ours?.parsed?.B).toBe(override ? "2" : "1");
});

test("takes a URL, a path from the home folder and a path from cwd", () => {
  const root = createFolder({ "a b": "A=1", "home/.env": "B=2", c: "C=3" });
  setVariables({ HOME: join(root, "home"), USERPROFILE: join(root, "home") });
  const path = [pathToFileURL(join(root, "a b")), "~/.env", "c"];
  expect(config({ path, cwd: pathToFileURL(root), processEnv: {} }).parsed).toEqual({ A: "1", B: "2", C: "3" });
});

test("returns warnings, and prints them unless quiet", () => {
  const cwd = createFolder({ ".env": "A=1\nA=2" });
  const file = join(cwd, ".env");
  const message = `${file}:2: A: set again, which replaces line 1`;
  const log = captureLog();
  for (const quiet of [false, true]) {
    expect(config({ cwd, quiet, processEnv: {} }).warnings).toEqual([
      { code: "duplicate", file, line: 2, variable: "A", message },
    ]);
  }
  expect(log).toEqual([`typetwin: ${message}`]);
});

test("debug names the files and the skipped variables", () => {
  const cwd = createFolder({ ".env": "A=secret\nB=secret" });
  const log = captureLog();
  config({ cwd, path: [".env", "gone"], debug: true, processEnv: { A: "secret" } });
  expect(log).toEqual([
    `typetwin: read ${join(cwd, ".env")}`,
    `typetwin: did not find ${join(cwd, "gone")}`,
    "typetwin: skipped A, which is already set",
  ]);
});

test.each([
  ["INVALID_ENCODING", { bad: Buffer.from("B=\xe9", "latin1") }],
  ["CYCLE", { bad: "B=$C\nC=$B" }],
  ["REQUIRED_VARIABLE", { bad: "B=${NOPE:?}" }],
  ["STRICT", { bad: "oops" }],
  ["EISDIR", { "bad/": "" }],
])("on %s it sets nothing, returns the error and prints it, even when quiet", (code, files) => {
  const cwd = createFolder({ good: "A=1", ...files });
  const log = captureLog();
  const processEnv = {};
  const { parsed, error } = config({ cwd, path: ["good", "bad"], expand: true, strict: true, quiet: true, processEnv });
  expect([parsed, processEnv, error?.code]).toEqual([{}, {}, code]);
  expect(error?.message).toContain(join(cwd, "bad"));
  expect(log).toEqual([`typetwin: ${error?.message}`]);
});

test("a string in place of the options is ignored, as dotenv ignores it, but with a notice", () => {
  setVariables({ DOTENV_CWD: createFolder({ ".env": "TYPETWIN_A=1", other: "TYPETWIN_A=2" }), TYPETWIN_A: undefined });
  const log = captureLog();
  expect(config("other" as never)).toStrictEqual({ parsed: { TYPETWIN_A: "1" }, warnings: [] });
  expect(process.env.TYPETWIN_A).toBe("1");
  expect(log).toEqual(["typetwin: config ignores a string, as dotenv's does; to name a file, write config({ path })"]);
  expect(dotenvConfig("other" as never).error?.message).toBe("options must be an object");
});

describe("options from the environment", () => {
  test("the call beats DOTENV_, which beats DOTENV_CONFIG_", () => {
    const cwd = createFolder({ a: "V=a", b: "V=b", c: "V=c" });
    const read = (path?: string) => config({ cwd, path, processEnv: {} }).parsed.V;
    setVariables({ DOTENV_CONFIG_PATH: "c" });
    expect(read()).toBe("c");
    setVariables({ DOTENV_PATH: "b" });
    expect([read(), read("a")]).toEqual(["b", "a"]);
  });

  test.each([
    ...["false", "FALSE", "0", "no", "off", ""].map((text) => [text, "env"]),
    ["true", "file"],
    ["1", "file"],
  ])("DOTENV_OVERRIDE=%s leaves the value from the %s", (text, winner) => {
    setVariables({ DOTENV_OVERRIDE: text, DOTENV_CONFIG_OVERRIDE: "true" });
    const processEnv = { A: "env" };
    config({ cwd: createFolder({ ".env": "A=file" }), processEnv });
    expect(processEnv.A).toBe(winner);
  });
});

describe("dotenvConfig", () => {
  test("searches and expands", () => {
    const root = createFolder({ ".env": "A=$B", ".env.defaults": "B=1", "app/": "" });
    expect(dotenvConfig({ cwd: join(root, "app"), processEnv: {} })).toStrictEqual({
      parsed: { A: "1", B: "1" },
      warnings: [],
    });
  });

  test("finding no file is no fault", () => {
    expect(dotenvConfig({ cwd: createFolder(), processEnv: {} })).toStrictEqual({ parsed: {}, warnings: [] });
  });

  test("returns a fault", () => {
    captureLog();
    expect(dotenvConfig({ cwd: createFolder({ ".env": "A=${B?}" }), processEnv: {} }).error?.code).toBe(
      "REQUIRED_VARIABLE",
    );
  });
});

test("keeps 1,000 warnings of each code, and counts them all", () => {
  const log = captureLog();
  const cwd = createFolder({ ".env": `${"?\n".repeat(3000)}PASS=tig#er` });
  const { parsed, warnings } = config({ cwd, processEnv: {} });
  expect(parsed).toEqual({ PASS: "tig" });
  expect(warnings.map(({ line }) => line)).toEqual([...Array.from({ length: 1000 }, (_, at) => at + 1), 3001]);
  expect([log.length, log.at(-1)]).toEqual([51, "typetwin: and 2951 more"]);
});

test("every error has a code, as dotenv's type promises", () => {
  captureLog();
  const { error } = config({ cwd: createFolder({ ".env": "A=1" }), processEnv: Object.freeze({}) });
  expect(error).toMatchObject({ code: "UNEXPECTED", cause: expect.any(TypeError) });
});
