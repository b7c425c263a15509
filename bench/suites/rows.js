import { loadAll, plainCopy } from "../support/converters.js";
import { databaseRows } from "../support/inputs.js";
import { race } from "../support/race.js";
import { figure, report } from "../support/table.js";

const { typetwin, "fast-case": fastCase, "es-toolkit": esToolkit } = await loadAll("camel");
const libraries = { "plain copy": plainCopy, typetwin, "fast-case": fastCase, "es-toolkit": esToolkit };

const columns = [];
for (const width of [12, 30]) {
  const rows = databaseRows(5000, width);
  const contenders = Object.entries(libraries).map(([name, convert]) => [name, () => convert(rows)]);
  columns.push(await race(Object.fromEntries(contenders)));
}

report(
  ["Library", "12 columns", "Against typetwin", "30 columns", "Against typetwin"],
  Object.keys(libraries).map((name) => [
    name,
    ...columns.flatMap((times) => [figure(times[name], " ms"), figure(times[name] / times.typetwin, "×")]),
  ]),
);
