import { camelize } from "../../dist/index.js";
import { bareCopy, loadAll, plainCopy } from "../support/converters.js";
import { payloads, reparsed } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { figure, report } from "../support/table.js";

async function time(style, data) {
  const all = Object.entries({ ...(await loadAll(style)), "plain copy": plainCopy, "bare copy": bareCopy });
  return race(Object.fromEntries(all.map(([name, convert]) => [name, overEach(data, convert)])));
}

const camel = await time("camel", payloads());
const snake = await time("snake", reparsed(camelize(payloads())));

const cells = (times, name) => [figure(times[name], " ms"), figure(times[name] / times.typetwin, "×")];
const names = Object.keys(camel).sort((left, right) => camel[left] - camel[right]);
report(
  ["Library", "To camel case", "Against typetwin", "To snake case", "Against typetwin"],
  names.map((name) => [name, ...cells(camel, name), ...cells(snake, name)]),
  { "To camel case": camel, "To snake case": snake },
);
