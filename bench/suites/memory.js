import { camelize, snakify } from "../../dist/index.js";
import { newKeys } from "../support/inputs.js";
import { figure, report } from "../support/table.js";

function heap() {
  gc();
  gc();
  return process.memoryUsage().heapUsed;
}

// In a function of its own, so that nothing holds on to the data afterwards.
function convertBatch() {
  camelize(newKeys(50_000, 1000, "snake"));
  snakify(newKeys(50_000, 1000, "camel"), { splitDigits: true });
}

const before = heap();
let most = 0;
for (let batch = 0; batch < 50; batch++) {
  convertBatch();
  most = Math.max(most, heap() - before);
}

report(["Distinct keys", "Most heap kept"], [["5,000,000", figure(most / 1e6, " MB")]]);
