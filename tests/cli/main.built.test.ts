import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { createFolder } from "../dotenv/support.js";
import { BIN, NODE, typetwin } from "./support.js";

const printed = (...lines: string[]) => ({ status: 0, stdout: `${lines.join("\n")}\n`, stderr: "" });

test("runs a command with what load finds", () => {
  const root = createFolder({ ".env": "A=$B$C", ".env.defaults": "B=1\nC=0", "app/": "" });
  expect(typetwin(join(root, "app"), ["env", NODE, "-p", "process.env.A"], { env: { C: "2" } })).toEqual(printed("12"));
});

test("the first -e wins, or the last with --override", () => {
  const cwd = createFolder({ one: "A=1", two: "A=2" });
  const args = ["env", "-e", "one", "-e", "two", "-p", "A"];
  expect(typetwin(cwd, args)).toEqual(printed("1"));
  expect(typetwin(cwd, [...args, "--override"], { env: { A: "env" } })).toEqual(printed("2"));
});

test("--if-exists passes over a missing file", () => {
  const cwd = createFolder({ two: "A=2" });
  expect(typetwin(cwd, ["env", "--if-exists", "-e", "one", "-e", "two", "-p", "A"])).toEqual(printed("2"));
});

test("-v beats everything, is seen by references, is not expanded, and steers the search", () => {
  const cwd = createFolder({ ".env": "B=wrong", ".env.production": "A=file\nB=<$A>" });
  const args = [
    "env",
    "--override",
    "-v",
    "A=$HOME",
    "-v",
    "NODE_ENV=production",
    NODE,
    "-p",
    "process.env.A + process.env.B",
  ];
  expect(typetwin(cwd, args, { env: { A: "env" } })).toEqual(printed("$HOME<$HOME>"));
});

test("-p prints an empty value, and exits with 1 for an unset name", () => {
  const cwd = createFolder({ ".env": "A=" });
  expect(typetwin(cwd, ["env", "-p", "A"])).toEqual(printed(""));
  expect(typetwin(cwd, ["env", "-p", "toString"])).toEqual({ status: 1, stdout: "", stderr: "" });
});

test("--debug lists the files, and neither reads them nor runs the command", () => {
  const cwd = createFolder({ ".env": "\0", ".env.local": "", ".env.defaults": "" });
  const files = [".env.local", ".env", ".env.defaults"].map((name) => join(cwd, name));
  expect(typetwin(cwd, ["env", "--debug", "--cascade", NODE, "-p", "1"])).toEqual(printed(...files));
});

test("warnings go to standard error", () => {
  const cwd = createFolder({ ".env": "A=tig#er" });
  expect(typetwin(cwd, ["env", "-p", "A"])).toEqual({
    ...printed("tig"),
    stderr: expect.stringContaining(".env:1: A: a # cuts"),
  });
});

test.each([[[]], [["env"]]])("--help and --version work after %j", (words) => {
  const cwd = createFolder();
  expect(typetwin(cwd, [...words, "--version"])).toEqual(printed(manifest.version));
  expect(typetwin(cwd, [...words, "--help"])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Usage: /),
    stderr: "",
  });
});

test.each([
  [[], 2, 'expected "typetwin env'],
  [["env"], 2, "no command to run"],
  [["env", "--depth", "many", "x"], 2, "depth must be a whole number"],
  [["env", "--priorities", "{", "x"], 2, "priorities must map"],
  [["env", "-e", "gone", "x"], 1, "gone: no such file"],
  [["env", "-e", "cycle", "x"], 1, "cycle: A -> B -> A"],
  [["env", "-e", "required", "x"], 1, "needs B, which is not set: one | two"],
  [["env", "--strict", "-e", "sloppy", "x"], 1, "sloppy:2: ignored"],
  [["env", "typetwin-no-such-command"], 127, "typetwin-no-such-command: command not found"],
])("%j ends with %i and one line", (args, status, message) => {
  const cwd = createFolder({ cycle: "A=secret$B\nB=$A", required: 'A="${B?one\ntwo}"', sloppy: "A=secret#1\nsecret" });
  const result = typetwin(cwd, args);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^typetwin: .+\n$/) });
  expect(result.stderr).toContain(message);
  expect(result.stderr).not.toContain("secret");
});

