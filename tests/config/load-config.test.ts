import { join, relative } from "node:path";
import * as v from "valibot";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { type LoadConfigOptions, loadConfig } from "../../src/config/index.js";
import { EnvError } from "../../src/index.js";
import { captureLog, createFolder, errorOf, MIB, setVariables } from "../dotenv/support.js";

beforeEach(() => setVariables({ NODE_ENV: undefined }));

function failureOf(options: LoadConfigOptions) {
  const error = errorOf(() => loadConfig(options));
  expect(error).toBeInstanceOf(EnvError);
  return error as EnvError;
}

describe.each([
  ["zod", { schema: z.object({ db: z.object({ port: z.number() }), retries: z.number() }) }],
  ["valibot", { schema: v.object({ db: v.object({ port: v.number() }), retries: v.number() }) }],
  ["defaults", { defaults: { db: { port: 0 }, retries: 0 } }],
])("with %s", (_, shape) => {
  test("it cascades, expands, and leaves process.env alone", () => {
    const cwd = createFolder({ ".env": "APP_DB_PORT=1\nAPP_RETRIES=$TRIES", ".env.local": "APP_DB_PORT=2" });
    setVariables({ TRIES: "3" });
    const before = { ...process.env };
    expect(loadConfig({ ...shape, prefix: "APP", files: { cwd } })).toEqual({ db: { port: 2 }, retries: 3 });
    expect({ ...process.env }).toEqual(before);
  });

  test("each issue says where its variable was set", () => {
    const cwd = createFolder({ ".env": "APP_DB_PORT=1\nAPP_RETRIES=1", ".env.local": "\n\nAPP_DB_PORT=secret" });
    const { message, issues } = failureOf({ ...shape, prefix: "APP", env: { APP_RETRIES: "secret" }, files: { cwd } });
    expect(message.split("\n")).toEqual([
      "Invalid environment:",
      "  APP_DB_PORT (.env.local:3): expected a number",
      "  APP_RETRIES (environment): expected a number",
    ]);
    expect(issues.map(({ source }) => source)).toEqual([
      { kind: "file", file: join(cwd, ".env.local"), line: 3 },
      { kind: "environment" },
    ]);
  });
});

describe("files", () => {
  const FILES = { ".env": "A=base", ".env.local": "A=local", ".env.test": "B=test", other: "A=other" };
  const defaults = { a: "", b: "" };

  test.each([
    [{}, {}, { a: "local", b: "" }],
    [{ A: "env" }, {}, { a: "env", b: "" }],
    [{ A: "env" }, { override: true }, { a: "local", b: "" }],
    [{ NODE_ENV: "test" }, {}, { a: "base", b: "test" }],
    [{}, { mode: "test" }, { a: "base", b: "test" }],
    [{}, { mode: "test", priorities: { ".env.local": 50 } }, { a: "local", b: "test" }],
    [{}, { mode: "test", cascade: false }, { a: "", b: "test" }],
    [{}, { path: "other" }, { a: "other", b: "" }],
    [undefined, { processEnv: Object.freeze({ B: "given" }) }, { a: "local", b: "given" }],
  ])("with the environment %j and files %j, the config is %j", (env, files, config) => {
    const log = captureLog();
    expect(loadConfig({ defaults, env, files: { cwd: createFolder(FILES), ...files } })).toEqual(config);
    expect(log).toEqual([]);
  });

  test("false reads none", () => {
    setVariables({ DOTENV_CWD: createFolder(FILES) });
    expect([loadConfig({ defaults, env: {} }).a, loadConfig({ defaults, env: {}, files: false }).a]).toEqual([
      "local",
      "",
    ]);
  });

  test("a defaults function and transform see the files' values", () => {
    const files = { cwd: createFolder(FILES) };
    expect(loadConfig({ env: {}, files, defaults: (env) => ({ c: env.A }), transform: ({ c }) => [c] })).toEqual([
      "local",
    ]);
  });

  test("warnings are printed, and an error in a file is thrown", () => {
    const log = captureLog();
    loadConfig({ defaults, env: {}, files: { cwd: createFolder({ ".env": "A=tig#er" }) } });
    expect(log).toEqual([expect.stringContaining(".env:1: A: a # cuts")]);
    expect(errorOf(() => loadConfig({ env: {}, files: { cwd: createFolder({ ".env": "A=$B\nB=$A" }) } })).code).toBe(
      "CYCLE",
    );
  });

  test("a path in the message is relative to the working folder, if the file is inside it", () => {
    const root = createFolder({ "app/.env": "A=x" });
    const spy = vi.spyOn(process, "cwd").mockReturnValue(root);
    const { message } = failureOf({ defaults: { a: 0 }, env: {}, files: { cwd: "app" } });
    spy.mockRestore();
    expect(message).toContain(`A (${relative(root, join(root, "app/.env"))}:1)`);
  });

  test.each([
    [{ files: true }, 'Option "files" must be false or the options of load'],
    [{ secretFiles: "yes" }, 'Option "secretFiles" must be a boolean'],
    [{ cwd: "." }, 'Unknown option "cwd"'],
    [{ files: { cascades: false } }, 'Unknown option "files.cascades"'],
  ])("refuses %j", (options, message) => {
    expect(() => loadConfig(options as never)).toThrow(message);
  });
});

