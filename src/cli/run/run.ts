import { lstatSync, readFileSync } from "node:fs";
import { attempt } from "../../data/attempt.js";
import { log } from "../../dotenv/shared.js";
import { type Launch, planWindowsLaunch } from "../windows.js";
import { runChild } from "./child.js";
import { runHeldChild } from "./held-child.js";
import { raise, relaySignals } from "./signals.js";

// The statuses that a shell gives.
const CANNOT_RUN = 126;
const NOT_FOUND = 127;

/** As much of a `#!` line as Linux reads. */
const SHEBANG_BYTES = 256;

/** Runs the command, passes signals on to it, and ends as it does. */
export async function run(command: string, args: readonly string[]): Promise<number> {
  const launch = planLaunch(command, args);
  if (launch === undefined) return refuse(command, "ENOENT");

  // Listening starts first, or a signal sent just as the command starts would end this process and orphan it.
  const relay = relaySignals(command);
  const start = process.platform === "linux" ? runHeldChild : runChild;
  const outcome = await start(launch, relay.sendTo).finally(relay.stop);
  if ("refusal" in outcome) return refuse(launch.file, outcome.refusal);
  return "signal" in outcome ? raise(outcome.signal) : outcome.status;
}

function planLaunch(command: string, args: readonly string[]): Launch | undefined {
  if (process.platform !== "win32") return { file: command, args, verbatim: false };
  const readStart = (path: string): string => readFileSync(path).toString("utf8", 0, SHEBANG_BYTES);
  return planWindowsLaunch(command, args, { cwd: process.cwd(), env: process.env, isFile, readStart });
}

/** The Microsoft Store's aliases, such as python.exe, are links that can be started but that `stat` cannot follow. */
function isFile(path: string): boolean {
  return attempt(() => lstatSync(path))?.isDirectory() === false;
}

function refuse(command: string, code: string): number {
  log(code === "ENOENT" ? `${command}: command not found` : `${command}: cannot be run (${code})`);
  return code === "ENOENT" ? NOT_FOUND : CANNOT_RUN;
}