test.each([
  [
    ["-c", "staging"],
    [".env.local", ".env.staging", ".env"],
  ],
  [["-c=staging"], [".env.local", ".env.staging", ".env"]],
  [
    ["--cascade", "--mode", "staging"],
    [".env.local", ".env.staging", ".env"],
  ],
  [["-c"], [".env.local", ".env"]],
  [
    ["-e=up/.env", "-c", "staging"],
    ["up/.env.staging.local", "up/.env"],
  ],
  [["-e", "~x.env"], ["~x.env"]],
  [["-e", "~/.env"], ["up/.env"]],
])("%j reads %j", (flags, files) => {
  const names = [
    ".env",
    ".env.local",
    ".env.staging",
    ".env.development",
    "up/.env",
    "up/.env.staging.local",
    "~x.env",
  ];
  const cwd = createFolder(Object.fromEntries(names.map((name) => [name, ""])));
  const env = { HOME: join(cwd, "up"), USERPROFILE: join(cwd, "up") };
  expect(typetwin(cwd, ["env", ...flags, "--debug"], { env })).toEqual(
    printed(...files.map((file) => join(cwd, file))),
  );
});

test("-c does not set NODE_ENV", () => {
  const cwd = createFolder({ ".env.staging": "A=1" });
  const args = ["env", "-c", "staging", "--", NODE, "-p", "process.env.A + process.env.NODE_ENV"];
  expect(typetwin(cwd, args)).toEqual(printed("1undefined"));
});

test("-o overrides, -q silences, and --quiet=false undoes DOTENV_QUIET", () => {
  const cwd = createFolder({ ".env": "A=tig#er" });
  expect(typetwin(cwd, ["env", "-o", "-q", "-p", "A"], { env: { A: "env" } })).toEqual(printed("tig"));
  expect(typetwin(cwd, ["env", "--quiet=false", "-p", "A"], { env: { DOTENV_QUIET: "1" } }).stderr).toContain("a #");
});

test.each([
  [["-e", ".env", "--cascade", "-p", "B"], "use -c"],
  [["-p", "A", "-p", "B"], "every -p but the last is ignored"],
  [["-p", "B", "secret"], "the command after it is ignored"],
])("%j keeps its output and status, and says what it ignores", (flags, message) => {
  const result = typetwin(createFolder({ ".env": "A=1\nB=2" }), ["env", "--strict", ...flags]);
  expect(result).toEqual({ ...printed("2"), stderr: expect.stringMatching(/^typetwin: .+\n$/) });
  expect(result.stderr).toContain(message);
});

test("a missing file that DOTENV_CONFIG_PATH names is blamed on it", () => {
  const cwd = createFolder();
  expect(typetwin(cwd, ["env", "x"], { env: { DOTENV_CONFIG_PATH: "gone" } })).toEqual({
    status: 1,
    stdout: "",
    stderr: `typetwin: ${join(cwd, "gone")}: no such file; DOTENV_CONFIG_PATH names it\n`,
  });
});

test.runIf(process.platform === "linux")("-p fails if its output is full", () => {
  const full = openSync("/dev/full", "w");
  onTestFinished(() => closeSync(full));
  const options = { cwd: createFolder({ ".env": "A=1" }), stdio: ["ignore", full, "pipe"], encoding: "utf8" } as const;
  expect(spawnSync(NODE, [BIN, "env", "-p", "A"], options)).toMatchObject({
    status: 1,
    stderr: "typetwin: cannot write to standard output (ENOSPC)\n",
  });
});

test("-p fails if its reader has gone", async () => {
  const child = spawn(NODE, [BIN, "env", "-p", "A"], { cwd: createFolder({ ".env": "A=1" }) });
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([1, null]);
});
