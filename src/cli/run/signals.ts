import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { codeOf, log, processState } from "../../dotenv/shared.js";
import { startWitness } from "./witness.js";

/** Ctrl-C and Ctrl-\. A terminal sends them to the command too, and many programs take a second as "stop at once". */
const KEYBOARD_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];
const OTHER_SIGNALS: readonly NodeJS.Signals[] = ["SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGALRM", "SIGWINCH"];
const WINDOWS_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGBREAK", "SIGHUP"];

/** A shell's status for a command that a signal killed is this plus the signal's number. */
const KILLED_BY_SIGNAL = 128;

export interface Relay {
  /** Names the process that gets the signals, those that have come so far included. */
  sendTo(pid: number): void;
  stop(): void;
}

/** Passes on each signal that this process gets and the command does not. */
export function relaySignals(command: string): Relay {
  // The Windows console tells the command itself, and there Node can only kill it outright.
  if (process.platform === "win32") return { sendTo() {}, stop: listen(WINDOWS_SIGNALS, () => {}) };

  let child: number | undefined;
  let isStopped = false;
  let witness = startWitness();
  const early: NodeJS.Signals[] = [];

  function send(signal: NodeJS.Signals): void {
    try {
      if (child === undefined) early.push(signal);
      else if (!isStopped) process.kill(child, signal);
    } catch (error) {
      if (codeOf(error) !== "ESRCH") log(`${command}: cannot be signalled (${codeOf(error)})`);
    }
  }

  async function sendUnlessShared(signal: NodeJS.Signals): Promise<void> {
    const recipient = child;
    const asked = witness;
    const wasInterrupted = await asked.wasInterrupted();
    if (wasInterrupted && witness === asked && !isStopped) witness = startWitness();
    // With no witness, the best guess is that at a terminal it came from the keyboard.
    const reachedGroup = wasInterrupted ?? isatty(0);
    const reachedChild = reachedGroup && recipient !== undefined && groupOf(recipient) === groupOf(process.pid);
    if (!reachedChild) send(signal);
  }

  const stopKeyboard = listen(KEYBOARD_SIGNALS, sendUnlessShared);
  const stopOthers = listen(OTHER_SIGNALS, send);
  return {
    sendTo(pid) {
      child = pid;
      for (const signal of early) send(signal);
    },
    stop() {
      isStopped = true;
      witness.dismiss();
      stopKeyboard();
      stopOthers();
    },
  };
}

/** Returns the function that stops it. */
function listen(signals: readonly NodeJS.Signals[], listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => {
    for (const signal of signals) process.off(signal, listener);
  };
}

/** Some commands, such as `timeout`, leave our process group, and so the reach of the terminal. */
function groupOf(pid: number): number | undefined {
  if (process.platform === "linux") return processState(pid)?.group;
  const { stdout } = spawnSync("/bin/ps", ["-o", "pgid=", "-p", String(pid)], { encoding: "utf8" });
  return Number(stdout) || undefined;
}

/** Dies of the same signal, so that a shell loop stops on Ctrl-C. The status is for process 1, which cannot. */
export function raise(signal: number): number {
  const name = Object.entries(constants.signals).find(([, number]) => number === signal)?.[0];
  // A real-time signal has no name, and a parent that is Node would take our death by it for success.
  if (name !== undefined) {
    // Node ignores some signals, SIGPIPE among them, until a listener has come and gone.
    if (name !== "SIGKILL") process.on(name, raise).off(name, raise);
    process.kill(process.pid, signal);
  }
  return KILLED_BY_SIGNAL + signal;
}
