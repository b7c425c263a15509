import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { camelize } from "../../dist/index.js";
import { converters } from "../support/converters.js";
import { payloads } from "../support/inputs.js";
import { takeTurns } from "../support/race.js";
import { report, timeCell } from "../support/table.js";

const script = fileURLToPath(new URL("../support/first-call.js", import.meta.url));
const bySize = payloads().sort((left, right) => JSON.stringify(left).length - JSON.stringify(right).length);
const typical = bySize[bySize.length >> 1];
const names = Object.keys(converters);

function time(step, payload) {
  const input = JSON.stringify(payload);
  const run = (name) => Number(execFileSync(process.execPath, [script, name, step], { input }));
  return takeTurns(Object.fromEntries(names.map((name) => [name, name])), 15, run);
}

const all = [await time("import", {}), await time("camel", typical), await time("snake", camelize(typical))];
report(
  ["Library", "Import", "First call, camel", "First call, snake"],
  names.map((name) => [name, ...all.map((times) => timeCell(times, name, "typetwin"))]),
);
