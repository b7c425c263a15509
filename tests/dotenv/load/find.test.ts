import { join, relative } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { type LoadOptions, load } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, setVariables } from "../support.js";

const ALL = [".env", ".env.development", ".env.local", ".env.development.local", ".env.production"];

function search(names: string[], options: LoadOptions & { cwd?: string } = {}) {
  const cwd = options.cwd ?? ".";
  const root = createFolder(Object.fromEntries([...names, `${cwd}/`].map((name) => [name, ""])));
  const { files } = load({ processEnv: {}, ...options, cwd: join(root, cwd) });
  return files.map((file) => relative(root, file).replaceAll("\\", "/"));
}

beforeEach(() => setVariables({ NODE_ENV: undefined }));

test.each([1, 2, 3, 4])("takes the strongest of the first %i names", (count) => {
  expect(search([...ALL.slice(0, count), ".env.production"])).toEqual([ALL[count - 1]]);
});

test("NODE_ENV comes from processEnv, else from process.env", () => {
  const names = [".env", ".env.production", ".env.staging"];
  setVariables({ NODE_ENV: "production" });
  expect(search(names)).toEqual([".env.production"]);
  expect(search(names, { processEnv: { NODE_ENV: "staging" } })).toEqual([".env.staging"]);
});

test("a nearer folder beats a higher priority", () => {
  expect(search([".env.local", "a/.env"], { cwd: "a/b" })).toEqual(["a/.env"]);
});

test("looks in four folders, or in as many as depth says", () => {
  expect(search([".env"], { cwd: "a/b/c" })).toEqual([".env"]);
  expect(search([".env"], { cwd: "a/b/c/d" })).toEqual([]);
  expect(search([".env"], { cwd: "a/b/c/d", depth: 5 })).toEqual([".env"]);
  expect(search([".env"], { cwd: "a", depth: 1 })).toEqual([]);
});

test("stops at the root of the file system", () => {
  expect(search([], { depth: Infinity, extension: "typetwin-none", defaults: "" })).toEqual([]);
});

test("ignores a folder named .env", () => {
  expect(search([".env", "a/.env/"], { cwd: "a" })).toEqual([".env"]);
});

test("cascade loads every match in one folder", () => {
  expect(search([".env", ...ALL.map((name) => `a/${name}`)], { cwd: "a", cascade: true })).toEqual([
    "a/.env.development.local",
    "a/.env.local",
    "a/.env.development",
    "a/.env",
  ]);
});

test("extension goes after .env", () => {
  const names = [".env", ".env.local", ".env.server", ".env.server.development.local"];
  expect(search(names, { extension: "server", cascade: true })).toEqual([
    ".env.server.development.local",
    ".env.server",
  ]);
});

test("priorities add and change entries", () => {
  expect(search([...ALL, "ci.env"], { priorities: { "ci.env": 100 } })).toEqual(["ci.env"]);
  for (const priorities of [{ ".env.local": 20 }, { ".env.development": 60 }, { ".env.$NODE_ENV": 60 }]) {
    expect(search(ALL.slice(0, 3), { priorities })).toEqual([".env.development"]);
  }
});

test("the defaults file has a search of its own", () => {
  expect(search([".env.defaults", "a/.env"], { cwd: "a" })).toEqual(["a/.env", ".env.defaults"]);
  expect(search([".env", "a/.env.defaults"], { cwd: "a" })).toEqual([".env", "a/.env.defaults"]);
  expect(search([".env.defaults", "base"], { defaults: "base" })).toEqual(["base"]);
  expect(search([".env.defaults"], { defaults: "" })).toEqual([]);
});

test("the defaults file is never taken for the main one", () => {
  expect(search([".env", ".env.local"], { defaults: ".env.local" })).toEqual([".env", ".env.local"]);
});

test("path replaces the search, but not the defaults file", () => {
  expect(search([".env", "other", ".env.defaults"], { path: "other" })).toEqual(["other", ".env.defaults"]);
});

test("the search's options can come from the environment", () => {
  setVariables({
    DOTENV_DEPTH: "5",
    DOTENV_CASCADE: "1",
    DOTENV_CONFIG_EXTENSION: "x",
    DOTENV_PRIORITIES: '{"top":9}',
  });
  expect(search([".env.x", "top"], { cwd: "a/b/c/d" })).toEqual(["top", ".env.x"]);
});

test.each([
  [{ depth: 0 }, "depth must be a whole number"],
  [{ depth: 1.5 }, "depth must be a whole number"],
  [{ priorities: { a: "high" } }, "priorities must map file names to numbers"],
  [{ priorities: [1] }, "priorities must map file names to numbers"],
  [{ encoding: "klingon" }, "is not a text encoding"],
  [{ extension: 5 }, "extension must be a string"],
  [{ path: new URL("https://example.com/.env") }, "path must be a string or a file: URL"],
  [{ cwd: "no/such/folder" }, "cwd is not a folder"],
])("refuses %o", (options, message) => {
  const error = errorOf(() => load({ cwd: createFolder(), processEnv: {}, ...(options as LoadOptions) }));
  expect(error).toMatchObject({ code: "INVALID_OPTION", message: expect.stringContaining(message) });
});

test("priorities in a Map are refused, not passed over", () => {
  expect(() => search([".env.ci"], { priorities: new Map([[".env.ci", 100]]) as never })).toThrow(
    "priorities must map",
  );
});

test("a priority of false leaves a file out", () => {
  expect(search(ALL.slice(0, 3), { priorities: { ".env.local": false }, cascade: true })).toEqual([ALL[1], ALL[0]]);
  expect(search([".env", "a/.env.local"], { cwd: "a", priorities: { ".env.local": false } })).toEqual([".env"]);
});

test("mode steers the search in place of NODE_ENV, and does not set it", () => {
  const processEnv = {};
  expect(search(ALL, { mode: "production", cascade: true, processEnv })).toEqual([ALL[2], ALL[4], ALL[0]]);
  expect(search(ALL, { mode: "", cascade: true })).toEqual([".env.local", ".env"]);
  expect(processEnv).toEqual({});
});

test("with cascade and mode, each path stands for those of its variants that exist", () => {
  const names = ["a", "a.ci", "a.local", "a.ci.local", "b.ci", "b.other"];
  const options = { path: ["a", "b"], cascade: true, mode: "ci" };
  expect(search(names, options)).toEqual(["a.ci.local", "a.local", "a.ci", "a", "b.ci"]);
  expect(search(names, { ...options, priorities: { "a.local": false } })).toEqual(["a.ci.local", "a.ci", "a", "b.ci"]);
  expect(search(names, { path: "a", mode: "ci" })).toEqual(["a"]);
  expect(errorOf(() => search(["a"], options)).code).toBe("ENOENT");
});
