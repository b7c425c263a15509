// Node reports a child that a real-time signal killed as having exited with 0. Linux knows better, but only until the
// child is collected, which Node does at once. So a second thread starts the child, and is held still until this one
// has read the ended child's state.

import { Worker } from "node:worker_threads";
import { processState } from "../../dotenv/shared.js";
import type { Launch } from "../windows.js";
import { type Ending, runChild } from "./child.js";

export interface Order {
  readonly launch: Launch;
  readonly env: NodeJS.ProcessEnv;
  /** The thread waits until this holds something other than 0. */
  readonly gate: Int32Array;
}

export type Report = { readonly pid: number } | Ending;

/** As `runChild`, for Linux. Where the thread cannot start, as under Yarn's Plug'n'Play, it is `runChild`. */
export function runHeldChild(launch: Launch, onStart: (pid: number) => void): Promise<Ending> {
  const gate = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  let pid: number | undefined;
  let signal = 0;

  function releaseIfEnded(): void {
    if (pid === undefined) return;
    const state = processState(pid);
    // Where /proc is missing, or is that of another container, there is nothing to wait for.
    const isVisible = state?.parent === process.pid;
    if (isVisible && !state.isZombie) return;
    if (isVisible) signal = state.signal;
    process.off("SIGCHLD", releaseIfEnded);
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
  }

  process.on("SIGCHLD", releaseIfEnded);
  const workerData: Order = { launch, env: { ...process.env }, gate };
  // The thread must not obey a NODE_OPTIONS that is meant for the command, nor open the streams that it inherits.
  const isolation = { env: {}, execArgv: [], stdout: true, stderr: true };
  return new Promise<Ending>((resolve, reject) => {
    const worker = new Worker(new URL("./cli-holder.js", import.meta.url), { workerData, ...isolation });
    worker.on("error", reject).on("message", (report: Report) => {
      if (!("pid" in report)) return resolve(signal === 0 ? report : { signal });
      pid = report.pid;
      onStart(pid);
      releaseIfEnded();
    });
  }).catch((error) => (pid === undefined ? runChild(launch, onStart) : Promise.reject(error)));
}
