import { camelize, snakify } from "../../dist/index.js";
import { newKeys } from "../support/inputs.js";
import { figure, report } from "../support/table.js";

function heap() {
  gc();
  gc();
  return process.memoryUsage().heapUsed;
}

const before = heap();
let most = 0;
for (let batch = 0; batch < 50; batch++) {
  camelize(newKeys(50_000, 1000, "snake"));
  snakify(newKeys(50_000, 1000, "camel"), { splitDigits: true });
  most = Math.max(most, heap() - before);
}

report(["Distinct keys", "Most heap kept"], [["5,000,000", figure(most / 1e6, " MB")]]);
