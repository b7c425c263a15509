import { setTimeout } from "node:timers/promises";
import { camelize, snakify } from "../../dist/index.js";
import { newKeys } from "../support/inputs.js";
import { heapInUse } from "../support/race.js";
import { figure, report } from "../support/table.js";

async function heap() {
  // While V8 optimises a function in the background, it holds on to that call's data.
  await setTimeout(100);
  return heapInUse();
}

// In a function of its own, so that nothing holds on to the data afterwards.
function convertBatch() {
  camelize(newKeys(50_000, 100, "snake"));
  snakify(newKeys(50_000, 1000, "camel"), { splitDigits: true });
}

const before = await heap();
let most = 0;
for (let batch = 0; batch < 50; batch++) {
  convertBatch();
  most = Math.max(most, (await heap()) - before);
}

report(["Distinct keys", "Most heap kept"], [["5,000,000", figure(most / 1e6, " MB")]]);
