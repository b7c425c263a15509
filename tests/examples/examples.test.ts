import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { typetwin } from "../cli/support.js";
import { parseMarkdown, read } from "../docs/harness/markdown.js";
import { createProject } from "../dotenv/support.js";
import { root, runCompiler, writeFiles } from "../support/compilers.js";

function run(file: string) {
  return execFileSync(process.execPath, ["--import", "tsx", `examples/${file}`], { cwd: root, encoding: "utf8" });
}

test("the demo loses no key, and shows the inferred type", () => {
  const output = run("demo.ts");
  expect(output).toContain("Camelized 329 payloads: 67497 keys in, 67497 keys out.");
  expect(output).toContain("By default, snakify gives 329 of them back unchanged.\nLossy keys: none");
  expect(output).toContain("sha256 -> sha_256");
  expect(output).toMatch(/"site_admin": false +"siteAdmin": false +siteAdmin: boolean;/);
  expect(output).toMatch(/"\+1": 0, +"\+1": 0,.*\n +"-1": 0 +"-1": 0/);
  expect(output).toContain('Revived 1944 dates under keys that end in "_at", of which 0 are invalid.');
  expect(output).toMatch(/created_at: 2021-01-28T22:17:31.000Z,\s+closed_at: null/);
  expect(output).toContain("APP_DB_PASSWORD: '007'");
  expect(output).toMatch(/SHOP_PORT \(examples.monorepo.\.env:3\): .*\n +SHOP_LOG_LEVEL \(environment\): /);
});

test("the post gets its users, and strings for its dates", () => {
  expect(JSON.parse(run("posts.ts")).wire.comments[0].replies).toEqual([
    {
      user: { name: "author", joined: "2020-01-01T00:00:00.000Z" },
      at: "2024-03-03T00:00:00.000Z",
      text: "Thanks!",
      replies: [],
    },
  ]);
});

test("the examples compile", async () => {
  const flags = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--noUncheckedIndexedAccess",
    "--skipLibCheck",
    "--types",
    "node",
  ];
  const files = ["examples/demo.ts", "examples/posts.ts", "examples/monorepo/main.ts"];
  expect((await runCompiler("7", root, [...flags, "--module", "nodenext", ...files])).diagnostics).toEqual([]);
});

test("the monorepo example gives each app its own config", () => {
  expect(JSON.parse(run("monorepo/main.ts"))).toEqual({
    api: {
      port: 8080,
      origins: ["https://example.com", "https://admin.example.com"],
      logLevel: "info",
      db: { url: "postgres://db.example.com:5432/shop" },
    },
    worker: { concurrency: 4, logLevel: "debug", db: { url: "postgres://replica.example.com:5432/shop" } },
  });
});

const recipe = parseMarkdown(read("docs/config.md")).find(({ title }) => title === "apps/api/config.ts");

describe.each([
  ["the monorepo example", read("examples/monorepo/apps/api/config.ts"), "SHOP_PORT"],
  ["the manual's monorepo", recipe.text, "PORT"],
])("%s, from the repository's root", (_, module, port) => {
  const NODE_OPTIONS = "--import=tsx";

  function createMonorepo(files: Record<string, string>) {
    const cwd = createProject({ "package.json": '{ "type": "module" }' });
    cpSync(join(root, "examples/monorepo"), cwd, { recursive: true });
    writeFiles(cwd, { "apps/api/config.ts": module, ...files });
    return cwd;
  }

  test("an app's .env.local wins, except in tests", () => {
    const main = `import { loadConfig } from "typetwin/config"; import api from "./apps/api/config.js";
      console.log(loadConfig(api).port);`;
    const files = { ".env.local": `${port}=1`, "apps/api/.env": `${port}=2`, "apps/api/.env.local": `${port}=3` };
    const cwd = createMonorepo({ ...files, "main.ts": main });
    const start = (env: object) => execFileSync(process.execPath, ["main.ts"], { cwd, env: { NODE_OPTIONS, ...env } });
    expect([start({}), start({ NODE_ENV: "test" })].map(Number)).toEqual([3, 2]);
  });

  test.each([".env.production", "apps/api/.env.production"])("check --mode production finds a fault in %s", (file) => {
    const cwd = createMonorepo({ [file]: `${port}=high` });
    const check = (...flags: string[]) =>
      typetwin(cwd, ["check", "--schema", "apps/api/config.ts", ...flags], { env: { NODE_OPTIONS } });
    expect(check().status).toBe(0);
    const stdout = expect.stringContaining(`${join(file)}:1: ${port}: expected a number`);
    expect(check("--mode", "production")).toMatchObject({ status: 1, stdout });
  });
});
