import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { type LoadConfigOptions, loadConfig } from "../../src/config/index.js";
import { captureLog, createFolder, errorOf, setVariables, windowsEnvironment } from "../dotenv/support.js";

beforeEach(() => setVariables({ NODE_ENV: undefined }));

describe("populate", () => {
  const defaults = { port: 0 };

  test("fills process.env from the files that the config came from", () => {
    const cwd = createFolder({ ".env.test": "TYPETWIN_DB=test", ".env.local": "TYPETWIN_DB=local" });
    setVariables({ NODE_ENV: "test", TYPETWIN_DB: undefined });
    const config = loadConfig({ prefix: "TYPETWIN", defaults: { db: "" }, populate: true, files: { cwd } });
    expect([config.db, process.env.TYPETWIN_DB]).toEqual(["test", "test"]);
  });

  test.each([
    [false, { PORT: "2", EMPTY: "", URL: "box:2" }],
    [true, { PORT: "1", EMPTY: "x", URL: "box:1" }],
  ])("with override %s, the environment agrees with the config", (override, after) => {
    const cwd = createFolder({ ".env": "PORT=1\nEMPTY=x\nURL=box:$PORT" });
    const env = { PORT: "2", EMPTY: "" };
    const { port } = loadConfig({ defaults, env, populate: true, files: { cwd, override } });
    expect([String(port), env]).toEqual([after.PORT, after]);
  });

  test.each([
    ["is invalid", "PORT=x", undefined],
    ["makes transform throw", "PORT=1", () => JSON.parse("{")],
  ])("copies nothing if the config %s", (_, text, transform) => {
    const env = {};
    errorOf(() =>
      loadConfig({ defaults, env, transform, populate: true, files: { cwd: createFolder({ ".env": text }) } }),
    );
    expect(env).toEqual({});
  });

  test("copies neither a default nor a secret file's content", () => {
    const cwd = createFolder({ ".env": "TOKEN_FILE=$DIR/token", token: "s3cret" });
    const env = { DIR: cwd };
    const config = loadConfig({
      defaults: { port: 1, token: "" },
      env,
      secretFiles: true,
      populate: true,
      files: { cwd },
    });
    expect([config.token, env]).toEqual(["s3cret", { DIR: cwd, TOKEN_FILE: `${cwd}/token` }]);
  });
});

describe("where names ignore letter case", () => {
  test("a reference, an alias and populate all find a variable", () => {
    const cwd = createFolder({ ".env": "OUT=${Temp}\nPATH=mine" });
    const env = windowsEnvironment({ TEMP: "t", Path: "p" });
    const options = { defaults: { out: "", search: "" }, aliases: { search: "PATH" }, secretFiles: true };
    expect(loadConfig({ ...options, env, populate: true, files: { cwd } })).toEqual({ out: "t", search: "p" });
    expect({ ...env }).toEqual({ TEMP: "t", Path: "p", OUT: "t" });
  });

  test("override replaces the other spelling, and the issue points to the line", () => {
    const files = { cwd: createFolder({ ".env": "Port=x" }), override: true };
    const error = errorOf(() => loadConfig({ defaults: { port: 0 }, env: windowsEnvironment({ PORT: "1" }), files }));
    expect(error.message).toContain("Port (.env:1): expected a number");
  });
});

