import { expect, test } from "vitest";
import { planWindowsLaunch } from "../../src/cli/windows.js";

const FILES = [
  "C:\\app\\bin\\vite",
  "C:\\app\\bin\\vite.cmd",
  "C:\\app\\bin\\both.exe",
  "C:\\app\\bin\\both.cmd",
  "C:\\app\\bin\\tool.v2.exe",
  "C:\\app\\local.bat",
  "C:\\app\\vite.js",
  "C:\\app\\bin\\seed",
  "C:\\app\\bin\\mkdir.exe",
  "C:\\Program Files\\node.exe",
  "C:\\Program Files\\vite.exe",
];

function plan(command: string, args: string[] = [], env = {}, script = "#!/bin/sh\n") {
  return planWindowsLaunch(command, args, {
    cwd: "C:\\app",
    env: { PATH: 'C:\\app\\bin;;"C:\\Program Files"', ...env },
    isFile: (path) => FILES.some((file) => file.toLowerCase() === path.toLowerCase()),
    readStart: () => script,
  });
}

test("a program is started directly, with its arguments as they are", () => {
  expect(plan("node", ["a&b", "x\ny"])).toEqual({
    file: "C:\\Program Files\\node.exe",
    args: ["a&b", "x\ny"],
    verbatim: false,
  });
});

test("a shim goes through cmd.exe, and the script of the same name beside it is passed over", () => {
  expect(plan("vite", ["build"], { COMSPEC: "C:\\Windows\\cmd.exe" })).toEqual({
    file: "C:\\Windows\\cmd.exe",
    args: ["/d", "/e:on", "/v:off", "/s", "/c", '""C:\\app\\bin\\vite.cmd" "build""'],
    verbatim: true,
  });
});

test.each([
  ["both", {}, "C:\\app\\bin\\both.exe"],
  ["both", { PATHEXT: ".CMD;.EXE" }, '""C:\\app\\bin\\both.cmd""'],
  ["both.CMD", {}, '""C:\\app\\bin\\both.CMD""'],
  ["tool.v2", {}, "C:\\app\\bin\\tool.v2.exe"],
  ["local", {}, '""C:\\app\\local.bat""'],
  ["./bin/both", {}, "C:\\app\\bin\\both.exe"],
  ["./node", {}, undefined],
  ["nope", {}, undefined],
  ["vite", { PATHEXT: ".JS;.CMD" }, '""C:\\app\\bin\\vite.cmd""'],
  ["node.exe", { PATHEXT: ".CMD" }, "C:\\Program Files\\node.exe"],
  ["local", { NoDefaultCurrentDirectoryInExePath: "1" }, undefined],
  [".\\local", { NoDefaultCurrentDirectoryInExePath: "1" }, '""C:\\app\\local.bat""'],
  ["mkdir", {}, "C:\\app\\bin\\mkdir.exe"],
  ["ECHO", {}, '"echo"'],
  ["echo&calc", {}, undefined],
])("%s with %o is %s", (command, env, found) => {
  const launch = plan(command, [], env);
  expect(launch?.args.at(-1) ?? launch?.file).toBe(found);
});

test.each([
  ["", '""'],
  ["a b", '"a b"'],
  ["a&b|c>d^e(f)!g!", '"a&b|c>d^e(f)!g!"'],
  ['" & calc', '""" & calc"'],
  ["%PATH%", '"%%cd:~,%PATH%%cd:~,%"'],
  ["C:\\dir\\", '"C:\\dir\\\\"'],
  ['a\\"b', '"a\\\\""b"'],
])("the argument %j is quoted as %s", (arg, quoted) => {
  expect(plan("vite", [arg])?.args.at(-1)).toBe(`""C:\\app\\bin\\vite.cmd" ${quoted}"`);
});

test.each([
  ["/b", "/b"],
  ["C:\\été\\*.txt", "C:\\été\\*.txt"],
  ["", '""'],
  ["a b\\", '"a b\\"'],
  ["a,b", '"a,b"'],
  ["a&calc", '"a&calc"'],
  ['"&calc', '"""&calc"'],
  ["%PATH%", '"%%cd:~,%PATH%%cd:~,%"'],
])("for a command of cmd.exe, %j is written as %s", (arg, written) => {
  expect(plan("dir", [arg])?.args.at(-1)).toBe(`"dir ${written}"`);
});

test.each(["vite", "echo"])("a line break, which would end cmd.exe's command, is refused for %s", (command) => {
  expect(() => plan(command, ["one\ntwo"])).toThrow("line break");
});

test("call, which expands its arguments a second time, is refused a %", () => {
  expect(() => plan("call", ["local", "%PATH%"])).toThrow("leave call out");
});

test.each([
  ["#!/usr/bin/env node\r\ncode", []],
  ["#! /usr/local/bin/node --a \ncode", ["--a"]],
  ["#!/usr/bin/env -S node --a --b=c/d", ["--a", "--b=c/d"]],
])("a script that starts with %j is given to its interpreter", (script, flags) => {
  for (const command of ["./bin/seed", "seed"]) {
    expect(plan(command, ["a&b"], {}, script)).toEqual({
      file: "C:\\Program Files\\node.exe",
      args: [...flags, "C:\\app\\bin\\seed", "a&b"],
      verbatim: false,
    });
  }
});

test("an interpreter that is a shim gets quoted arguments", () => {
  const launch = plan("seed", ["a&b"], {}, "#!/usr/bin/env vite");
  expect(launch?.args.at(-1)).toBe('""C:\\app\\bin\\vite.cmd" "C:\\app\\bin\\seed" "a&b""');
});

test.each(["", "code\n#!/bin/node", "#!\nnode", "#!/usr/bin/env\nnode"])("a file with %j is no command", (script) => {
  expect(plan("./bin/seed", [], {}, script)).toBeUndefined();
});
