// The built package in each runtime that it supports. Run `tests/runtimes/install` first, and build.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { manifest } from "../package/entries.js";
import { launchChromium } from "./chromium.js";
import { createProject, DOTENV_RESULTS, ROOT_RESULTS } from "./project.js";

const installed = join(import.meta.dirname, "node_modules");
const nodeFolder = join(installed, ".node");
const nodes = process.env.NODE_LTS
  ? [{ name: "Node", command: [process.env.NODE_LTS] }]
  : readdirSync(nodeFolder).map((major) => ({ name: `Node ${major}`, command: [join(nodeFolder, major, "bin/node")] }));

const runtimes = [
  ...nodes,
  // Bun would otherwise load `.env` by itself.
  { name: "Bun", command: [join(installed, ".bin/bun"), "--no-env-file", "--no-install"] },
  { name: "Deno", command: [join(installed, ".bin/deno"), "run", "--allow-all", "--cached-only"] },
];

describe.each(runtimes)("$name", ({ command: [runtime, ...flags] }) => {
  const cwd = createProject();
  const bin = join("node_modules/typetwin", manifest.bin.typetwin);
  const env = { PATH: process.env.PATH, HOME: cwd, APP_DB_PORT: "6543", DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

  function run(...parameters: string[]) {
    const { status, stdout, stderr, error } = spawnSync(runtime, [...flags, ...parameters], {
      cwd,
      env,
      encoding: "utf8",
      timeout: 60_000,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }

  function resultOf(program: string) {
    const { stdout, ...rest } = run(program);
    expect(rest).toEqual({ status: 0, stderr: "" });
    return JSON.parse(stdout);
  }

  test.each(["root-esm.js", "root-commonjs.cjs"])("the root entry works in %s", (program) => {
    expect(resultOf(program)).toEqual(ROOT_RESULTS);
  });

  test("typetwin/dotenv loads and saves", () => {
    expect(resultOf("dotenv.js")).toEqual(DOTENV_RESULTS);
  });

  test("the preload sets and expands variables", () => {
    expect(resultOf("preload.js")).toBe("db:5432");
  });

  test("the bin runs a command with the variables, and ends with its status", () => {
    const script = "console.log(process.env.ADDRESS); process.exitCode = 3";
    expect(run(bin, "env", process.execPath, "-e", script)).toEqual({ status: 3, stdout: "db:5432\n", stderr: "" });
  });
});

describe("Chromium", () => {
  const project = createProject();

  test("the root entry works unbundled, under a policy that forbids eval", async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => errors.push(message.text()));
    // Every request is answered from the project's folder, so there is no server.
    await page.route("**", (route) =>
      route.fulfill({
        path: join(project, new URL(route.request().url()).pathname),
        headers: { "content-security-policy": "script-src 'self'" },
      }),
    );

    await page.goto("http://localhost/index.html");

    expect(errors).toEqual([]);
    // A browser has no variables, so the config is its defaults.
    expect(JSON.parse(await page.textContent("body"))).toEqual({ ...ROOT_RESULTS, config: { db: { port: 0 } } });
  });
});
