import { flattenObject } from "es-toolkit";
import * as flat from "flat";
import { flatten, unflatten } from "../../dist/index.js";
import { payloads, reparsed } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { figure, ratioCell, report } from "../support/table.js";

// `flat` and es-toolkit give each item of an array a key by default.
const index = { arrays: "index" };
const nested = payloads();

/** `flat`'s keys, listed here so that no contender runs before the race. */
function leaves(value, path) {
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return entries.length === 0
    ? [[path.join("."), value]]
    : entries.flatMap(([key, held]) => leaves(held, [...path, key]));
}
const flattened = reparsed(nested.map((one) => Object.fromEntries(leaves(one, []))));

const times = await race({
  "`flatten`": overEach(nested, (one) => flatten(one, index)),
  "flat's `flatten`": overEach(nested, (one) => flat.flatten(one)),
  "es-toolkit's `flattenObject`": overEach(nested, (one) => flattenObject(one)),
  "`unflatten`": overEach(flattened, (one) => unflatten(one, index)),
  "flat's `unflatten`": overEach(flattened, (one) => flat.unflatten(one)),
});

report(
  ["Function", "Time", "Against typetwin"],
  Object.entries(times).map(([name, time]) => [
    name,
    figure(time, " ms"),
    ratioCell(times, name, name.includes("unflatten") ? "`unflatten`" : "`flatten`"),
  ]),
);
