// The release script, on a small stand-in for the package. `.ci/run` runs it on the real one.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkTag } from "../../scripts/release/check-tag.js";
import { root, writeFiles } from "../support/compilers.js";
import { temporaryFolder } from "./support.js";

const CHANGELOG = "# Changelog\n\n## 1.2.3\n\n### Added\n\n- A twin.\n\n## 1.2.2\n\n- A fix.\n";

describe("a tag", () => {
  test.each([CHANGELOG, CHANGELOG.replaceAll("\n", "\r\n")])("passes if all three agree (%#)", (changelog) => {
    expect(() => checkTag("v1.2.3", "1.2.3", changelog)).not.toThrow();
  });

  test.each([
    ["", "1.2.3", CHANGELOG, "not of the form vX.Y.Z"],
    ["1.2.3", "1.2.3", CHANGELOG, "not of the form vX.Y.Z"],
    ["v1.2.3-rc.1", "1.2.3-rc.1", CHANGELOG, "not of the form vX.Y.Z"],
    ["v1.2.4", "1.2.3", CHANGELOG, "package.json has the version 1.2.3"],
    ["v1.2.2", "1.2.2", CHANGELOG, 'must be "## 1.2.2"'],
    ["v1.2.3", "1.2.3", "## 1.2.30\n\n- A fix.\n", 'must be "## 1.2.3"'],
    ["v1.2.3", "1.2.3", `## Unreleased\n\n- More.\n\n${CHANGELOG}`, 'must be "## 1.2.3"'],
    ["v1.2.3", "1.2.3", "# Changelog\n", 'must be "## 1.2.3"'],
    ["v1.2.3", "1.2.3", "## 1.2.3\n\n## 1.2.2\n\n- A fix.\n", "says nothing"],
  ])("%j is refused for the version %s (%#)", (tag, version, changelog, message) => {
    expect(() => checkTag(tag, version, changelog)).toThrow(message);
  });
});

describe("the script", () => {
  const workspace = temporaryFolder();
  const manifest = {
    name: "typetwin",
    version: "1.2.3",
    exports: { ".": "./index.cjs", "./config": "./config.cjs", "./package.json": "./package.json" },
    bin: { typetwin: "cli.cjs" },
  };

  function release(tag: string, changedFiles = {}) {
    const cwd = mkdtempSync(join(workspace, "project-"));
    writeFiles(cwd, {
      "package.json": JSON.stringify(manifest),
      "CHANGELOG.md": CHANGELOG,
      "index.cjs": "exports.camelize = (value) => ({ userId: value.user_id });",
      "config.cjs": "",
      "cli.cjs": '#!/usr/bin/env node\nconsole.log("1.2.3");',
      ...changedFiles,
    });
    const env = { ...process.env, GITHUB_SERVER_URL: "https://example.com", GITHUB_REPOSITORY: "owner/name" };
    const script = [join(root, "node_modules/tsx/dist/cli.mjs"), join(root, "scripts/release/main.ts")];
    return { cwd, ...spawnSync(process.execPath, [...script, tag], { cwd, env, encoding: "utf8" }) };
  }

  test("gives the tarball the workflow's address, and leaves package.json as it was", () => {
    const { cwd, status, stderr } = release("v1.2.3");
    expect(status, stderr).toBe(0);
    const packed = execFileSync("tar", ["-xOf", "typetwin-1.2.3.tgz", "package/package.json"], { cwd });
    expect(JSON.parse(String(packed))).toEqual({
      ...manifest,
      repository: { type: "git", url: "git+https://example.com/owner/name.git" },
      homepage: "https://example.com/owner/name#readme",
      bugs: { url: "https://example.com/owner/name/issues" },
    });
    expect(readFileSync(join(cwd, "package.json"), "utf8")).toBe(JSON.stringify(manifest));
  });

  test("packs nothing for a wrong tag", () => {
    const { cwd, status, stderr } = release("v1.2.4");
    expect([status, stderr]).toEqual([1, "The tag is v1.2.4, but package.json has the version 1.2.3.\n"]);
    expect(readdirSync(cwd).filter((file) => file.endsWith(".tgz"))).toEqual([]);
  });

  test.each([
    ["an entry point that is not packed", { ".npmignore": "config.cjs" }, "Cannot find module"],
    ["a wrong result", { "index.cjs": "exports.camelize = (value) => value;" }, '{"user_id":7}'],
    ["a stale command", { "cli.cjs": '#!/usr/bin/env node\nconsole.log("1.2.2");' }, "1.2.2"],
  ])("fails on %s", (_, files, message) => {
    const { status, stderr } = release("v1.2.3", files);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
