import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load, save } from "../../../src/dotenv/index.js";
import { captureLog, createFolder } from "../support.js";
// The output of that release. Add a file for a later one, and never change this.
import released from "./written-by-0.1.0.json" with { type: "json" };

test.each(released.files)("what 0.1.0 wrote by $name opens whole, in silence, and is not rewritten", ({ text }) => {
  const cwd = createFolder({ ".env": text });
  const log = captureLog();
  for (const expand of [true, false]) {
    expect(load({ cwd, expand, strict: true, processEnv: {} }).env).toEqual(released.values);
  }
  expect(log).toEqual([]);
  save(join(cwd, ".env"), released.values);
  expect(readFileSync(join(cwd, ".env"), "utf8")).toBe(text);
});
