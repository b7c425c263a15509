import { bareCopy, loadAll, plainCopy } from "../support/converters.js";
import { camelPayloads, payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { asFastAs, fastest, figure, ratioCell, report } from "../support/table.js";

const inputs = { camel: payloads(), snake: camelPayloads() };

// One race for both styles, so that the two halves of the table can be compared.
const contenders = {};
for (const [style, data] of Object.entries(inputs)) {
  const all = { ...(await loadAll(style)), "plain copy": plainCopy, "bare copy": bareCopy };
  for (const [name, convert] of Object.entries(all)) contenders[`${style}:${name}`] = overEach(data, convert);
}
const times = await race(contenders);
const results = Object.entries(times).map(([label, time]) => [...label.split(":"), time]);
const timesOf = (wanted) => Object.fromEntries(results.filter(([style]) => style === wanted).map(([, ...row]) => row));
const [camel, snake] = [timesOf("camel"), timesOf("snake")];

function againstRival(style) {
  const rival = fastest(timesOf(style), ["typetwin", "plain copy", "bare copy"]);
  return `${asFastAs(times, `${style}:typetwin`, `${style}:${rival}`)} ${rival}`;
}
const headline = `**Run time:** on GitHub's 329 example payloads, against the fastest rival, \`camelize\` is ${againstRival("camel")}, and \`snakify\` is ${againstRival("snake")}.`;

const cells = (style, name) => [
  figure(times[`${style}:${name}`], " ms"),
  ratioCell(times, `${style}:${name}`, `${style}:typetwin`),
];
const names = Object.keys(camel).sort((left, right) => camel[left] - camel[right]);
report(
  ["Library", "To camel case", "Against typetwin", "To snake case", "Against typetwin"],
  names.map((name) => [name, ...cells("camel", name), ...cells("snake", name)]),
  { chart: { "To camel case": camel, "To snake case": snake }, headline },
);
