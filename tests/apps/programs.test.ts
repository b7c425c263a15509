// Each program calls the built package as an application does. It must compile on every compiler, and then run.

import { basename } from "node:path";
import { expect, test } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";
import { compile, versions } from "../support/compilers.js";

const files = Object.fromEntries(filesIn("tests/apps/programs", ".ts").map((file) => [basename(file), read(file)]));

/** Shows that an assertion can fail, even where the types are assignable both ways. */
const WRONG = 'import { that } from "./expect.js"; that({ a: 1 }).is<{ readonly a: number }>({ a: 1 });';

const settings = versions.flatMap((version) => [true, false].map((strict) => [version, strict] as const));

test.each(settings)("the programs compile on TypeScript %s, with strict %s", async (version, strict) => {
  const options = { strict, lib: ["es2022", "dom", "dom.iterable", "esnext.disposable"], types: ["node"] };
  const { diagnostics } = await compile(version, { ...files, "wrong.ts": WRONG }, options);
  expect(diagnostics).toEqual([expect.objectContaining({ file: "wrong.ts" })]);
});

test.each(Object.keys(files).filter((file) => file !== "expect.ts"))("%s runs", async (file) => {
  await expect(import(/* @vite-ignore */ `./programs/${file}`)).resolves.toBeDefined();
});
