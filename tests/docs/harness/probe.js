// Runs in an example's process, and reports its faults on descriptor 3, apart from whatever the example prints.
import { writeSync } from "node:fs";
import { inspect, isDeepStrictEqual } from "node:util";

let current = 0;
let settled = false;

const report = (offset, message) => writeSync(3, `${JSON.stringify({ offset, message })}\n`);
const oneLine = (text) => text.replace(/\s+/g, " ");

export function reach(offset) {
  current = offset;
}

export function finish() {
  settled = true;
}

export function equals(offset, actual, expected) {
  if (isDeepStrictEqual(actual, expected)) return;
  report(offset, `the value is ${inspect(actual, { depth: null, breakLength: Infinity, compact: true })}`);
}

export function threw(offset, error, expected) {
  const message = error instanceof Error ? error.message : String(error);
  if (!oneLine(message).includes(oneLine(expected))) report(offset, `the message is: ${message}`);
}

export function returned(offset) {
  report(offset, "nothing was thrown");
}

process.on("uncaughtExceptionMonitor", (error) => {
  report(current, `threw ${error}`);
  settled = true;
});

process.on("exit", () => {
  if (!settled) report(current, "stopped before its end");
});
