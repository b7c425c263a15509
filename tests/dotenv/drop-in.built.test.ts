// What code written for dotenv relies on, beyond the values.

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import sinon from "sinon";
import { expect, onTestFinished, test, vi } from "vitest";
import { config, DotenvError, load } from "../../src/dotenv/index.js";
import { captureLog, createFolder, createProject, errorOf, setVariables } from "./support.js";

const commonJs = createRequire(import.meta.url)("typetwin/dotenv");

test("sinon stubs a CommonJS export, for named and default imports alike", () => {
  const original = commonJs.config;
  const stub = sinon.stub(commonJs, "config").returns("stubbed");
  const results = [commonJs.config(), commonJs.default.config()];
  stub.restore();
  expect([results, commonJs.config, commonJs.__esModule]).toEqual([["stubbed", "stubbed"], original, true]);
});

test("a spy can be assigned, as Jest does, or defined, as Vitest does", () => {
  expect(Object.getOwnPropertyDescriptor(commonJs, "config")).toMatchObject({ writable: true, configurable: true });
  const spy = vi.spyOn(commonJs, "parse").mockReturnValue("spied");
  onTestFinished(() => spy.mockRestore());
  expect(commonJs.parse("A=1")).toBe("spied");
});

test.each(["--require", "--import"])("%s takes the path with .js", (flag) => {
  const args = [flag, "typetwin/dotenv/config.js", "-e", "console.log(process.env.A)"];
  expect(execFileSync(process.execPath, args, { cwd: createProject({ ".env": "A=1" }), encoding: "utf8" })).toBe("1\n");
});

test("an error of the file system is a DotenvError with Node's fields", () => {
  const cwd = createFolder();
  const { error } = config({ cwd, processEnv: {} });
  expect(error).toBeInstanceOf(DotenvError);
  expect(error).toMatchObject({ code: "ENOENT", path: join(cwd, ".env"), errno: error.cause.errno, syscall: "open" });
  expect(error.errno).toBeLessThan(0);
});

test("a folder named .env is returned as an error in silence, and the other paths load", () => {
  const cwd = createFolder({ ".env/": "", ".env.local": "A=1" });
  const log = captureLog();
  expect(config({ cwd, processEnv: {} })).toMatchObject({ parsed: {}, error: { code: "EISDIR" } });
  expect(config({ cwd, path: [".env.local", ".env"], processEnv: {} }).parsed).toEqual({ A: "1" });
  expect(log).toEqual([]);
});

test.each(["DOTENV_PATH", "DOTENV_CONFIG_PATH"])("the error for a missing file names %s", (variable) => {
  const cwd = createFolder();
  setVariables({ [variable]: "gone" });
  expect(errorOf(() => load({ cwd })).message).toMatch(new RegExp(`gone: cannot be read .*; ${variable} names it$`));
  expect(errorOf(() => load({ cwd, path: "other" })).message).not.toContain(variable);
});
