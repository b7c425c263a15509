// Compiles the files of consumer/ as a strict library that has installed us and publishes declarations of its own.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, root, runCompiler, type Version, versions, writeFiles } from "../support/compilers.js";
import { temporaryFolder } from "./support.js";

const workspace = temporaryFolder();
for (const part of ["package.json", "dist"]) {
  cpSync(join(root, part), join(workspace, "node_modules/typetwin", part), { recursive: true });
}

const LIBRARY = ["dotenv.ts", "exact-types.ts", "recursive.ts", "results.ts", "wrappers.ts", "url.d.ts"];

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

async function build(version: Version, folder: string, files: string[], options: object) {
  const compilerOptions = { ...STRICTEST, declaration: true, emitDeclarationOnly: true, rootDir: ".", ...options };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
  return (await runCompiler(version, folder)).diagnostics;
}

test.each(versions)("exported results keep their types on TypeScript %s, in nodenext and bundler", async (version) => {
  const folder = join(workspace, version);
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  cpSync(join(root, "tests/package/consumer"), folder, { recursive: true });
  writeFiles(folder, {
    "package.json": '{ "type": "module" }',
    // All that the Node entry points take from @types/node, which would cost more to check than the rest together.
    "url.d.ts": "interface URL { href: string }",
    "commonjs/package.json": "{}",
    "commonjs/dotenv.ts": read("dotenv.ts"),
    "commonjs/wrappers.ts": read("wrappers.ts"),
  });

  const nodenext = { module: "nodenext", outDir: "emitted" };
  expect(await build(version, folder, [...LIBRARY, "commonjs/dotenv.ts", "commonjs/wrappers.ts"], nodenext)).toEqual(
    [],
  );
  const bundler = { module: "esnext", moduleResolution: "bundler", outDir: "bundled" };
  expect(await build(version, folder, [...LIBRARY, "downstream.ts"], bundler)).toEqual([]);

  // Where the compiler gives up on writing a type out, it writes `any` and reports nothing.
  for (const file of ["emitted/commonjs/wrappers.d.ts", "bundled/wrappers.d.ts", "bundled/results.d.ts"]) {
    expect(read(file), file).not.toMatch(/\bany\b/);
  }
  expect(read("bundled/recursive.d.ts")).not.toContain("[x: string]: any");
});

test("the root entry's declarations need neither @types/node nor the DOM lib", async () => {
  const files = { "esm.mts": 'export * from "typetwin";', "commonjs.cts": 'export * from "typetwin";' };
  const { diagnostics, output } = await compile("7", files, STRICTEST, ["--listFiles"]);
  expect(diagnostics).toEqual([]);
  // A `/// <reference>` of ours would bring them in.
  expect(output).toContain("dist/index.d.cts");
  expect(output).not.toMatch(/@types\/|lib\.(dom|webworker)/);
});