describe("a file further up", () => {
  function noticesOf(root: string, options: LoadConfigOptions = {}, local = "PORT=1") {
    const cwd = join(createFolder({ ".env": root, "apps/api/.env.local": local }), "apps/api");
    const log = captureLog();
    const defaults = { port: 0, token: "", db: { host: "" } };
    loadConfig({ defaults, env: {}, ...options, files: { cwd, ...options.files } });
    return log.map((line) => line.replace(/^.*\.env: /, ""));
  }

  test("gets a notice, and its values stay out", () => {
    const root = createFolder({ ".env": "TOKEN=s3cret\nHOST=a\nPORT=2", "api/.env.local": "PORT=1" });
    const notices = [];
    const files = { cwd: join(root, "api"), quiet: true, onNotice: (notice) => notices.push(notice) };
    const log = captureLog();
    expect(loadConfig({ defaults: { port: 0, token: "", host: "" }, env: {}, files })).toEqual({
      port: 1,
      token: "",
      host: "",
    });
    const file = join(root, ".env");
    const message = `${file}: skipped in favour of the nearer .env.local, so TOKEN and 1 more went unset; to load both, list them in files.path`;
    expect([notices, log]).toEqual([[{ code: "skipped-file", file, message }], []]);
  });

  test.each([
    ["a group's JSON", 'DB={"host":"a"}', {}],
    ["an alias", "API_KEY=a", { aliases: { token: "API_KEY" } }],
    ["a secret file", "TOKEN_FILE=a", { secretFiles: true }],
    [
      "a record's entry",
      "TAGS_A=a",
      { defaults: undefined, schema: z.object({ tags: z.record(z.string(), z.string()).optional() }) },
    ],
  ])("gets one for %s", (_, root, options) => {
    expect(noticesOf(root, options)).toEqual([expect.stringContaining("went unset")]);
  });

  test.each([
    ["the config does not read the name", "OTHER=1", {}],
    ["the nearer file sets it", "PORT=2", {}],
    ["the environment sets it", "TOKEN=a", { env: { TOKEN: "" } }],
    ["it is beyond depth", "TOKEN=a", { files: { depth: 2 } }],
    ["both files are listed", "TOKEN=a", { files: { path: [".env.local", ".env", "../../.env"], ifExists: true } }],
    ["it cannot be decoded", "TOKEN=\0", {}],
  ])("gets none when %s", (_, root, options) => {
    expect(noticesOf(root, options)).toEqual([]);
  });

  test("the notice comes before the error that it explains", () => {
    const cwd = join(createFolder({ ".env": "TOKEN=a", "api/.env": "" }), "api");
    const log = captureLog();
    expect(() => loadConfig({ schema: z.object({ token: z.string() }), env: {}, files: { cwd } })).toThrow("not set");
    expect(log).toHaveLength(1);
  });
});

test("looking for secret files and lost names shows the schema no invented value", () => {
  const root = createFolder({ ".env": "DB_USER=above", "api/.env": "", token: "real" });
  const seen = [];
  const watch = (value) => {
    seen.push(JSON.stringify(value));
    return value;
  };
  const schema = z.object({ db: z.preprocess(watch, z.object({ token: z.string(), user: z.string().optional() })) });
  const env = { DB_TOKEN_FILE: join(root, "token") };
  loadConfig({ schema, env, secretFiles: true, files: { cwd: join(root, "api"), quiet: true } });
  expect(new Set(seen)).toEqual(new Set(['{"token":"real"}']));
});

describe("a variant beside a named file", () => {
  function noticesOf(variants: Record<string, string>, files: object = {}, env = {}) {
    const cwd = createFolder({ ".env": "PORT=1", ...variants });
    const log = captureLog();
    loadConfig({ defaults: { port: 0 }, env, files: { cwd, path: ".env", ...files } });
    return log.map((line) => line.replace(join(cwd, "/"), ""));
  }

  test.each([
    [".env.local", {}, {}],
    [".env.production", {}, { NODE_ENV: "production" }],
    [".env.ci.local", { mode: "ci" }, {}],
    [".env.local", { override: true }, { PORT: "3" }],
  ])("%s gets a notice, with the options %j and the variables %j", (name, files, env) => {
    expect(noticesOf({ [name]: "PORT=2" }, files, env)).toEqual([
      `typetwin: ${name}: skipped, though it sets PORT; give cascade and mode to load it, or turn cascade off to silence this`,
    ]);
  });

  test.each([
    ["the config does not read its name", "OTHER=2", {}, {}],
    ["the environment would win", "PORT=2", {}, { PORT: "3" }],
    ["it is named too", "PORT=2", { path: [".env.local", ".env"] }, {}],
    ["it is loaded", "PORT=2", { cascade: true, mode: "" }, {}],
    ["cascade is off", "PORT=2", { cascade: false }, {}],
    ["tests leave it out", "PORT=2", {}, { NODE_ENV: "test" }],
  ])("gets none when %s", (_, text, files, env) => {
    expect(noticesOf({ ".env.local": text }, files, env)).toEqual([]);
  });
});
