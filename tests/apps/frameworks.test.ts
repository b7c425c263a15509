// The code of docs/frameworks.md, taken from the page.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { parseMarkdown, read } from "../docs/harness/markdown.js";
import { temporaryFolder } from "../package/support.js";
import { compile, root, versions, writeFiles } from "../support/compilers.js";

const page = parseMarkdown(read("docs/frameworks.md"));

function blocksUnder(heading: string) {
  const start = page.findIndex(({ kind, text }) => kind === "heading" && text === heading);
  const end = page.findIndex(({ kind }, index) => kind === "heading" && index > start);
  return page.slice(start, end === -1 ? undefined : end).filter((part) => part.kind === "fence");
}

describe("the Vite app", () => {
  const folder = temporaryFolder();
  const files = {
    ...Object.fromEntries(blocksUnder("Vite").map(({ title, text }) => [title, text])),
    "src/main.ts": `import { config } from "./config.js";
      export const typed: { apiUrl: string; pageSize: number } = config;
      // @ts-expect-error: it is not any.
      config.nope;
      console.log(JSON.stringify(config));`,
  };

  function build(name: string, envFiles: Record<string, string>) {
    const cwd = join(folder, name);
    const html = '<script type="module" src="/src/main.ts"></script>';
    writeFiles(cwd, { ...files, ...envFiles, "index.html": html, "package.json": '{ "type": "module" }' });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(root, join(cwd, "node_modules/typetwin"), "junction");
    for (const library of ["vite", "zod"]) {
      symlinkSync(join(root, "node_modules", library), join(cwd, "node_modules", library), "junction");
    }
    const vite = join(root, "node_modules/vite/bin/vite.js");
    const { status, stderr } = spawnSync(process.execPath, [vite, "build", "--sourcemap"], {
      cwd,
      env: {},
      encoding: "utf8",
    });
    return { status, stderr, assets: join(cwd, "dist/assets") };
  }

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
