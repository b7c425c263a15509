import { expect, test } from "vitest";
import { planWindowsLaunch } from "../../src/cli/windows.js";

const FILES = [
  "C:\\app\\bin\\vite",
  "C:\\app\\bin\\vite.cmd",
  "C:\\app\\bin\\both.exe",
  "C:\\app\\bin\\both.cmd",
  "C:\\app\\bin\\tool.v2.exe",
  "C:\\app\\local.bat",
  "C:\\Program Files\\node.exe",
  "C:\\Program Files\\vite.exe",
];

function plan(command: string, args: string[] = [], env = {}) {
  return planWindowsLaunch(command, args, {
    cwd: "C:\\app",
    env: { PATH: 'C:\\app\\bin;;"C:\\Program Files"', ...env },
    isFile: (path) => FILES.some((file) => file.toLowerCase() === path.toLowerCase()),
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

test("a line break, which would end cmd.exe's command, is refused", () => {
  expect(() => plan("vite", ["one\ntwo"])).toThrow("line break");
});
