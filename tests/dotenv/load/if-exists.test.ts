import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dotenvConfig, load } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, setVariables } from "../support.js";

const FILES = { ".env": "A=root\nB=root", "web/.env": "A=web", "api/": "", "python/.env/": "" };
const path = [".env", "../.env"];

test.each([
  ["web", { A: "web", B: "root" }],
  ["api", { A: "root", B: "root" }],
  ["python", { A: "root", B: "root" }],
])("in %s, the files that exist give %j", (app, values) => {
  const options = { cwd: join(createFolder(FILES), app), path, ifExists: true };
  expect(load({ ...options, processEnv: {} }).env).toEqual(values);
  expect(dotenvConfig({ ...options, processEnv: {} })).toStrictEqual({ parsed: values, warnings: [] });
});

test("it is off unless the option or DOTENV_IF_EXISTS is on", () => {
  const options = { cwd: join(createFolder(FILES), "api"), path, processEnv: {} };
  expect(errorOf(() => load(options)).code).toBe("ENOENT");
  setVariables({ DOTENV_IF_EXISTS: "true" });
  expect(load(options).files).toHaveLength(1);
});

test("it does not pass over a file that is there and cannot be read", () => {
  const cwd = createFolder({ binary: "\0", "folder/": "" });
  const codes = ["binary", "folder"].map((path) => errorOf(() => load({ cwd, path, ifExists: true })).code);
  expect(codes).toEqual(["INVALID_ENCODING", "EISDIR"]);
});

test("with no file at all, save creates the first path", () => {
  const cwd = createFolder({ ".env.defaults": "A=1" });
  load({ cwd, path: ["one", "two"], ifExists: true, processEnv: {} }).save({ B: 2 });
  expect(readFileSync(join(cwd, "one"), "utf8")).toBe("B=2\n");
});
