import { bareCopy, loadAll, plainCopy } from "../support/converters.js";
import { camelPayloads, payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { fastest, figure, range, report } from "../support/table.js";

const inputs = { camel: payloads(), snake: camelPayloads() };

// One race for both styles, so that the two halves of the table can be compared.
const contenders = {};
for (const [style, data] of Object.entries(inputs)) {
  const all = { ...(await loadAll(style)), "plain copy": plainCopy, "bare copy": bareCopy };
  for (const [name, convert] of Object.entries(all)) contenders[`${style}:${name}`] = overEach(data, convert);
}
const results = Object.entries(await race(contenders, 21)).map(([label, time]) => [...label.split(":"), time]);
const timesOf = (wanted) => Object.fromEntries(results.filter(([style]) => style === wanted).map(([, ...row]) => row));
const [camel, snake] = [timesOf("camel"), timesOf("snake")];

const rivalIn = (times) => fastest(times, ["typetwin", "plain copy", "bare copy"]);
const rivals = [...new Set([camel, snake].map(rivalIn))].join(" or ");
const lead = range([camel, snake].map((times) => times[rivalIn(times)] / times.typetwin));
const headline = `**Run time:** on GitHub's 329 example payloads, \`camelize\` and \`snakify\` are ${lead} times as fast as ${rivals}, the fastest rival.`;

const cells = (times, name) => [figure(times[name], " ms"), figure(times[name] / times.typetwin, "×")];
const names = Object.keys(camel).sort((left, right) => camel[left] - camel[right]);
report(
  ["Library", "To camel case", "Against typetwin", "To snake case", "Against typetwin"],
  names.map((name) => [name, ...cells(camel, name), ...cells(snake, name)]),
  { chart: { "To camel case": camel, "To snake case": snake }, headline },
);