test("an unset variable has no source, and an empty one or an alias has", () => {
  const schema = z.object({ token: z.string().describe("Get one"), key: z.string(), port: z.number() });
  const cwd = createFolder({ ".env": "KEY=\nHTTP_PORT=x" });
  const { message, issues } = failureOf({ schema, aliases: { port: "HTTP_PORT" }, env: {}, files: { cwd } });
  expect(message).toContain("\n  TOKEN: not set. Get one\n  KEY (.env:1): is empty\n  HTTP_PORT (.env:2): expected");
  expect(issues[0]).not.toHaveProperty("source");
});

describe("secretFiles", () => {
  const schema = z.object({ token: z.string() });
  const base = { schema, secretFiles: true, files: false } as const;
  const secretFile = (content: string | Uint8Array) => join(createFolder({ secret: content }), "secret");

  test.each([
    ["s3cret\n", "s3cret"],
    ["s3cret\r\n", "s3cret"],
    [" a\n$B#\n\n", " a\n$B#\n"],
  ])("%j is read as %j, even if the name is set but empty", (content, token) => {
    expect(loadConfig({ ...base, env: { TOKEN: "", TOKEN_FILE: secretFile(content) } })).toEqual({ token });
  });

  test("it is off by default", () => {
    expect(failureOf({ schema, files: false, env: { TOKEN_FILE: secretFile("x") } }).issues[0].code).toBe("missing");
  });

  test("it serves aliases and a record's entries, and opens no other file", () => {
    const file = secretFile("x");
    const options = { ...base, schema: schema.extend({ keys: z.record(z.string(), z.string()) }) };
    const env = { API_KEY_FILE: file, KEYS_ONE_FILE: file, SSL_CERT_FILE: "missing" };
    expect(loadConfig({ ...options, aliases: { token: "API_KEY" }, env })).toEqual({ token: "x", keys: { one: "x" } });
  });

  test("a group is read from a file of JSON, but a record's entry named `file` stays an entry", () => {
    const grouped = z.object({ account: z.object({ key: z.string() }), levels: z.record(z.string(), z.string()) });
    const env = { ACCOUNT_FILE: secretFile('{\n  "key": "x"\n}\n'), LEVELS_FILE: "debug" };
    expect(loadConfig({ ...base, schema: grouped, env })).toEqual({ account: { key: "x" }, levels: { file: "debug" } });
  });

  test("a group's file that holds no JSON object is an issue", () => {
    const options = { ...base, schema: z.object({ account: z.object({ key: z.string().default("") }) }) };
    expect(failureOf({ ...options, env: { ACCOUNT_FILE: secretFile("s3cret") } }).message).toBe(
      "Invalid environment:\n  ACCOUNT (environment): the file that ACCOUNT_FILE names holds no JSON object",
    );
  });

  test("an issue has the path of its group or entry", () => {
    const grouped = z.object({ account: schema.optional(), keys: z.record(z.string(), z.string()) });
    const { issues } = failureOf({ ...base, schema: grouped, env: { ACCOUNT_FILE: "no", KEYS_ONE_FILE: "no" } });
    expect(issues.map(({ path }) => path)).toEqual([["account"], ["keys", "one"]]);
  });

  test("a record's entry may be a record, which is read from a file of JSON", () => {
    const nested = z.object({ keys: z.record(z.string(), z.record(z.string(), z.string())) });
    const env = { KEYS_EU_FILE: secretFile('{"a":"x"}') };
    expect(loadConfig({ ...base, schema: nested, env })).toEqual({ keys: { eu: { a: "x" } } });
  });

  test("a NAME_FILE is left alone as a field of an entry, or of a union's other member", () => {
    const log = z.discriminatedUnion("to", [
      z.object({ to: z.literal("console") }),
      z.object({ to: z.literal("disk"), file: z.string() }),
    ]);
    const hosts = z.record(z.string(), z.object({ key: z.string().optional(), keyFile: z.string() }));
    const env = { LOG_TO: "console", LOG_FILE: "a.log", HOSTS_EU_KEY_FILE: "eu.pem" };
    expect(loadConfig({ ...base, schema: z.object({ log, hosts }), env })).toEqual({
      log: { to: "console" },
      hosts: { eu: { keyFile: "eu.pem" } },
    });
  });

  test("a NAME_FILE that is a field is left alone", () => {
    const config = loadConfig({
      secretFiles: true,
      files: false,
      defaults: { log: "", logFile: "" },
      env: { LOG: "on", LOG_FILE: "a.log" },
    });
    expect(config).toEqual({ log: "on", logFile: "a.log" });
  });

  test("an invalid secret names its file, and is not shown", () => {
    const file = secretFile("s3cret");
    const { message, issues } = failureOf({
      ...base,
      schema: z.object({ token: z.number() }),
      env: { TOKEN_FILE: file },
    });
    expect(message).toBe(`Invalid environment:\n  TOKEN (${file}): expected a number`);
    expect(issues[0].source).toEqual({ kind: "secretFile", file });
  });

  test("1 MiB is allowed", () => {
    expect(loadConfig({ ...base, env: { TOKEN_FILE: secretFile("x".repeat(MIB)) } }).token).toHaveLength(MIB);
  });

  test.each([
    ["is set, and so is TOKEN_FILE; remove one of them", () => ({ TOKEN: "s3cret", TOKEN_FILE: secretFile("x") })],
    ["the file that TOKEN_FILE names cannot be read (ENOENT)", () => ({ TOKEN_FILE: "s3cret" })],
    ["the file that TOKEN_FILE names cannot be read (EISDIR)", () => ({ TOKEN_FILE: createFolder() })],
    ["the file that TOKEN_FILE names is larger than 1 MiB", () => ({ TOKEN_FILE: secretFile("x".repeat(MIB + 1)) })],
    ["the file that TOKEN_FILE names is not UTF-8", () => ({ TOKEN_FILE: secretFile(Uint8Array.of(0xff)) })],
  ])("one issue says: %s", (message, createEnv) => {
    const transform = vi.fn();
    expect(failureOf({ ...base, env: createEnv(), transform }).issues).toEqual([
      { variable: "TOKEN", path: ["token"], code: "secretFile", message, source: { kind: "environment" } },
    ]);
    expect(transform).not.toHaveBeenCalled();
  });

  test("under skipValidation a missing file is no error", () => {
    expect(loadConfig({ ...base, skipValidation: true, env: { TOKEN_FILE: "missing" } })).toEqual({ token: undefined });
  });
});
