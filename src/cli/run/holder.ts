// The thread that held-child.ts starts.

import { parentPort, workerData } from "node:worker_threads";
import { runChild } from "./child.js";
import type { Order, Report } from "./held-child.js";

const { launch, env, gate }: Order = workerData;
const report = (message: Report): void => parentPort?.postMessage(message);

function hold(pid: number): void {
  report({ pid });
  Atomics.wait(gate, 0, 0);
}
report(await runChild(launch, hold, env));
