import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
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
  async function start(script: string, nodeFlags: string[] = []) {
    const program = `${script}; setTimeout(() => {}, 60_000); console.log("ready")`;
    const args = [...nodeFlags, BIN, "env", NODE, "-e", program];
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

  test("at a terminal, which delivers Ctrl-C itself, only a second one is passed on", async () => {
    const pretendTerminal = `data:text/javascript,import tty from "node:tty"; import module from "node:module";
      tty.isatty = (descriptor) => descriptor === 0; module.syncBuiltinESMExports();`;
    const script = 'process.on("SIGINT", () => process.exit(7)).on("SIGTERM", () => console.log("alive"))';
    const { wrapper, exit } = await start(script, ["--import", pretendTerminal]);
    wrapper.kill("SIGINT");
    wrapper.kill("SIGTERM");
    expect(String(await Promise.race([once(wrapper.stdout, "data"), exit]))).toBe("alive\n");
    wrapper.kill("SIGINT");
    expect(await exit).toEqual([7, null]);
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
