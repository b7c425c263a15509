import { loadAll } from "../support/converters.js";
import { newKeys } from "../support/inputs.js";
import { race, timeOnce } from "../support/race.js";
import { report, timeCell } from "../support/table.js";

const columns = {
  "Camel, one object": { convert: await loadAll("camel"), from: "snake", size: 100_000 },
  "Camel, 10 keys each": { convert: await loadAll("camel"), from: "snake", size: 10 },
  "Snake, one object": { convert: await loadAll("snake"), from: "camel", size: 100_000 },
  "Snake, 10 keys each": { convert: await loadAll("snake"), from: "camel", size: 10 },
};
const names = Object.keys(columns["Camel, one object"].convert);

const contenders = Object.entries(columns).flatMap(([title, column]) =>
  names.map((name) => [title + name, { ...column, convert: column.convert[name] }]),
);
const times = await race(Object.fromEntries(contenders), 5, ({ convert, from, size }) => {
  const data = newKeys(100_000, size, from);
  // Otherwise a turn would pay for the garbage of the one before.
  gc();
  return timeOnce(() => convert(data));
});

report(
  ["Library", ...Object.keys(columns)],
  names.map((name) => [
    name,
    ...Object.keys(columns).map((title) => timeCell(times, title + name, `${title}typetwin`)),
  ]),
);
