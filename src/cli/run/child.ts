import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { codeOf } from "../../dotenv/shared.js";
import type { Launch } from "../windows.js";

/** How a command ended, or the code of the error that kept it from starting. */
export type Ending = { readonly status: number } | { readonly signal: number } | { readonly refusal: string };

/** Starts a command with no shell in between, and waits for it however long it takes to stop. */
export async function runChild(launch: Launch, onStart: (pid: number) => void, env = process.env): Promise<Ending> {
  try {
    const child = spawn(launch.file, launch.args, { env, stdio: "inherit", windowsVerbatimArguments: launch.verbatim });
    if (child.pid !== undefined) onStart(child.pid);
    await once(child, "exit");
    const { exitCode, signalCode } = child;
    return signalCode === null ? { status: exitCode ?? 1 } : { signal: constants.signals[signalCode] };
  } catch (error) {
    return { refusal: String(codeOf(error)) };
  }
}
