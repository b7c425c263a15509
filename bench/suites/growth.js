import { camelize, deepOmit } from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { payloads, reparsed } from "../support/inputs.js";
import { race } from "../support/race.js";
import { figure, report } from "../support/table.js";

const tenth = payloads().filter((_, index) => index % 10 === 0);
let keys = 0;
JSON.stringify(tenth, function (_key, value) {
  if (!Array.isArray(this)) keys++;
  return value;
});
// The replacer is also called for the root.
keys--;

const scales = [1, 10, 100];
const inputs = scales.map((scale) => reparsed(new Array(scale).fill(tenth)));
const walks = { "`camelize`": camelize, "`deepOmit`": (data) => deepOmit(data, "url"), "plain copy": plainCopy };
const contenders = Object.entries(walks).flatMap(([name, walk]) =>
  scales.map((scale, index) => [name + scale, () => walk(inputs[index])]),
);
const times = await race(Object.fromEntries(contenders), 11);

const perKey = (name, scale) => figure((times[name + scale] * 1e6) / (keys * scale), " ns");
report(
  ["Time per key", ...scales.map((scale) => `${(keys * scale).toLocaleString("en")} keys`)],
  Object.keys(walks).map((name) => [name, ...scales.map((scale) => perKey(name, scale))]),
);
