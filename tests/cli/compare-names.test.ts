import { basename, join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { compareNames } from "../../src/cli/check/compare-names.js";
import { sortFindings } from "../../src/cli/check/finding.js";
import { inspect } from "../../src/cli/check/inspect.js";
import { createFolder, setVariables, windowsEnvironment } from "../dotenv/support.js";

beforeEach(() => setVariables({ NODE_ENV: undefined }));

/** The findings of `typetwin check`, for modules that export these options. */
function check(files, ...modules) {
  const root = createFolder(files);
  const all = modules.map(({ cwd = ".", ...options }, index) =>
    inspect(
      { options: {}, variables: {}, example: undefined },
      { path: `module${index}`, options: { env: {}, files: { cwd: join(root, cwd) }, ...options } },
    ),
  );
  const findings = [...all.flatMap(({ findings }) => findings), ...compareNames(all, (name) => name === "IGNORED")];
  return sortFindings(findings).map(
    ({ file, line, code, variable }) => `${basename(file)}:${line} ${code} ${variable}`,
  );
}

describe("several modules", () => {
  test("each is validated, and a name is read if any reads it", () => {
    const files = { ".env": "A=x\nB=x\nC=tig#er" };
    expect(check(files, { defaults: { a: 0 } }, { defaults: { b: 0 } })).toEqual([
      ".env:1 malformed A",
      ".env:2 malformed B",
      ".env:3 hash-in-value C",
      ".env:3 unused C",
    ]);
  });

  test("one's alias counts for the example that they share", () => {
    const files = { ".env": "OTHER=1", ".env.example": "A=" };
    expect(check(files, { defaults: { a: 0 }, aliases: { a: "OTHER" } }, { defaults: { b: 0 } })).toEqual([]);
  });

  test("one app's files do not satisfy another's example", () => {
    const files = { "a/.env": "A=1", "b/.env": "", "b/.env.example": "A=" };
    const modules = ["a", "b"].map((cwd) => ({ cwd, defaults: { a: 0 } }));
    expect(check(files, ...modules)).toEqual([".env.example:1 missing A"]);
  });
});

describe("a misspelling in the environment", () => {
  const options = { prefix: "APP", defaults: { db: { host: "", hosts: "" }, token: "" } };

  test("of a field with a default is a warning", () => {
    expect(check({}, { ...options, env: { APP_DB_HSOT: "x" } })).toEqual(["module0:1 misspelt APP_DB_HSOT"]);
  });

  test("of a name in the example is one too", () => {
    expect(check({ ".env.example": "# SENTRY_DSN=" }, { ...options, env: { SENTRY_DNS: "x" } })).toEqual([
      ".env.example:1 misspelt SENTRY_DNS",
    ]);
  });

  test("of a required field is left to that field's issue", () => {
    const schema = z.object({ token: z.string() });
    expect(check({}, { schema, env: { TOKNE: "x" } })).toEqual(["module0:1 missing TOKEN"]);
  });

  test.each([
    ["the right name is set too", {}, { ...options, env: { APP_TOKEN: "x", APP_TOKNE: "x" } }],
    ["it is another field", {}, { ...options, env: { APP_DB_HOSTS: "x" } }],
    ["a file refers to it", { ".env": "APP_DB_HOST=$APP_TOKENS" }, { ...options, env: { APP_TOKENS: "x" } }],
    ["it is ignored", {}, { defaults: { ignore: "" }, env: { IGNORED: "x" } }],
    ["npm sets it", {}, { defaults: { mode: "" }, env: { NODE: "x" } }],
  ])("is not suspected if %s", (_, files, module) => {
    expect(check(files, module)).toEqual([]);
  });
});

test("a file further up gets its notice", () => {
  const files = { ".env": "A=1", "api/.env.local": "B=1" };
  expect(check(files, { cwd: "api", defaults: { a: 0, b: 0 } })).toEqual([".env:1 skipped-file undefined"]);
});

test("where names ignore letter case, so does the check", () => {
  const files = { ".env": "OUT=${Temp}", ".env.example": "OUT=\nPATH=" };
  expect(check(files, { defaults: { out: "" }, env: windowsEnvironment({ TEMP: "t", Path: "p" }) })).toEqual([]);
});
