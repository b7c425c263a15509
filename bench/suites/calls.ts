import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { calls, moduleFor, subjects } from "../../tests/budgets/calls.js";
import { report, whole } from "../support/table.js";

const script = fileURLToPath(new URL("../support/one-call.ts", import.meta.url));

/** Each call takes a new process, so that none gains from what another has warmed up. */
function costOf(code: string): { milliseconds: number; instantiations: number } {
  return JSON.parse(execFileSync(process.execPath, ["--import", "tsx", script], { input: code, encoding: "utf8" }));
}

const columns = Object.values(subjects).map((subject) => {
  const bare = costOf(moduleFor(subject, "value"));
  return Object.values(calls).map((callsOn) => {
    const costs = callsOn(subject).map((call) => costOf(moduleFor(subject, call)));
    const [slowest] = costs.sort((left, right) => right.milliseconds - left.milliseconds);
    const seconds = Math.max(0, slowest.milliseconds - bare.milliseconds) / 1000;
    return `${seconds.toFixed(1)} s, ${whole((slowest.instantiations - bare.instantiations) / 1000)}k`;
  });
});

report(
  ["Slowest call of", ...Object.keys(subjects)],
  Object.keys(calls).map((name, row) => [`\`${name}\``, ...columns.map((cells) => cells[row])]),
);
