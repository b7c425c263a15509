import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { createFolder } from "../dotenv/support.js";
import { BIN, NODE, typetwin } from "./support.js";

test("ends with the command's status, and shares its three streams", () => {
  const script = "console.log(fs.readFileSync(0, 'utf8')); console.error('err'); process.exit(42)";
  expect(typetwin(createFolder(), ["env", NODE, "-e", script], { input: "in" })).toEqual({
    status: 42,
    stdout: "in\n",
    stderr: "err\n",
  });
});

test("runs the command even if its thread cannot start, as under Yarn's Plug'n'Play", () => {
  const cwd = createFolder({ ".env": "A=1", "package.json": '{ "type": "module" }' });
  cpSync(dirname(BIN), join(cwd, "dist"), { recursive: true });
  rmSync(join(cwd, "dist/cli-holder.js"));
  const args = ["dist/cli.js", "env", NODE, "-p", "process.exitCode = 3, process.env.A"];
  expect(spawnSync(NODE, args, { cwd, encoding: "utf8" })).toMatchObject({ status: 3, stdout: "1\n", stderr: "" });
});

test("arguments arrive untouched", () => {
  const cwd = createFolder({ ".env": "A=1", "echo.cjs": "console.log(JSON.stringify(process.argv.slice(2)))" });
  const args = [
    "$A",
    "%A%",
    "a b",
    "",
    "*",
    "; echo x",
    "&& | > out",
    "`id`",
    "$(id)",
    "\"'\\",
    "one\ntwo",
    "--",
    "-e",
    "007",
  ];
  expect(JSON.parse(typetwin(cwd, ["env", NODE, "echo.cjs", ...args]).stdout)).toEqual(args);
});

describe.skipIf(process.platform === "win32")("on POSIX", () => {
  /** Starts a script under `typetwin env`, and waits until it says that it is ready. */
  async function start(script: string) {
    const program = `${script}; setTimeout(() => {}, 60_000); console.log("ready")`;
    const args = [BIN, "env", NODE, "-e", program];
    const wrapper = spawn(NODE, args, { cwd: createFolder(), stdio: ["ignore", "pipe", "inherit"] });
    const exit = once(wrapper, "exit");
    await once(wrapper.stdout, "data");
    return { wrapper, exit };
  }

  test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGUSR2"] as const)(
    "passes %s on, and waits out a slow shutdown",
    async (signal) => {
      const { wrapper, exit } = await start(`process.on("${signal}", () => setTimeout(() => process.exit(7), 200))`);
      wrapper.kill(signal);
      expect(await exit).toEqual([7, null]);
    },
  );

  test("a signal that the command does not handle ends both", async () => {
    const { wrapper, exit } = await start("");
    wrapper.kill("SIGTERM");
    expect(await exit).toEqual([null, "SIGTERM"]);
  });

  describe.runIf(process.platform === "linux")("in a pseudo-terminal", () => {
    /** It counts SIGINTs, and says the count a while after each, by when a second copy would have come. */
    const COUNTER = `let count = 0;
      process.on("SIGINT", () => { count++; setTimeout(() => console.log("count " + count + "."), 300); });
      process.on("SIGTERM", () => process.exit());
      setTimeout(() => {}, 60_000);
      console.log("ready " + process.ppid + ".");`;

    test.each([
      ["input from the terminal", "", ""],
      ["input from elsewhere", "", "</dev/null"],
      ["a command that leaves the process group", "setsid", "</dev/null"],
    ])("with %s, each Ctrl-C and each SIGINT by process id arrives once", async (_, launcher, redirection) => {
      const line = `exec "$NODE" "$BIN" env ${launcher} "$NODE" counter.cjs ${redirection}`;
      const terminal = spawn("script", ["--quiet", "--command", line, "/dev/null"], {
        cwd: createFolder({ "counter.cjs": COUNTER }),
        env: { PATH: process.env.PATH, SHELL: "/bin/sh", NODE, BIN },
      });
      const lines = createInterface(terminal.stdout)[Symbol.asyncIterator]();
      const nextNumber = async () => Number(/(\d+)\./.exec((await lines.next()).value)[1]);
      const wrapper = await nextNumber();
      onTestFinished(() => void process.kill(wrapper, "SIGTERM"));

      const byId = () => process.kill(wrapper, "SIGINT");
      const byKeyboard = () => terminal.stdin.write("\x03");
      for (const [index, interrupt] of [byId, byKeyboard, byKeyboard, byId].entries()) {
        interrupt();
        expect(await nextNumber()).toBe(index + 1);
      }
    });
  });

  test.runIf(process.platform === "linux").each([34, 64])(
    "the real-time signal %i gives a shell's status",
    (signal) => {
      expect(typetwin(createFolder(), ["env", "sh", "-c", `kill -${signal} $$`]).status).toBe(128 + signal);
    },
  );

  test("NODE_OPTIONS from a file applies to the command alone", () => {
    const cwd = createFolder({
      ".env": "NODE_OPTIONS=-r ./hook.cjs",
      "hook.cjs": 'require("fs").writeSync(1, "hook")',
    });
    expect(typetwin(cwd, ["env", NODE, "-e", ""]).stdout).toBe("hook");
  });

  test("after --, a command's --env-file is its own", () => {
    const result = typetwin(createFolder(), ["env", "--", "echo", "--env-file", "nope.env"]);
    expect(result).toEqual({ status: 0, stdout: "--env-file nope.env\n", stderr: "" });
  });

  test.each(["KILL", "PIPE", "USR1"])("dies of SIG%s when the command does", (name) => {
    expect(typetwin(createFolder(), ["env", "sh", "-c", `kill -${name} $$`])).toEqual({
      status: `SIG${name}`,
      stdout: "",
      stderr: "",
    });
  });

  test("a file that is not executable gives 126", () => {
    const result = typetwin(createFolder({ script: "" }), ["env", "./script"]);
    expect(result).toEqual({ status: 126, stdout: "", stderr: "typetwin: ./script: cannot be run (EACCES)\n" });
  });

  test("an environment too large for the system gives 126", () => {
    const result = typetwin(createFolder({ ".env": `A=${"x".repeat(4_000_000)}` }), ["env", NODE]);
    expect(result).toEqual({ status: 126, stdout: "", stderr: `typetwin: ${NODE}: cannot be run (E2BIG)\n` });
  });
});
