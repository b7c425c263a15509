import { existsSync, statSync } from "node:fs";
import { log } from "../../dotenv/shared.js";
import { type Launch, planWindowsLaunch } from "../windows.js";
import { runChild } from "./child.js";
import { runHeldChild } from "./held-child.js";
import { raise, relaySignals } from "./signals.js";

// The statuses that a shell gives.
const CANNOT_RUN = 126;
const NOT_FOUND = 127;

/** Runs the command, passes signals on to it, and ends as it does. */
export async function run(command: string, args: readonly string[]): Promise<number> {
  const launch = planLaunch(command, args);
  if (launch === undefined) return refuse(command, "ENOENT");

  // Listening starts first, or a signal sent just as the command starts would end this process and orphan it.
  const relay = relaySignals(command);
  const start = process.platform === "linux" ? runHeldChild : runChild;
  const outcome = await start(launch, process.env, relay.sendTo).finally(relay.stop);
  if ("refusal" in outcome) return refuse(command, outcome.refusal);
  return "signal" in outcome ? raise(outcome.signal) : outcome.status;
}

function planLaunch(command: string, args: readonly string[]): Launch | undefined {
  if (process.platform !== "win32") return { file: command, args, verbatim: false };
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return planWindowsLaunch(command, args, { cwd: process.cwd(), env: process.env, isFile });
}

function refuse(command: string, code: string): number {
  log(code === "ENOENT" ? `${command}: command not found` : `${command}: cannot be run (${code})`);
  return code === "ENOENT" ? NOT_FOUND : CANNOT_RUN;
}
