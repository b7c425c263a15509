import { loadAll } from "../support/converters.js";
import { newKeys } from "../support/inputs.js";
import { takeTurns, timeOnce } from "../support/race.js";
import { figure, report } from "../support/table.js";

async function time(style, size) {
  return takeTurns(await loadAll(style), 5, (convert) => {
    const data = newKeys(100_000, size, style === "camel" ? "snake" : "camel");
    // Otherwise a contender would pay for the garbage of the one before.
    gc();
    return timeOnce(() => convert(data));
  });
}

const columns = {
  "Camel, one object": await time("camel", 100_000),
  "Camel, 10 keys each": await time("camel", 10),
  "Snake, one object": await time("snake", 100_000),
  "Snake, 10 keys each": await time("snake", 10),
};

const all = Object.values(columns);
report(
  ["Library", ...Object.keys(columns)],
  Object.keys(all[0]).map((name) => [name, ...all.map((times) => figure(times[name], " ms"))]),
);
