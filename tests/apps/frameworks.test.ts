// The code of docs/frameworks.md, taken from the page.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { BIN } from "../cli/support.js";
import { parseMarkdown, read } from "../docs/harness/markdown.js";
import { temporaryFolder } from "../package/support.js";
import { compile, root, versions, writeFiles } from "../support/compilers.js";

const page = parseMarkdown(read("docs/frameworks.md"));

function blocksUnder(heading: string) {
  const start = page.findIndex(({ kind, text }) => kind === "heading" && text === heading);
  const end = page.findIndex(({ kind }, index) => kind === "heading" && index > start);
  return page.slice(start, end === -1 ? undefined : end).filter((part) => part.kind === "fence");
}

function filesUnder(heading: string) {
  return Object.fromEntries(blocksUnder(heading).flatMap(({ title, text }) => (title ? [[title, text]] : [])));
}

describe("the Vite app", () => {
  const folder = temporaryFolder();
  const files = {
    ...filesUnder("Vite"),
    "src/main.ts": `import { config } from "./config.js";
      export const typed: { apiUrl: string; pageSize: number } = config;
      // @ts-expect-error: it is not any.
      config.nope;
      console.log(JSON.stringify(config));`,
  };

  /** The app is a package of a monorepo, and each tool is started from the root. */
  function createApp(name: string, ownFiles: Record<string, string>) {
    const cwd = join(folder, name);
    const html = '<script type="module" src="/src/main.ts"></script>';
    writeFiles(join(cwd, "web"), { ...files, ...ownFiles, "index.html": html, "package.json": '{ "type": "module" }' });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(root, join(cwd, "node_modules/typetwin"), "junction");
    for (const library of ["vite", "vitest", "zod", "tsx"]) {
      symlinkSync(join(root, "node_modules", library), join(cwd, "node_modules", library), "junction");
    }
    return (...args: string[]) => spawnSync(process.execPath, args, { cwd, env: { NO_COLOR: "1" }, encoding: "utf8" });
  }

  function build(name: string, envFiles: Record<string, string>) {
    const { status, stderr } = createApp(name, envFiles)(
      "node_modules/vite/bin/vite.js",
      "build",
      "web",
      "--sourcemap",
    );
    return { status, stderr, assets: join(folder, name, "web/dist/assets") };
  }

  test.each([
    ["Vite's config", {}],
    ["a config of its own", filesUnder("Vitest")],
  ])("Vitest gets the config from .env.test, with %s", (name, config) => {
    const run = createApp(name.replace(/\W/g, ""), {
      ...config,
      ".env.test": "VITE_API_URL=http://api.test\n",
      "src/config.test.ts": `import { expect, test } from "vitest"; import { config } from "./config.js";
        test("config", () => expect(config).toEqual({ apiUrl: "http://api.test", pageSize: 20 }));`,
    });
    const { status, stdout, stderr } = run("node_modules/vitest/vitest.mjs", "run", "--root", "web");
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: expect.stringContaining("1 passed"), stderr: "" });
  });

  test("the command describes the variables, and checks the file that Vite would take them from", () => {
    const run = createApp("command", {
      ...filesUnder("`typetwin check` and `example`"),
      ".env.local": "VITE_API_URL=http://localhost:3000\n",
      ".env.production": "VITE_API_URL=nowhere\n",
    });
    const typetwin = (...args: string[]) => run("--import=tsx", BIN, ...args, "--schema", "web/env.config.ts");
    expect(typetwin("example").stdout).toBe("# Type: string\nVITE_API_URL=\n\n# Type: number\n# VITE_PAGE_SIZE=20\n");
    expect(typetwin("check")).toMatchObject({ status: 0, stdout: "" });
    expect(typetwin("check", "--mode", "production").stdout).toContain(".env.production:1: VITE_API_URL: Invalid URL");
  });

  test("a missing variable fails the build", () => {
    expect(build("missing", {})).toMatchObject({ status: 1, stderr: expect.stringContaining("VITE_API_URL: not set") });
  });

  test("the bundle holds the client's config for production, and no library", () => {
    const { status, stderr, assets } = build("valid", {
      ".env": "VITE_PAGE_SIZE=50\nSTRIPE_KEY=sk_secret\n",
      ".env.local": "VITE_API_URL=http://localhost:3000\n",
      ".env.production": "VITE_API_URL=https://api.example.com\n",
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const [code, map, ...others] = readdirSync(assets)
      .sort()
      .map((name) => readFileSync(join(assets, name), "utf8"));
    expect([JSON.parse(map).sources, others]).toEqual([["../../src/config.ts", "../../src/main.ts"], []]);
    expect(code).not.toContain("sk_secret");

    const printed: string[] = [];
    // Vite's own preamble asks whether the browser can preload modules.
    const document = { createElement: () => ({ relList: { supports: () => true } }) };
    runInNewContext(code, { document, console: { log: (line: string) => printed.push(line) } });
    expect(printed).toEqual(['{"apiUrl":"https://api.example.com","pageSize":50}']);
  });

  test.each(versions)("it compiles on TypeScript %s", async (version) => {
    expect((await compile(version, files, { types: ["node"] })).diagnostics).toEqual([]);
  });
});

// Next.js writes a tsconfig.json without strict.
describe.each([true, false])("with strict %s", (strict) => {
  test.each(versions)("a variable left out of the browser's list is an error on TypeScript %s", async (version) => {
    const [{ text }] = blocksUnder("Checking in the browser");
    const files = { "whole.ts": text, "short.ts": text.replace(/^ *NEXT_PUBLIC_PAGE_SIZE:.*\n/m, "") };
    const { diagnostics } = await compile(version, files, { strict, types: ["node"] });
    expect(diagnostics).toMatchObject([
      { file: "short.ts", message: expect.stringContaining("NEXT_PUBLIC_PAGE_SIZE") },
    ]);
  });
});
