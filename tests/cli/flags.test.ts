import { expect, test } from "vitest";
import { readCall } from "../../src/cli/env/command.js";
import { UsageError } from "../../src/cli/usage.js";
import { errorOf } from "../dotenv/support.js";

const call = (line: string) => readCall(line.split(" "));

test.each([
  ["node -e x --help", "node", ["-e", "x", "--help"]],
  ["-e file node -- -p", "node", ["--", "-p"]],
  ["--quiet -- --odd-name -v", "--odd-name", ["-v"]],
  ["-c -- run -c -e=x --quiet=false", "run", ["-c", "-e=x", "--quiet=false"]],
  ["-c ci -oq run", "run", []],
  ["--cwd=a -efile --depth 2 run", "run", []],
])("in %j the command is %s", (line, command, args) => {
  expect(call(line).action).toEqual({ command, args });
});

test("reads every option", () => {
  const flags = "-e a -e b --no-expand --override --cascade --strict --quiet --if-exists";
  const values = "--cwd c --depth 2 --encoding latin1 --extension x --defaults d --priorities {}";
  expect(call(`${flags} ${values} -v A=1=2 -v B= -v A=3=4 -p A ignored`)).toEqual({
    action: { print: "A" },
    variables: { A: "3=4", B: "" },
    remarks: ["-p runs nothing, so the command after it is ignored"],
    options: {
      path: ["a", "b"],
      expand: false,
      ifExists: true,
      override: true,
      cascade: true,
      strict: true,
      quiet: true,
      cwd: "c",
      depth: "2",
      encoding: "latin1",
      extension: "x",
      defaults: "d",
      priorities: "{}",
    },
  });
});

test("a flag that is left out leaves its option to the environment", () => {
  expect(Object.values(call("run").options).filter((value) => value !== undefined)).toEqual([]);
});

test.each([
  ["--quiet", "no command to run"],
  ["-c run", "no command to run; the word after -c is a mode"],
  ["--", "no command to run"],
  ["--nope=secret run", "Unknown option '--nope'"],
  ["-e", "Option '-e <value>' argument missing"],
  ["-e --quiet run", "Option '-e' argument is ambiguous"],
  ["--quiet=secret run", "Option '--quiet' does not take an argument"],
  ["-v secret run", "-v takes NAME=VALUE"],
  ["-v =secret run", "-v takes NAME=VALUE"],
  ["db.pass-word=secret run", "to set a variable, write -v before NAME=VALUE"],
  ["A=secret run", "to set a variable, write -v before NAME=VALUE"],
])("%j is a wrong call", (line, message) => {
  const error = errorOf(() => call(line));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toBe(message);
});
