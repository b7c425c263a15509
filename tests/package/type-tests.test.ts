// test-d/ against the built declarations. tsd has its own copy of TypeScript 5.9, so that one is not run twice.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn } from "../docs/harness/markdown.js";
import { root, versions } from "../support/compilers.js";
import { expectTypeTestsToHold, WRONG } from "../support/type-tests.js";

test("test-d/ holds for tsd, which does read the files that it is given", () => {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  writeFileSync(join(root, ".tmp/wrong.test-d.ts"), WRONG);
  // Given no files, tsd takes index.d.cts for its own test, reads nothing else, and passes.
  const files = [...filesIn("test-d", ".ts"), ".tmp/wrong.test-d.ts"].flatMap((file) => ["--files", file]);
  const tsd = join(root, "node_modules/tsd/dist/cli.js");
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { stderr } = spawnSync(process.execPath, [tsd, ...files], { cwd: root, env, encoding: "utf8" });

  const faulted = stderr.match(/[\w./-]+\.ts(?=:\d+:\d+$)/gm);
  expect(faulted, stderr).toEqual([".tmp/wrong.test-d.ts"]);
});

test.each(versions.filter((version) => version !== "5.9"))("test-d/ holds on TypeScript %s", (version) =>
  expectTypeTestsToHold(version),
);
