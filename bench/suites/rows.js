import { setTimeout } from "node:timers/promises";
import { loadAll, plainCopy } from "../support/converters.js";
import { databaseRows } from "../support/inputs.js";
import { heapInUse, race, warmTime } from "../support/race.js";
import { figure, ratioCell, report } from "../support/table.js";

const { typetwin, "fast-case": fastCase, "es-toolkit": esToolkit } = await loadAll("camel");
const libraries = { typetwin, "fast-case": fastCase, "es-toolkit": esToolkit, "plain copy": plainCopy };

const cases = [12, 30, 80].flatMap((width) => Object.keys(libraries).map((name) => ({ width, name })));
const label = ({ width, name }) => `${name}, ${width}`;

async function prepare({ width, name }) {
  const rows = databaseRows(5000, width);
  const convert = () => libraries[name](rows);
  convert();
  // While V8 optimises a function in the background, it holds on to that call's data.
  await setTimeout(100);
  const before = heapInUse();
  // The heap also changes by itself, which matters less across several results.
  const results = Array.from({ length: 8 }, convert);
  const bytes = (heapInUse() - before) / results.length;
  return { convert, result: results[0], bytes };
}

let prepared;
async function turn(one) {
  prepared ??= await prepare(one);
  const { convert, result, bytes } = prepared;
  return { time: await warmTime(convert), bytes, serialising: await warmTime(() => JSON.stringify(result)) };
}

const results = await race(Object.fromEntries(cases.map((one) => [label(one), one])), 14, turn);

report(
  ["Columns", "Library", "Time", "Against typetwin", "Memory of the result", "`JSON.stringify` of it"],
  cases.map(({ width, name }) => {
    const { time, bytes, serialising } = results[label({ width, name })];
    return [
      String(width),
      name,
      figure(time, " ms"),
      ratioCell(results, label({ width, name }), label({ width, name: "typetwin" })),
      figure(bytes / 1e6, " MB"),
      figure(serialising, " ms"),
    ];
  }),
);
