import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { codeOf } from "../dotenv/error.js";
import { log } from "../dotenv/load/log.js";
import { type Launch, planWindowsLaunch } from "./windows.js";

const IS_WINDOWS = process.platform === "win32";
const SIGNALS: readonly NodeJS.Signals[] = IS_WINDOWS
  ? ["SIGINT", "SIGBREAK", "SIGHUP"]
  : ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGALRM", "SIGWINCH"];

// The statuses that a shell gives.
const CANNOT_RUN = 126;
const NOT_FOUND = 127;
const KILLED_BY_SIGNAL = 128;

/** Runs the command with no shell in between, waits for it however long it takes to stop, and gives its status. */
export async function run(command: string, args: readonly string[]): Promise<number> {
  const launch = planLaunch(command, args);
  if (launch === undefined) return refuse(command, "ENOENT");

  let child: ChildProcess | undefined;
  // Listening starts first, or a signal sent just as the command starts would end this process and orphan it.
  const stopRelaying = relaySignals((signal) => child?.kill(signal));
  try {
    child = spawn(launch.file, launch.args, { stdio: "inherit", windowsVerbatimArguments: launch.verbatim });
    await once(child, "spawn");
  } catch (error) {
    stopRelaying();
    return refuse(command, codeOf(error));
  }
  // From here on an error means only that a signal could not be sent, which is no reason to stop waiting.
  child.on("error", (error) => log(`${command}: cannot be signalled (${codeOf(error)})`));
  await new Promise((resolve) => child.on("exit", resolve));
  stopRelaying();
  return child.signalCode === null ? (child.exitCode ?? 1) : raise(child.signalCode);
}

function planLaunch(command: string, args: readonly string[]): Launch | undefined {
  if (!IS_WINDOWS) return { file: command, args, verbatim: false };
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return planWindowsLaunch(command, args, { cwd: process.cwd(), env: process.env, isFile });
}

function refuse(command: string, code: string | undefined): number {
  log(code === "ENOENT" ? `${command}: command not found` : `${command}: cannot be run (${code})`);
  return code === "ENOENT" ? NOT_FOUND : CANNOT_RUN;
}

/** Returns the function that stops it. */
function relaySignals(send: (signal: NodeJS.Signals) => void): () => void {
  // A terminal sends Ctrl-C to the command too, and many programs take a second one as "stop at once".
  const sentByTerminal = new Set<NodeJS.Signals>(isatty(0) ? ["SIGINT", "SIGQUIT"] : []);
  const relay = (signal: NodeJS.Signals): void => {
    // The Windows console tells the command itself, and there Node can only kill it outright.
    if (!IS_WINDOWS && !sentByTerminal.delete(signal)) send(signal);
  };
  for (const signal of SIGNALS) process.on(signal, relay);
  return () => {
    for (const signal of SIGNALS) process.off(signal, relay);
  };
}

/** Dies of the same signal, so that a shell loop stops on Ctrl-C. The status is for process 1, which cannot. */
function raise(signal: NodeJS.Signals): number {
  // Node ignores some signals, SIGPIPE among them, until a listener has come and gone.
  if (signal !== "SIGKILL") process.on(signal, raise).off(signal, raise);
  process.kill(process.pid, signal);
  return KILLED_BY_SIGNAL + constants.signals[signal];
}
